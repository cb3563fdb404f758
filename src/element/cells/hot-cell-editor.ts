import { LitElement, type PropertyDeclarations } from 'lit';
import type {
  CellProperties,
  CellValue,
  EditedCell,
  EditorPosition,
  EditorShortcut,
  FactoryEditor,
  Prop,
} from '../../kit/index.js';
import { editorElements } from './editor-elements.js';

const given = { attribute: false };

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

  constructor() {
    super();
    editorElements.set(this, undefined);
  }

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
    editorElements.get(this)?.finishEditing();
  }

  /** Closes without saving. */
  cancelEdit(): void {
    editorElements.get(this)?.finishEditing(true);
  }
}
