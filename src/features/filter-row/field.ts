import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isEqual, type CellProperties } from '../../kit/index.js';
import type { Condition } from '../filters/conditions.js';
import { readCriteria, writeCriteria } from './criteria.js';

/** What a column's field shows, and whom it tells. */
export interface FieldModel {
  column: CellProperties;
  title: string;
  conditions: readonly Condition[];
  /** What was typed, for as long as the column has the conditions that it had then. */
  typed: string | undefined;
  onInput(text: string): void;
}

/** The conditions that the text or the choice in a column's field stands for. */
export function conditionsIn(text: string, column: CellProperties): Condition[] | undefined {
  if (column.CELL_TYPE !== 'checkbox') return readCriteria(text, column);
  return text ? [{ name: text as 'eq' | 'neq', args: [column.checkedTemplate ?? true] }] : [];
}

function tickChoice({ column, title, conditions, onInput }: FieldModel): TemplateResult {
  const { kit } = column.instance;
  const choices = { '': '', eq: kit.phrase('Checked'), neq: kit.phrase('Unchecked') };
  const chosen = Object.keys(choices).find((value) => isEqual(conditionsIn(value, column), conditions));
  return html`
    <select
      part="filter-field"
      tabindex="-1"
      aria-label=${kit.phrase('Filter {column}', { column: title })}
      @change=${({ target }: Event) => onInput((target as HTMLSelectElement).value)}
    >
      ${Object.entries(choices).map(
        ([value, label]) => html`<option value=${value} .selected=${live(value === (chosen ?? ''))}>${label}</option>`,
      )}
    </select>
  `;
}

/** The grid is one tab stop, so a field is none. */
export function filterField(model: FieldModel): TemplateResult {
  const { column, title, conditions, typed, onInput } = model;
  if (column.CELL_TYPE === 'checkbox') return tickChoice(model);
  const { kit } = column.instance;
  const text = typed ?? writeCriteria(conditions, column);
  const isInvalid = typed !== undefined && !readCriteria(typed, column);
  const reason = kit.phrase(column.valueScale ? 'Enter a value like those in the column.' : 'Enter a number.');
  return html`
    <input
      part="filter-field"
      tabindex="-1"
      dir=${text ? 'auto' : nothing}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="done"
      aria-label=${kit.phrase('Filter {column}', { column: title })}
      aria-invalid=${isInvalid}
      title=${isInvalid ? reason : nothing}
      placeholder=${kit.phrase(text === undefined ? 'Filtered' : 'Filter')}
      .value=${live(text ?? '')}
      @input=${({ target }: Event) => onInput((target as HTMLInputElement).value)}
    />
  `;
}
