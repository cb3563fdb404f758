// This folder is loaded when a grid first has both filters and a column menu.
import { sequence, textOf, type CellProperties, type CellValue, type Grid, type Phrase } from '../../../kit/index.js';
import { freeRows } from '../../arranging.js';
import { sortByValue } from '../../sorting/sort-rows.js';
import { excludedRows, identityOf, type ColumnConditions, type Condition } from '../conditions.js';
import { ConditionField } from './condition-field.js';
import { box, button, select } from './controls.js';
import styles from './form.css?inline';
import { ValueList, type ListedValue } from './value-list.js';

export type PanelKey = 'filter_by_condition' | 'filter_by_value' | 'filter_action_bar';

/** How many rows are looked at to see whether an untyped column holds numbers. */
const SAMPLE_SIZE = 100;

/** The filter's panels in one showing of a column's menu. Nothing is filtered until it is confirmed. */
export class FilterForm {
  readonly #hot: Grid;
  readonly #sourceCol: number;
  readonly #column: CellProperties;
  readonly #otherColumns: ColumnConditions[];
  // What the column has now. It is kept where the menu has no panel for it.
  readonly #conditions: Condition[];
  readonly #byValue: Condition | undefined;
  readonly #joiner: HTMLSelectElement;
  #fields: ConditionField[] | undefined;
  #list: ValueList | undefined;

  constructor(hot: Grid, col: number) {
    const stack = hot.getPlugin('filters').exportConditions();
    this.#hot = hot;
    this.#sourceCol = hot.kit.cols.toSource(col);
    this.#column = hot.kit.columnProperties(this.#sourceCol);
    const present = stack.find(({ column }) => column === this.#sourceCol);
    this.#otherColumns = stack.filter((entry) => entry !== present);
    this.#byValue = present?.conditions.find(({ name }) => name === 'by_value');
    this.#conditions = present?.conditions.filter(({ name }) => name !== 'by_value') ?? [];
    const joiners = Object.entries<Phrase>({ conjunction: 'And', disjunction: 'Or' });
    const joiner = present?.operation.startsWith('disjunction') ? 'disjunction' : 'conjunction';
    this.#joiner = select(hot, hot.kit.phrase('Join conditions by'), joiners, joiner);
    this.#joiner.className = 'ht-filter-joiner';
    hot.kit.addStyles(styles);
  }

  draw(key: PanelKey, panel: HTMLElement): void {
    panel.classList.add('ht-filter-panel');
    if (key === 'filter_by_condition') this.#drawConditions(panel);
    else if (key === 'filter_by_value') this.#drawValues(panel);
    else this.#drawActions(panel);
    panel.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || (event.target as Element).matches('button,select')) return;
      event.preventDefault();
      this.#confirm();
    });
  }

  #title(english: Phrase): HTMLElement {
    return box(this.#hot, 'ht-filter-title', this.#hot.kit.phrase(english));
  }

  #drawConditions(panel: HTMLElement): void {
    const { kit, data } = this.#hot;
    const read = kit.reader(this.#sourceCol);
    const hasNumbers = data.slice(0, SAMPLE_SIZE).some((record) => typeof read(record) === 'number');
    const fields = (this.#fields = sequence(0, Math.max(2, this.#conditions.length)).map((index) => {
      const label = kit.phrase('Condition {number}', { number: index + 1 });
      return new ConditionField(this.#column, hasNumbers, label, this.#conditions[index]);
    }));
    const [first, ...rest] = fields.map(({ element }) => element);
    const more = box(this.#hot, 'ht-filter-more', this.#joiner, ...rest);
    const reveal = (): void => void (more.hidden = fields.every(({ condition }) => condition.name === 'none'));
    panel.append(this.#title('Filter by condition'), first, more);
    panel.addEventListener('change', reveal);
    reveal();
  }

  #drawValues(panel: HTMLElement): void {
    if (this.#column.CELL_TYPE === 'password') return panel.remove();
    this.#list = new ValueList(this.#hot, this.#listValues());
    panel.append(this.#title('Filter by value'), this.#list.element);
  }

  #drawActions(panel: HTMLElement): void {
    const hot = this.#hot;
    const clear = button(hot, 'Clear filter', () => this.#apply([]));
    clear.hidden = !this.#byValue && !this.#conditions.length;
    const confirm = button(hot, 'OK', () => this.#confirm(), 'ht-filter-confirm');
    const cancel = button(hot, 'Cancel', () => hot.getPlugin('dropdownMenu').close());
    panel.classList.add('ht-filter-actions');
    panel.append(confirm, cancel, clear);
  }

  /** The different values of the rows that the other columns let through, in order. */
  #listValues(): ListedValue[] {
    const [hot, column] = [this.#hot, this.#column];
    const read = hot.kit.reader(this.#sourceCol);
    const excluded = excludedRows(hot, this.#otherColumns);
    const { order, start, end } = freeRows(hot);
    const found = new Map<CellValue, CellValue>();
    for (const sourceRow of order.subarray(start, end)) {
      if (excluded[sourceRow]) continue;
      const value = read(hot.data[sourceRow]) ?? '';
      found.set(identityOf(value, column), value);
    }
    const values = [...found.values()];
    const places = Int32Array.from(values.keys());
    sortByValue(places, values, column, 1, true);
    const ticked = this.#byValue && new Set(this.#byValue.args[0].map((one: CellValue) => identityOf(one, column)));
    return Array.from(places, (place) => {
      const value = values[place];
      const label = (value !== '' && textOf(value, column)) || hot.kit.phrase('(Blank)');
      return { value, label, isTicked: ticked?.has(identityOf(value, column)) ?? true };
    });
  }

  #confirm(): void {
    if (this.#fields?.some((field) => !field.check())) return;
    const given = this.#fields?.map(({ condition }) => condition) ?? this.#conditions;
    const chosen = this.#list?.chosen;
    const byValue = this.#list?.isTouched ? chosen && { name: 'by_value' as const, args: [chosen] } : this.#byValue;
    this.#apply(
      given.filter(({ name }) => name !== 'none'),
      byValue,
    );
  }

  #apply(conditions: Condition[], byValue?: Condition): void {
    const hot = this.#hot;
    const filters = hot.getPlugin('filters');
    const col = hot.kit.cols.toVisual(this.#sourceCol);
    const isAny = conditions.length > 1 && this.#joiner.value === 'disjunction';
    const operation = !isAny ? 'conjunction' : byValue ? 'disjunctionWithExtraCondition' : 'disjunction';
    hot.getPlugin('dropdownMenu').close();
    filters.removeConditions(col);
    for (const { name, args } of conditions.concat(byValue ?? [])) filters.addCondition(col, name, args, operation);
    filters.filter();
  }
}
