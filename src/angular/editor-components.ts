import { Directive, EventEmitter, Input, Output } from '@angular/core';
import {
  focusablesIn,
  type CellProperties,
  type CellValue,
  type EditedCell,
  type EditorPosition,
  type EditorShortcut,
  type FactoryEditor,
  type Prop,
} from 'hot-grid/kit';

/** A key that is live while an editor is open. */
export type KeyboardShortcutConfig = EditorShortcut<FactoryEditor>;

/** @internal The editor that drives each component. */
export const editorsOfComponents = new WeakMap<object, FactoryEditor>();

/** What both kinds of editor component are given, and how they end an edit. */
@Directive()
export abstract class EditorComponent<Value = CellValue> {
  /** @internal Whether it was written for Handsontable's wrapper. */
  static readonly isMigrated: boolean = false;

  /** The visual row. */
  @Input() row!: number;
  /** The visual column. */
  @Input() column!: number;
  /** The column's `data`. */
  @Input() prop!: Prop;
  /** The cell's value when the editor opened. */
  @Input() originalValue!: Value;
  /** The cell's settings. */
  @Input() cellProperties!: CellProperties;
  /** Emit it to save and close. */
  @Output() readonly finishEdit = new EventEmitter<void>();
  /** Emit it to close without saving. */
  @Output() readonly cancelEdit = new EventEmitter<void>();

  /** Gives the value to save. */
  abstract getValue(): Value;
  /** Stores the draft. It gets the cell's value on opening. */
  abstract setValue(value: Value): void;
}

/** A base class for a component that lies over a cell and edits it. A table makes one instance, for all its cells. */
@Directive()
export abstract class HotCellEditorComponent<Value = CellValue> extends EditorComponent<Value> {
  #draft!: Value;

  getValue(): Value {
    return this.#draft;
  }

  setValue(value: Value): void {
    this.#draft = value;
  }

  /** Runs when it shows. `event` is the key or click that opened it. */
  onOpen(_event?: Event): void {}

  /** Puts focus into it. It must do so at once, or the key that opened it is lost. */
  abstract onFocus(): void;

  /** Runs when it has closed. */
  onClose(): void {}
}

/** A base class for an editor with shortcuts, a popup or the whole life cycle of `editorFactory`. */
@Directive()
export abstract class HotCellEditorAdvancedComponent<Value = CellValue> extends EditorComponent<Value> {
  /** The draft. It is what is saved, unless `getValue` is overridden. */
  @Input() value!: Value;
  /** The cell's `config` setting, or else what the component set itself. */
  config?: CellValue;
  /** `'portal'` makes it a popup. @default 'container' */
  position: EditorPosition = 'container';
  /** Keys that are live while it is open. */
  shortcuts?: readonly KeyboardShortcutConfig[];
  /** The group that the shortcuts have in the shortcut manager. @default 'customEditor' */
  shortcutsGroup?: string;

  getValue(): Value {
    return this.value;
  }

  setValue(value: Value): void {
    this.value = value;
  }

  /** Runs once, before its template is first drawn. */
  init(_editor: FactoryEditor): void {}

  /** Runs once, when its template has been drawn. */
  afterInit(_editor: FactoryEditor): void {}

  /** Runs on opening, before it shows. */
  beforeOpen(_editor: FactoryEditor, _cell: EditedCell): void {}

  /** Runs when it shows. `event` is the key or click that opened it. */
  afterOpen(_editor: FactoryEditor, _event?: Event): void {}

  /** Puts focus into it. @default focuses its first control */
  onFocus(editor: FactoryEditor | undefined = editorsOfComponents.get(this)): void {
    if (editor) (focusablesIn(editor.container)[0] ?? editor.container).focus({ preventScroll: true });
  }

  /** Runs when it has closed. */
  afterClose(_editor: FactoryEditor): void {}
}
