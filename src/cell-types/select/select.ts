import {
  addClasses,
  isEmpty,
  stringify,
  type BuiltInType,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';
import type { Options } from '../lists/options.js';
import { drawWithArrow } from '../lists/renderer.js';
import { SelectEditor } from './select-editor.js';
import { askSelectOptions, knownSelectOptions, type SelectOptions } from './select-options.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The options of a `select` cell: a list, an object of labels by key, or a function that gives either. @default `source` */
    selectOptions?: SelectOptions;
  }
}

/** Draws the label of the stored key, and an arrow that opens the editor. */
export const selectRenderer: RendererFunction = (hot, td, _row, _col, _prop, value, cellProperties) => {
  if (cellProperties.renderer !== selectRenderer) addClasses(td, selectRenderer.className);
  const label = knownSelectOptions(cellProperties).withKey(value)?.label ?? value;
  drawWithArrow(hot, td, label, cellProperties);
};
selectRenderer.RENDERER_TYPE = 'select';
selectRenderer.className = 'htAutocomplete';

const selectValidator: ValidatorFunction = function (value, callback) {
  if (isEmpty(value) || this.strict === false || knownSelectOptions(this).withKey(value)) return callback(true);
  const judge = (options: Options): void => {
    // A label can be pasted before the source has told its key.
    const option = options.findLoosely(value, this.locale);
    if (option) callback(true, undefined, option.key === value ? undefined : option.key);
    else callback(false, this.instance.kit.phrase('This is not one of the options.'));
  };
  // The promise only carries a failure of the source.
  return new Promise((_, fail) => askSelectOptions(this, judge, fail));
};

/** One of a few options, picked in the browser's own `<select>`. */
export const SelectCellType: BuiltInType<typeof SelectEditor> = {
  CELL_TYPE: 'select',
  renderer: selectRenderer,
  editor: SelectEditor,
  validator: selectValidator,
  valueParser(value, cell) {
    const option =
      typeof value === 'string' && value ? knownSelectOptions(cell).findLoosely(value, cell.locale) : undefined;
    return option ? option.key : value;
  },
  valueToShownText: (value, cell) => knownSelectOptions(cell).withKey(value)?.label ?? stringify(value),
  valueToText(value, cell) {
    const options = knownSelectOptions(cell);
    const option = options.withKey(value);
    // A label that would be read back as another option is no use on the clipboard.
    return option && options.findLoosely(option.label, cell.locale) === option ? option.label : stringify(value);
  },
};
