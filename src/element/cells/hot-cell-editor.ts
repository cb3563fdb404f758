import { LitElement, type PropertyDeclarations } from 'lit';
import type { EditorFactoryOptions } from '../../cells/editors/factory-types.js';
import type {
  CellProperties,
  CellValue,
  EditedCell,
  EditorPosition,
  EditorShortcut,
  FactoryEditor,
  Prop,
} from '../../kit/index.js';

const given = { attribute: false };

type Options = EditorFactoryOptions<FactoryEditor<{ input: HotCellEditor }>>;

/** The editor that each element serves, and the `config` that the element set itself. */
const served = new WeakMap<HotCellEditor, { editor: FactoryEditor; config: unknown }>();

const OPTIONS: Options = {
  init(editor) {
    const { input, hot } = editor;
    served.set(input, { editor, config: input.config });
    // It draws once before it first opens, and its template may well need a cell.
    const { row, col } = hot.getSelectedRangeLast()?.highlight ?? { row: 0, col: 0 };
    const cellProperties = hot.getCellMeta(row, col);
    const config = cellProperties.config ?? input.config;
    Object.assign(input, { row, column: col, cellProperties, value: hot.getDataAtCell(row, col), config });
    input.init?.(editor);
  },
  afterInit: (editor) => editor.input.afterInit?.(editor),
  setValue({ input, row, col: column, prop, originalValue, cellProperties }, value) {
    const config = cellProperties.config ?? served.get(input)?.config;
    Object.assign(input, { row, column, prop, originalValue, cellProperties, config }).setValue(value);
  },
  getValue: ({ input }) => input.getValue(),
  beforeOpen(editor, cell) {
    editor.input.beforeOpen?.(editor, cell);
    const { position, shortcuts, shortcutsGroup } = editor.input;
    Object.assign(editor, { position, shortcuts, shortcutsGroup });
  },
  afterOpen: (editor, event) => editor.input.afterOpen?.(editor, event),
  afterClose: (editor) => editor.input.afterClose?.(editor),
};

/** A base class for an element that edits a cell. A grid makes one instance, for all the cells that use it. */
export class HotCellEditor<Value = CellValue> extends LitElement {
  static override properties: PropertyDeclarations = {
    value: given,
    row: given,
    column: given,
    prop: given,
    originalValue: given,
    cellProperties: given,
    config: given,
  };

  /** @internal How the grid drives it. */
  static readonly hotEditorOptions = OPTIONS;

  /** The draft. It is what is saved, unless `getValue` is overridden. */
  declare value: Value;
  /** The visual row. */
  declare row: number;
  declare column: number;
  declare prop: Prop;
  declare originalValue: Value;
  declare cellProperties: CellProperties;
  /** The cell's `config` setting, or else what the element set itself. */
  declare config: CellValue;
  position: EditorPosition = 'container';
  /** Keys that are live while it is open. */
  shortcuts: readonly EditorShortcut<FactoryEditor>[] = [];
  shortcutsGroup?: string;

  /** Runs once, before the element is in the page. */
  init?(editor: FactoryEditor): void;
  /** Runs once, when it is. */
  afterInit?(editor: FactoryEditor): void;
  /** Runs on opening, before it shows. */
  beforeOpen?(editor: FactoryEditor, cell: EditedCell): void;
  /** Runs when it shows. `event` is the key or click that opened it. */
  afterOpen?(editor: FactoryEditor, event?: Event): void;
  /** Puts focus into it. Without this, its first control gets focus. */
  onFocus?(editor: FactoryEditor): void;
  afterClose?(editor: FactoryEditor): void;

  getValue(): Value {
    return this.value;
  }

  setValue(value: Value): void {
    this.value = value;
  }

  /** Saves and closes. */
  finishEdit(): void {
    served.get(this)?.editor?.finishEditing();
  }

  /** Closes without saving. */
  cancelEdit(): void {
    served.get(this)?.editor?.finishEditing(true);
  }
}
