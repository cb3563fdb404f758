export { numericValidator } from '../cell-types/numeric/numeric.js';
export { getRegisteredValidatorNames, getValidator, hasValidator, registerValidator } from '../cells/registries.js';
