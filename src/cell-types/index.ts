import { DateCellType } from './date/date.js';
import { CheckboxCellType } from './checkbox/checkbox.js';
import { AutocompleteCellType, DropdownCellType, HandsontableCellType, MultiselectCellType } from './lists/lists.js';
import { NumericCellType } from './numeric/numeric.js';
import { PasswordCellType } from './password/password.js';
import { SelectCellType } from './select/select.js';
import { TimeCellType } from './time/time.js';

/** The built-in cell types, but for `text`, which every grid has. */
export const BUILT_IN_CELL_TYPES = [
  AutocompleteCellType,
  CheckboxCellType,
  DropdownCellType,
  HandsontableCellType,
  MultiselectCellType,
  NumericCellType,
  PasswordCellType,
  SelectCellType,
  DateCellType,
  TimeCellType,
];
