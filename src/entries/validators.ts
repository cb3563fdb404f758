export { dateValidator } from '../cell-types/date/date.js';
export { timeValidator } from '../cell-types/time/time.js';
export {
  autocompleteValidator,
  autocompleteValidator as dropdownValidator,
  autocompleteValidator as multiselectValidator,
} from '../cell-types/lists/validator.js';
export { numericValidator } from '../cell-types/numeric/numeric.js';
export { getRegisteredValidatorNames, getValidator, hasValidator } from '../cells/registries.js';
export { registerValidator } from '../compat/statics/named-cells.js';
