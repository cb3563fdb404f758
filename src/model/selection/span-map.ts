import type { Area, HeaderGroup, HeaderLevels, Span, SpanProvider } from '../../api/spans.js';
import type { Axis } from '../axes/axis.js';
import { areaOfCell, contains, union } from './area.js';

interface Table {
  readonly rows: Axis;
  readonly cols: Axis;
  readonly hasColumnHeaders: boolean;
  report(error: unknown): void;
}

/** Which cells count as one: those that providers join, those of added rows, and header groups. Indexes are visual. */
export class SpanMap {
  readonly providers = new Set<SpanProvider>();
  headers: HeaderLevels | undefined;
  readonly #table: Table;

  constructor(table: Table) {
    this.#table = table;
  }

  /** How many rows of column headers there are. */
  get headerRows(): number {
    return this.#table.hasColumnHeaders ? 1 + (this.headers?.count ?? 0) : 0;
  }

  /** The providers' spans that have a cell in `area`. */
  within(area: Area): Span[] {
    const found: Span[] = [];
    for (const provider of this.providers) {
      this.#guard(() => {
        for (const span of provider.within(area)) found.push(span);
      });
    }
    return found;
  }

  /** The spans of a row that a stage added. */
  ofAddedRow(row: number): Span[] {
    const { rows, cols } = this.#table;
    const added = rows.addedRow(rows.toSource(row));
    const runs = added?.fullWidth ? [{ col: 0, lastCol: cols.count - 1 }] : this.#guard(() => added?.colspans?.());
    return runs?.map(({ col, lastCol }) => ({ row, col, lastRow: row, lastCol })) ?? [];
  }

  groupAt(row: number, col: number): HeaderGroup | undefined {
    return row < -1 && col >= 0 ? this.#guard(() => this.headers?.groupAt(row, col)) : undefined;
  }

  /** The span of any kind that a cell or header is in. */
  at(row: number, col: number): Span | undefined {
    if (row < 0 || col < 0) {
      const group = this.groupAt(row, col);
      return group && { row, col: group.col, lastRow: row, lastCol: group.lastCol };
    }
    if (this.#table.rows.isAdded(row)) return this.ofAddedRow(row).find((one) => col >= one.col && col <= one.lastCol);
    return this.providers.size ? this.within(areaOfCell(row, col))[0] : undefined;
  }

  /** The span that a cell is in, or else the cell alone. */
  areaAt(row: number, col: number): Span {
    return this.at(row, col) ?? areaOfCell(row, col);
  }

  isFullWidth(row: number): boolean {
    const { rows } = this.#table;
    return rows.addedRow(rows.toSource(row))?.fullWidth === true;
  }

  /** Whether nothing shows of a cell. A span shows for as long as one of its rows and one of its columns do. */
  isHidden(row: number, col: number): boolean {
    const { rows, cols } = this.#table;
    if (!rows.isHidden(row) && !cols.isHidden(col)) return false;
    const area = this.areaAt(row, col);
    return rows.gaps.skip(area.row, 1) > area.lastRow || cols.gaps.skip(area.col, 1) > area.lastCol;
  }

  /** The smallest area that contains `area` and cuts no provider's span. Only a span on its rim can be cut. */
  around(area: Area): Area {
    if (!this.providers.size) return area;
    for (;;) {
      const rim = [
        { ...area, lastRow: area.row },
        { ...area, row: area.lastRow },
        { ...area, lastCol: area.col },
        { ...area, col: area.lastCol },
      ];
      const wider = rim.flatMap((side) => this.within(side)).reduce<Area>(union, area);
      if (contains(area, wider)) return area;
      area = wider;
    }
  }

  /** A plugin that fails is reported, and its cells stand apart. */
  #guard<Result>(ask: () => Result): Result | undefined {
    try {
      return ask();
    } catch (error) {
      this.#table.report(error);
      return undefined;
    }
  }
}
