export { DateCellType } from '../cell-types/date/date.js';
export { TimeCellType } from '../cell-types/time/time.js';
export { CheckboxCellType, type CheckboxLabel } from '../cell-types/checkbox/checkbox.js';
export {
  AutocompleteCellType,
  DropdownCellType,
  HandsontableCellType,
  MultiselectCellType,
} from '../cell-types/lists/lists.js';
export type { Source, SourceItem } from '../cell-types/lists/options.js';
export type { NumericFormat } from '../cell-types/numeric/format.js';
export { NumericCellType } from '../cell-types/numeric/numeric.js';
export { PasswordCellType } from '../cell-types/password/password.js';
export { SelectCellType } from '../cell-types/select/select.js';
export {
  getCellType,
  getRegisteredCellTypeNames,
  hasCellType,
  registerCellType,
  TextCellType,
} from '../cells/registries.js';
