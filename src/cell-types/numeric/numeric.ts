import {
  addClasses,
  isEmpty,
  textRenderer,
  type CellType,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;
const formats = new WeakMap<object, Intl.NumberFormat>();

export const numericRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  const { numericFormat, locale } = cellProperties;
  if (numericFormat && typeof value === 'number') {
    if (!formats.has(numericFormat)) formats.set(numericFormat, new Intl.NumberFormat(locale, numericFormat));
    value = formats.get(numericFormat)?.format(value);
  }
  if (cellProperties.renderer !== numericRenderer) addClasses(td, numericRenderer.className);
  textRenderer(hot, td, row, col, prop, value, cellProperties);
};
numericRenderer.className = 'htNumeric';

export const numericValidator: ValidatorFunction = function (value, callback) {
  callback(isEmpty(value) || Number.isFinite(value), this.instance.kit.phrase('This is not a number.'));
};

export const NumericCellType = {
  CELL_TYPE: 'numeric',
  renderer: numericRenderer,
  validator: numericValidator,
  valueParser: (value) => (typeof value === 'string' && NUMBER.test(value) ? Number(value) : value),
} satisfies CellType;
