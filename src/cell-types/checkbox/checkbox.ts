import {
  BaseEditor,
  createElement,
  isEmpty,
  setAttribute,
  stringify,
  textRenderer,
  type CellProperties,
  type BuiltInType,
  type CellValue,
  type Prop,
  type RendererFunction,
  type ValidatorFunction,
} from '../../kit/index.js';
import { parseCheckbox, stateOf, valueFor } from './state.js';
import { INPUT_CLASS, LABEL_CLASS, serveCheckboxes, toggle } from './toggling.js';

/** Text beside a checkbox. */
export interface CheckboxLabel {
  /** The text, or a function that gives it. */
  value?: string | ((row: number, col: number, prop: Prop, value: CellValue) => string);
  /** Takes the text from this property of the record. */
  property?: string;
  /** @default 'after' */
  position?: 'before' | 'after';
  /** Puts the box beside the `<label>` element and not inside it. @default false */
  separated?: boolean;
}

declare module '../../api/settings.js' {
  interface CellSettings {
    /** What a checked `checkbox` cell stores. @default true */
    checkedTemplate?: CellValue;
    /** What an unchecked `checkbox` cell stores. @default false */
    uncheckedTemplate?: CellValue;
    /** Text beside the box of a `checkbox` cell. */
    label?: CheckboxLabel;
  }
}

let separatedCount = 0;

/** Whether keys toggle the cell. They do not where the type's editor was replaced by another. */
function isCheckbox({ editor, renderer, type }: CellProperties): boolean {
  if (editor === CheckboxEditor || editor === 'checkbox') return true;
  return (renderer === checkboxRenderer || renderer === 'checkbox') && (type !== 'checkbox' || !editor);
}

function labelText(value: CellValue, { label, instance, visualRow, visualCol, prop }: CellProperties): string {
  if (typeof label?.value === 'function') return stringify(label.value(visualRow, visualCol, prop, value));
  return stringify(label?.value ?? (label?.property && instance.getDataAtRowProp(visualRow, label.property)));
}

function createInput(td: HTMLElement): HTMLInputElement {
  const input = Object.assign(createElement(td, 'input', INPUT_CLASS), { type: 'checkbox', tabIndex: -1 });
  // The reset of a form around the grid would clear it.
  input.setAttribute('form', '');
  return input;
}

function withLabel(input: HTMLInputElement, text: string, { position, separated }: CheckboxLabel = {}): Node[] {
  const label = createElement(input, 'label', LABEL_CLASS);
  const isBefore = position === 'before';
  label.textContent = text;
  if (separated) {
    label.htmlFor = input.id ||= `ht-checkbox-${++separatedCount}`;
    return isBefore ? [label, input] : [input, label];
  }
  label[isBefore ? 'append' : 'prepend'](input);
  return [label];
}

/** Draws a box that a click toggles. A value that is neither of the cell's two is drawn as text. */
export const checkboxRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  serveCheckboxes(hot, isCheckbox);
  const state = stateOf(value, cellProperties);
  if (state === undefined && !isEmpty(value)) return textRenderer(hot, td, row, col, prop, value, cellProperties);

  const { label, readOnly } = cellProperties;
  const text = label ? labelText(value, cellProperties) : '';
  const input = td.querySelector<HTMLInputElement>(`.${INPUT_CLASS}`) ?? createInput(td);
  const side = text ? ` ht-label-${label?.position ?? 'after'}` : '';
  input.checked = state === true;
  input.disabled = Boolean(readOnly);
  setAttribute(input, 'class', INPUT_CLASS + side + (state === undefined ? ' noValue' : ''));
  setAttribute(input, 'aria-label', text ? undefined : hot.kit.describeCell(row, col));

  // A press on the box or its label must still find them there on release.
  const layout = text && `${side} ${label?.separated}`;
  const isDrawn = td.contains(input) && (input.dataset.layout ?? '') === layout && td.textContent === text;
  if (isDrawn && td.childNodes.length === (text && label?.separated ? 2 : 1)) return;
  setAttribute(input, 'data-layout', layout || undefined);
  td.replaceChildren(...(text ? withLabel(input, text, label) : [input]));
};
checkboxRenderer.RENDERER_TYPE = 'checkbox';

/** It never opens: a double click on the cell toggles it, and typing does nothing. */
export class CheckboxEditor extends BaseEditor {
  static override EDITOR_TYPE = 'checkbox';

  override init(): void {
    serveCheckboxes(this.hot, isCheckbox);
  }

  override beginEditing(_initialValue?: CellValue, event?: Event): void {
    if (event && 'button' in event) toggle(this.hot, [this.cellProperties]);
  }

  getValue(): CellValue {
    return this.originalValue;
  }

  setValue(): void {}
  open(): void {}
  close(): void {}
}

const checkboxValidator: ValidatorFunction = function (value, callback) {
  if (isEmpty(value) || stateOf(value, this) !== undefined) return callback(true);
  const values = { checked: valueFor(true, this), unchecked: valueFor(false, this) };
  callback(false, this.instance.kit.phrase('This is neither {checked} nor {unchecked}.', values));
};

/** One of two values, shown as a box. */
export const CheckboxCellType: BuiltInType<typeof CheckboxEditor> = {
  CELL_TYPE: 'checkbox',
  renderer: checkboxRenderer,
  editor: CheckboxEditor,
  validator: checkboxValidator,
  valueParser: parseCheckbox,
};
