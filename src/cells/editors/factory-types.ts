/* eslint-disable @typescript-eslint/no-explicit-any -- What the author has not typed is theirs to use freely. */
import type { CellValue, Prop } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import type { BaseEditor } from './base-editor.js';
import type { EditorPosition } from './editor-box.js';

/** The cell that an editor is opening on. */
export interface EditedCell {
  row: number;
  col: number;
  prop: Prop;
  td: HTMLTableCellElement;
  originalValue: CellValue;
  cellProperties: CellProperties;
}

export interface EditorShortcut<Editor> {
  /** Each entry is one way to press it, such as `['Control', 'k']`. */
  keys: readonly (readonly string[])[];
  /** Returning `false` stops both the grid's and the browser's handling of the key. */
  callback(editor: Editor, event: KeyboardEvent): unknown;
}

interface OwnMembers<Value, Config> {
  /** The editor's content. `init` makes it, and it is then put into `container`. */
  input: HTMLElement;
  /** It is placed over the cell, and has the class `ht_editor_visible` while the editor is open. */
  readonly container: HTMLDivElement;
  value: Value;
  config: Config;
  position: EditorPosition;
}

/** The callbacks, which are called as `editor.render(editor)`. One that was not given does nothing. */
interface CallbackMembers {
  afterInit(editor?: object): void;
  beforeOpen(editor: object, cell: EditedCell): void;
  afterOpen(editor?: object, event?: Event): void;
  onFocus(editor?: object): void;
  afterClose(editor?: object): void;
  render(editor?: object): void;
}

interface ValueMethods<Value> {
  getValue(): Value;
  setValue(value: Value): void;
}

/** What every callback gets first. */
export type FactoryEditor<Props = object, Methods = object, Value = any, Config = any> = ValueMethods<
  Props extends { value: infer Declared } ? Declared : Value
> &
  Omit<BaseEditor, 'getValue' | 'setValue'> &
  Omit<OwnMembers<Value, Config> & CallbackMembers, keyof Props> &
  Props &
  Methods;

type PropsIn<Given> = unknown extends Given ? object : [Given] extends [{ input: Element }] ? Given : object;
type ValueIn<Given> = [Given] extends [{ input: Element }] ? any : Given;

/** A factory's editor, by the type of its value. Its own properties may be given instead, if `input` is among them. */
export type ExtendedEditor<Value = any> = FactoryEditor<object, object, ValueIn<Value>> & PropsIn<Value>;

export interface EditorFactoryOptions<Editor, Value = any, Config = any> {
  /** Runs once, to set `editor.input`. */
  init?(editor: Editor): void;
  /** Runs once, when the input is in the container. */
  afterInit?(editor: Editor): void;
  /** Runs on opening, after `setValue` has had the cell's value and before the editor shows. */
  beforeOpen?(editor: Editor, cell: EditedCell): void;
  /** Runs when it shows. `event` is the key or click that opened it. */
  afterOpen?(editor: Editor, event?: Event): void;
  /** Puts focus into it. @default focuses the first element that can take it */
  onFocus?(editor: Editor): void;
  afterClose?(editor: Editor): void;
  /** Runs once, when the grid is destroyed. */
  destroy?(editor: Editor): void;
  /** Gives the value to save. @default `editor.value` */
  getValue?(editor: Editor): CellValue;
  /** Shows a value. @default stores it as `editor.value` */
  setValue?(editor: Editor, value: CellValue): void;
  /** Runs after each `editor.setValue`. */
  render?(editor: Editor): void;
  /** The first `editor.value`. */
  value?: Value;
  /** The first `editor.config`. */
  config?: Config;
  /** @default 'container' */
  position?: EditorPosition;
  /** Keys that are live while the editor is open. */
  shortcuts?: readonly EditorShortcut<Editor>[];
  /** The group that the shortcuts have in the shortcut manager. @default 'customEditor' */
  shortcutsGroup?: string;
  /** Clicks and keys in this element count as inside the editor. */
  preventCloseElement?: HTMLElement | null;
}

type OptionName = keyof EditorFactoryOptions<unknown>;

/** The members that the other keys of the options become. One whose type is not known yet is a method. */
export type InferredMembers<Keys extends string, Given> = {
  [Key in Exclude<Keys, OptionName>]: Key extends keyof Given
    ? unknown extends Given[Key]
      ? (editor: any, ...values: any[]) => any
      : Given[Key]
    : (editor: any, ...values: any[]) => any;
};

/** Lets the options have other keys, learns their names and types, and types the first parameter of those that are methods. */
export type OtherKeys<Editor, Keys extends string, Given> = { [Key in Keys]: unknown } & {
  [Key in keyof Given]: Key extends OptionName ? unknown : Given[Key] | ((editor: Editor, ...values: any[]) => unknown);
};

/** The editor that a set of options makes. */
export type EditorOf<Props, Methods, Value, Config, Keys extends string, Given> = FactoryEditor<
  Props,
  Methods & InferredMembers<Keys, Given>,
  Value,
  Config
>;

/** All that `editorFactory` takes: the known options, the declared members, and any other keys. */
export type OptionsOf<Props, Methods, Value, Config, Keys extends string, Given> = EditorFactoryOptions<
  NoInfer<EditorOf<Props, Methods, Value, Config, Keys, Given>>,
  Value,
  Config
> &
  NoInfer<Partial<Props> & Methods> &
  OtherKeys<NoInfer<EditorOf<Props, Methods, Value, Config, Keys, Given>>, Keys, Given>;
