// A chip for each thing that the rows are grouped or filtered by, with a button that ends it.
import { html, nothing, type TemplateResult } from 'lit';
import { isEmpty, shownText, type CellProperties, type CellValue, type Grid } from '../../kit/index.js';
import { writeCriteria } from '../filter-row/criteria.js';
import type { Condition } from '../filters/conditions.js';
import { icon, iconButton, type IconName } from '../icons.js';

/** A list of more values than this is only counted. */
const MOST_NAMED = 3;

interface Chip {
  kind: IconName;
  title: string;
  detail?: string;
  removalLabel: string;
  remove(): void;
}

function describeCondition(condition: Condition, column: CellProperties): string | undefined {
  const { kit } = column.instance;
  const { name, args } = condition;
  if (column.CELL_TYPE === 'checkbox' && (name === 'eq' || name === 'neq')) {
    const isChecked = (args[0] === (column.checkedTemplate ?? true)) === (name === 'eq');
    return kit.phrase(isChecked ? 'Checked' : 'Unchecked');
  }
  if (name !== 'by_value') return writeCriteria([condition], column);
  const values: CellValue[] = args[0];
  if (!values.length || values.length > MOST_NAMED) return kit.phrase('Values: {count}', { count: values.length });
  return values.map((value) => (isEmpty(value) ? kit.phrase('(Blank)') : shownText(value, column))).join(', ');
}

function groupChips(hot: Grid): Chip[] {
  const outline = hot.getPlugin('outline');
  const props = outline?.getGroupBy() ?? [];
  return props.map((prop) => {
    const col = hot.propToCol(prop);
    const title = col < 0 ? String(prop) : hot.kit.describeColumn(col);
    return {
      kind: 'group',
      title,
      removalLabel: hot.kit.phrase('Stop grouping by {column}', { column: title }),
      remove: () => outline.setGroupBy(props.filter((other) => other !== prop)),
    };
  });
}

function filterChips(hot: Grid): Chip[] {
  const { kit } = hot;
  const filters = hot.getPlugin('filters');
  return (filters?.applied ?? []).map(({ column: sourceCol, conditions, operation }) => {
    const col = kit.cols.toVisual(sourceCol);
    const title = kit.describeColumn(col);
    const parts = conditions.map((condition) => describeCondition(condition, kit.columnProperties(sourceCol)));
    return {
      kind: 'filter',
      title,
      detail: parts.includes(undefined) ? undefined : parts.join(operation === 'conjunction' ? ' & ' : ' | '),
      removalLabel: kit.phrase('Clear the filter of {column}', { column: title }),
      remove() {
        filters.removeConditions(col);
        filters.filter();
      },
    };
  });
}

export function chips(hot: Grid): TemplateResult | typeof nothing {
  const all = [...groupChips(hot), ...filterChips(hot)];
  if (!all.length) return nothing;
  const chip = ({ kind, title, detail, removalLabel, remove }: Chip): TemplateResult => html`
    <li class="ht-chip" part="chip">
      ${icon(kind)} <bdi>${title}</bdi> ${detail ? html`<bdi class="ht-chip-detail">${detail}</bdi>` : nothing}
      ${iconButton('close', removalLabel, remove)}
    </li>
  `;
  return html`
    <ul class="ht-chips" aria-label=${hot.kit.phrase('Groups and filters')}>
      ${all.map(chip)}
    </ul>
  `;
}
