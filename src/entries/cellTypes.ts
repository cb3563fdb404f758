export {
  AutocompleteCellType,
  DropdownCellType,
  HandsontableCellType,
  MultiselectCellType,
} from '../cell-types/lists/lists.js';
export type { Source, SourceItem } from '../cell-types/lists/options.js';
export { NumericCellType } from '../cell-types/numeric/numeric.js';
export {
  getCellType,
  getRegisteredCellTypeNames,
  hasCellType,
  registerCellType,
  TextCellType,
} from '../cells/registries.js';
