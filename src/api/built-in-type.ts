import type { EditorClass, RendererFunction, ValidatorFunction } from './cells.js';
import type { CellSettings } from './settings.js';

/** A built-in cell type. Its parts can be called and extended, so they are never aliases. */
export interface BuiltInType<Editor extends EditorClass> extends CellSettings {
  CELL_TYPE: string;
  renderer: RendererFunction;
  editor: Editor;
  validator: ValidatorFunction;
  valueParser: NonNullable<CellSettings['valueParser']>;
}
