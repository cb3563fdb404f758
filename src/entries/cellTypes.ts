export { NumericCellType } from '../cell-types/numeric/numeric.js';
export {
  getCellType,
  getRegisteredCellTypeNames,
  hasCellType,
  registerCellType,
  TextCellType,
} from '../cells/registries.js';
