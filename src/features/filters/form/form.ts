// This folder is loaded when a grid first has both filters and a column menu.
import { sequence, type CellProperties, type Grid, type Phrase } from '../../../kit/index.js';
import type { ColumnConditions, Condition } from '../conditions.js';
import { ConditionField } from './condition-field.js';
import { box, button, select } from './controls.js';
import styles from './form.css?inline';
import { listValues } from './listed-values.js';
import { servedValueList } from './served-values.js';
import { ValueList } from './value-list.js';

export type PanelKey = 'filter_by_condition' | 'filter_by_value' | 'filter_action_bar';

/** How many rows are looked at to see what kind of values a column holds. */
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
    const { kit } = this.#hot;
    const read = kit.values.column(this.#sourceCol);
    const sample = sequence(0, Math.min(SAMPLE_SIZE, kit.rows.sourceCount)).map(read);
    const fields = (this.#fields = sequence(0, Math.max(2, this.#conditions.length)).map((index) => {
      const label = kit.phrase('Condition {number}', { number: index + 1 });
      return new ConditionField(this.#column, sample, label, this.#conditions[index]);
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
    if (!this.#hot.kit.records.isArray) return this.#drawServedValues(panel);
    const values = listValues(this.#hot, this.#sourceCol, this.#otherColumns, this.#byValue?.args[0]);
    this.#list = new ValueList(this.#hot, values);
    panel.append(this.#title('Filter by value'), this.#list.element);
  }

  #drawServedValues(panel: HTMLElement): void {
    const hot = this.#hot;
    const ticked = this.#byValue?.args[0];
    const list = servedValueList(hot, this.#sourceCol, this.#otherColumns, ticked);
    if (!list) return panel.remove();
    this.#list = list;
    panel.append(this.#title('Filter by value'), list.element);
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
