// The form control that an editor template binds to its value.
import type { CellValue, EditedCell } from '../../kit/index.js';
import { isEmpty, stringify, textOf } from '../../kit/index.js';

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options' | 'selectedOptions'>>;
type Cell = Pick<EditedCell, 'originalValue' | 'cellProperties'>;

const NATIVE =
  'select,textarea,input:not([type=hidden],[type=button],[type=submit],[type=reset],[type=image],[type=file])';
/** A number that a double holds exactly, with no zero in front that would be lost. */
const PLAIN_NUMBER = /^-?(?=[\d.]{1,15}$)(0|[1-9]\d*)(\.\d*)?$/;

/** The first form control, or all the buttons of its radio group. */
export function controlsIn(container: HTMLElement): Control[] {
  const all = [...container.querySelectorAll<Control>('*')].filter(
    (element) => element.matches(NATIVE) || (isCustom(element) && 'value' in element),
  );
  const [first] = all;
  return all.filter(
    (one) => one === first || (first.type === 'radio' && one.type === 'radio' && one.name === first.name),
  );
}

function isCustom(element: Element): boolean {
  return 'formAssociated' in element.constructor;
}

const isText = ({ type }: Control): boolean => /^(text|search)/.test(type);

export function readControls(controls: Control[], { originalValue, cellProperties }: Cell): CellValue {
  const [control] = controls;
  const { type, value } = control;
  // A control gives text, which becomes the kind of value that the cell held.
  const like = Array.isArray(originalValue) ? originalValue[0] : originalValue;
  const typed = (text: string): CellValue => {
    if (typeof like === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
    const isNumber = typeof like === 'number' || cellProperties.CELL_TYPE === 'numeric';
    return isNumber && PLAIN_NUMBER.test(text) ? Number(text) : text;
  };

  if (isCustom(control)) return value;
  if (type === 'checkbox') {
    const { checkedTemplate = true, uncheckedTemplate = false } = cellProperties;
    return control.checked ? checkedTemplate : uncheckedTemplate;
  }
  if (type === 'radio') {
    const chosen = controls.find((radio) => radio.checked);
    return chosen ? typed(chosen.value) : null;
  }
  if (type === 'select-multiple') return Array.from(control.selectedOptions!, (option) => typed(option.value));
  if (type === 'number' || type === 'range')
    return control.validity.badInput ? originalValue : isEmpty(value) ? null : Number(value);
  // The column's own parser knows the locale.
  return isText(control) && cellProperties.valueParser ? value : typed(value);
}

export function writeControls(controls: Control[], value: CellValue, { cellProperties }: Cell): void {
  for (const control of controls) {
    const { type } = control;
    if (isCustom(control)) control.value = value;
    else if (type === 'checkbox')
      control.checked = stringify(value) === stringify(cellProperties.checkedTemplate ?? true);
    else if (type === 'radio') control.checked = control.value === stringify(value);
    else if (type === 'select-multiple') {
      const chosen = [value].flat().map(stringify);
      for (const option of control.options!) option.selected = chosen.includes(option.value);
    } else {
      const text = isText(control) ? textOf(value, cellProperties) : stringify(value);
      if (control.value !== text) control.value = text;
    }
  }
}
