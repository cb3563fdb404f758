import { createElement, isEmpty, numberLocaleOf, shownText, stringify } from '../../../kit/index.js';
import type { AddedRow, CellSettings, CellValue, Grid, RendererFunction, RowInfo } from '../../../kit/index.js';
import { totalCell, totalText, withRoom } from '../../totals/total-cell.js';
import type { Total } from '../../totals/totals.js';
import type { GroupProp } from '../settings.js';
import { columnOfProp } from './group-index.js';

/** A group, whether it was made here or by a server. */
export interface GroupFacts {
  /** Tells it from all other groups. */
  id: unknown;
  prop: GroupProp;
  key: CellValue;
  count: number;
  level: number;
  isExpanded(): boolean;
  /** It is `undefined` for a column that has no aggregate. */
  totalOf(sourceCol: number): Total | undefined;
}

/** About how many characters each level is indented by. */
const INDENT = 3;

/** The key, and then in a lighter type the count. */
const labelRenderer: RendererFunction = (_hot, td, _row, _col, _prop, value, { rendererProps }) => {
  const note = createElement(td, 'span', 'ht-group-note');
  note.textContent = rendererProps?.note;
  const key = createElement(td, 'bdi');
  key.textContent = value;
  td.replaceChildren(key, ' ', note);
};

/** The row above a group: its label, which runs from the first column up to the first total, and the totals. */
export class GroupRow implements AddedRow {
  readonly #hot: Grid;
  readonly #group: GroupFacts;

  constructor(hot: Grid, group: GroupFacts) {
    this.#hot = hot;
    this.#group = group;
  }

  get key(): unknown {
    return this.#group.id;
  }

  info(): RowInfo {
    const { prop, key, count, level } = this.#group;
    return { kind: 'group', level, expanded: this.#group.isExpanded(), group: { prop, key, count } };
  }

  value(sourceCol: number): CellValue {
    return this.#group.totalOf(sourceCol)?.value;
  }

  settings(sourceCol: number): CellSettings {
    const hot = this.#hot;
    const { cols } = hot.kit;
    if (sourceCol === cols.toSource(cols.nearestShown(0, 1))) return this.#label(sourceCol);
    const total = this.#group.totalOf(sourceCol);
    return total ? totalCell(hot, sourceCol, total) : { renderer: 'text' };
  }

  colspans(): { col: number; lastCol: number }[] {
    const { kit } = this.#hot;
    const { cols } = kit;
    const { fixedColumnsStart, fixedColumnsLeft, fixedColumnsEnd = 0 } = this.#hot.getSettings();
    const col = cols.nearestShown(0, 1);
    const frozen = fixedColumnsStart || fixedColumnsLeft || 0;
    const end = frozen > col ? Math.min(frozen, cols.count) : cols.count - fixedColumnsEnd;
    const showsTotal = (other: number): boolean =>
      !cols.isHidden(other) && Boolean(kit.columnProperties(cols.toSource(other)).aggregate);
    let lastCol = col;
    while (lastCol + 1 < end && !showsTotal(lastCol + 1)) lastCol++;
    return col >= 0 && lastCol > col ? [{ col, lastCol }] : [];
  }

  /** The key in its column's format. */
  get text(): string {
    const { kit } = this.#hot;
    const { prop, key } = this.#group;
    if (isEmpty(key)) return kit.phrase('(Blank)');
    const sourceCol = columnOfProp(this.#hot, prop);
    return (sourceCol >= 0 && shownText(key, kit.columnProperties(sourceCol))) || stringify(key);
  }

  #label(sourceCol: number): CellSettings {
    const { kit } = this.#hot;
    const { prop, count, level } = this.#group;
    const column = kit.columnProperties(sourceCol);
    // The label has taken the place of this column's total.
    const total = totalText(this.value(sourceCol), column);
    const note = [count.toLocaleString(numberLocaleOf(column)), total].filter(Boolean).join(' · ');
    const own = kit.slots.renderer('group');
    // The label is about the grouped prop, and not about the column that it happens to be in.
    const renderer: RendererFunction = own
      ? (hot, td, row, col, _prop, value, cell) => own(hot, td, row, col, prop, value, cell)
      : labelRenderer;
    return {
      renderer,
      rendererProps: { count, level, prop, expanded: this.#group.isExpanded(), note },
      valueFormatter: (_value, cell) => withRoom(this.text, cell, note.length + level * INDENT),
      className: 'htToggle htGroupLabel',
      ownPart: 'group',
    };
  }
}
