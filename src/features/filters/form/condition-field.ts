import { asMeantByPerson, createElement, DAY, decimalMarkOf, isEmpty, localizeKeypad } from '../../../kit/index.js';
import { percentText, textOf, type CellProperties, type CellValue, type Phrase } from '../../../kit/index.js';
import type { Condition, ConditionName } from '../conditions.js';
import { placeOfArgument } from '../tests.js';
import { box, select } from './controls.js';

type Offered = Exclude<ConditionName, 'by_value'>;

/** The English name of each condition, and how many values it takes. */
const CHOICES: Record<Offered, [name: Phrase, inputs: number]> = {
  none: ['None', 0],
  empty: ['Is empty', 0],
  not_empty: ['Is not empty', 0],
  eq: ['Is equal to', 1],
  neq: ['Is not equal to', 1],
  gt: ['Greater than', 1],
  gte: ['Greater than or equal to', 1],
  lt: ['Less than', 1],
  lte: ['Less than or equal to', 1],
  between: ['Is between', 2],
  not_between: ['Is not between', 2],
  begins_with: ['Begins with', 1],
  ends_with: ['Ends with', 1],
  contains: ['Contains', 1],
  not_contains: ['Does not contain', 1],
  date_before: ['Before', 1],
  date_before_or_equal: ['On or before', 1],
  date_after: ['After', 1],
  date_after_or_equal: ['On or after', 1],
  date_yesterday: ['Yesterday', 0],
  date_today: ['Today', 0],
  date_tomorrow: ['Tomorrow', 0],
};
const FOR_ALL: Offered[] = ['none', 'empty', 'not_empty', 'eq', 'neq'];
const FOR_TEXT: Offered[] = ['begins_with', 'ends_with', 'contains', 'not_contains'];
const FOR_NUMBERS: Offered[] = ['gt', 'gte', 'lt', 'lte', 'between', 'not_between'];
const FOR_DATES = (Object.keys(CHOICES) as Offered[]).filter((name) => name.startsWith('date_'));

function offeredFor(column: CellProperties, hasNumbers: boolean): Offered[] {
  if (column.CELL_TYPE === 'date') return [...FOR_DATES, 'between', 'not_between'];
  if (column.CELL_TYPE === 'numeric' || column.valueScale) return FOR_NUMBERS;
  return hasNumbers ? [...FOR_TEXT, ...FOR_NUMBERS] : FOR_TEXT;
}

/** A choice of condition, with the fields for its values. */
export class ConditionField {
  readonly element: HTMLElement;
  readonly #column: CellProperties;
  readonly #choice: HTMLSelectElement;
  readonly #inputs: HTMLInputElement[];

  /** `sample` has some of the column's values. */
  constructor(column: CellProperties, sample: CellValue[], label: string, present?: Condition) {
    const hot = column.instance;
    const name = (present?.name ?? 'none') as Offered;
    const hasNumbers = sample.some((value) => typeof value === 'number');
    const names = [...new Set([...FOR_ALL, ...offeredFor(column, hasNumbers), name])];
    this.#column = column;
    this.#choice = select(
      hot,
      label,
      names.map((one) => [one, CHOICES[one][0]]),
      name,
    );
    this.#inputs = [this.#createInput('Value', present?.args[0]), this.#createInput('Second value', present?.args[1])];
    // An iPhone's keyboard for numbers has no minus.
    if (column.CELL_TYPE === 'numeric' && !sample.some((value) => value < 0)) {
      for (const input of this.#inputs) input.inputMode = 'decimal';
    }
    this.element = box(hot, 'ht-filter-condition', this.#choice, ...this.#inputs);
    this.#choice.addEventListener('change', () => this.#showInputs());
    this.#showInputs();
  }

  get condition(): Condition & { name: Offered } {
    const name = this.#choice.value as Offered;
    return { name, args: this.#inputs.slice(0, CHOICES[name][1]).map((input) => this.#valueOf(input)) };
  }

  /** Returns whether the values can be used. If not, the browser says why at the field. */
  check(): boolean {
    const { name, args } = this.condition;
    const compares = FOR_NUMBERS.includes(name) || FOR_DATES.includes(name);
    return args.every((value, index) => {
      const isBad = compares && (isEmpty(value) || placeOfArgument(value, this.#column) === undefined);
      const reason: Phrase = this.#column.valueScale ? 'Enter a value like those in the column.' : 'Enter a number.';
      this.#inputs[index].setCustomValidity(isBad ? this.#column.instance.kit.phrase(reason) : '');
      return this.#inputs[index].reportValidity();
    });
  }

  #createInput(english: Phrase, value: CellValue): HTMLInputElement {
    const column = this.#column;
    const input = createElement(this.#choice, 'input');
    input.ariaLabel = input.placeholder = column.instance.kit.phrase(english);
    input.addEventListener('input', () => input.setCustomValidity(''));
    if (column.CELL_TYPE === 'date' && column.valueScale) {
      input.type = 'date';
      if (!isEmpty(value)) input.valueAsNumber = Math.floor(placeOfArgument(value, column) ?? NaN) * DAY;
    } else if (!isEmpty(value)) {
      input.value = typeof value === 'string' ? value : (percentText(value, column) ?? textOf(value, column));
    }
    if (column.CELL_TYPE === 'numeric') localizeKeypad(input, () => decimalMarkOf(column));
    return input;
  }

  #valueOf({ type, value, valueAsNumber }: HTMLInputElement): CellValue {
    const column = this.#column;
    if (value && type === 'date') {
      const stored: CellValue = column.valueScale?.fromNumber(valueAsNumber / DAY, column);
      // A year of two digits may not reach so far.
      return placeOfArgument(stored, column) === valueAsNumber / DAY ? stored : value;
    }
    // Part of a text is no value: the 5 that 25% contains is not 5%.
    if (FOR_TEXT.includes(this.#choice.value as Offered)) return value;
    const isParsed = value && (column.CELL_TYPE === 'numeric' || column.valueScale) && column.valueParser;
    return isParsed ? column.valueParser?.(asMeantByPerson(value, column), column) : value;
  }

  #showInputs(): void {
    const count = CHOICES[this.#choice.value as Offered][1];
    this.#inputs.forEach((input, index) => (input.hidden = index >= count));
  }
}
