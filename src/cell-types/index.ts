import { AutocompleteCellType, DropdownCellType, HandsontableCellType, MultiselectCellType } from './lists/lists.js';
import { NumericCellType } from './numeric/numeric.js';

/** The built-in cell types, but for `text`, which every grid has. */
export const BUILT_IN_CELL_TYPES = [
  AutocompleteCellType,
  DropdownCellType,
  HandsontableCellType,
  MultiselectCellType,
  NumericCellType,
];
