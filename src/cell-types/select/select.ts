import {
  isEmpty,
  stringify,
  textRenderer,
  type CellType,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';
import { knownOptions, loadOptions, Options, type SelectOptions } from './options.js';
import { SelectEditor } from './select-editor.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The options of a `select` cell: a list, an object of labels by key, or a function that gives either. @default `source` */
    selectOptions?: SelectOptions;
  }
}

/** Draws the label of the stored key. */
export const selectRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  const label = knownOptions(cellProperties).withKey(value)?.label ?? value;
  textRenderer(hot, td, row, col, prop, label, cellProperties);
};

const selectValidator: ValidatorFunction = function (value, callback) {
  if (isEmpty(value) || this.strict === false || knownOptions(this).withKey(value)) return callback(true);
  const judge = (options: Options): void =>
    callback(Boolean(options.withKey(value)), this.instance.kit.phrase('This is not one of the options.'));
  const options = loadOptions(this);
  return options instanceof Options ? judge(options) : options.then(judge);
};

/** One of a few options, picked in the browser's own `<select>`. */
export const SelectCellType = {
  CELL_TYPE: 'select',
  renderer: selectRenderer,
  editor: SelectEditor,
  validator: selectValidator,
  valueParser(value, cell) {
    const option = typeof value === 'string' && value ? knownOptions(cell).named(value) : undefined;
    return option ? option.key : value;
  },
  valueToText(value, cell) {
    const options = knownOptions(cell);
    const option = options.withKey(value);
    // A label that would be read back as another option is no use on the clipboard.
    return option && options.named(option.label) === option ? option.label : stringify(value);
  },
} satisfies CellType;
