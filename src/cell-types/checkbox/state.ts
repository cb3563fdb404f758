import { emptied, isBlank, stringify, type CellProperties, type CellValue } from '../../kit/index.js';

const CHECKED_WORDS = /^(true|yes|on|1)$/i;
const UNCHECKED_WORDS = /^(false|no|off|0)$/i;

/** The value that a cell stores for a state. */
export function valueFor(isChecked: boolean, cell: CellProperties): CellValue {
  const { checkedTemplate = true, uncheckedTemplate = false } = cell;
  return isChecked ? checkedTemplate : uncheckedTemplate;
}

/** Whether a stored value is the checked or the unchecked one. Gives `undefined` if it is neither. */
export function stateOf(value: CellValue, cell: CellProperties): boolean | undefined {
  const [checked, unchecked] = [valueFor(true, cell), valueFor(false, cell)];
  if (value === checked || value === unchecked) return value === checked;
  const text = stringify(value).trim().toLowerCase();
  if (text === stringify(checked).toLowerCase()) return true;
  return text === stringify(unchecked).toLowerCase() ? false : undefined;
}

/** Reads the cell's own two values, and what spreadsheets write for yes and no. Anything else stays as it is. */
export function parseCheckbox(value: CellValue, cell: CellProperties): CellValue {
  if (value == null) return value;
  const state = stateOf(value, cell);
  if (state !== undefined) return valueFor(state, cell);
  if (isBlank(value)) return emptied(value, cell);
  const text = stringify(value).trim();
  if (CHECKED_WORDS.test(text)) return valueFor(true, cell);
  return UNCHECKED_WORDS.test(text) ? valueFor(false, cell) : value;
}
