import type { Engine } from '../../grid/engine.js';
import { CellCoords, clamp, type CellRange } from '../../kit/index.js';
import type { SelectionPart } from '../../model/selection/selection-part.js';

/** Tells hooks of each range by itself, and lets them move its start and its end. */
export class SelectionHooks {
  readonly #engine: Engine;
  #isByCode = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    const { selection } = engine;
    engine.sheet.hooks.add('modifyTransformStart', (step: CellCoords, event?: Event) => event && this.#makeRoom(step));
    selection.interceptors.add((set, given, options) => {
      if (!given.length) return set(given, options);
      const layers = this.#isByCode ? given.map((layer) => this.#asWholeLines(layer)) : given;
      const { layers: present, last } = selection;
      const isByCode = this.#isByCode;
      layers.forEach((layer, level) => {
        const isLast = level === layers.length - 1;
        if (!isLast && present.includes(layer)) return;
        const isExtended = !isByCode && !layer.range.isSingle() && last?.range.from.isEqual(layer.range.from);
        if (!isExtended) this.#offerStart(layer, isByCode ? 'beforeSetRangeStartOnly' : 'beforeSetRangeStart');
        this.#offer('beforeSetRangeEnd', layer.range.to);
        set(layers.slice(0, level + 1), isLast ? options : { reveal: false });
      });
    });
  }

  /** Runs a method that selects. */
  byCode<Result>(select: () => Result): Result {
    const outer = this.#isByCode;
    this.#isByCode = true;
    try {
      return select();
    } finally {
      this.#isByCode = outer;
    }
  }

  /** A selected cell past the end of new data goes to the last row, which may be a spare one that came after the data. */
  restoreOntoSpares(before: CellRange | undefined): void {
    const { sheet, selection } = this.#engine;
    const { active } = selection;
    if (!active || !before?.isSingle() || sheet.settings.rowId != null) return;
    const row = Math.min(before.highlight.row, sheet.rows.count - 1);
    if (row > active.row) selection.start(new CellCoords(row, active.col), false, { reveal: false });
  }

  /** Where there are spares, Enter and Tab never run out of table. */
  #makeRoom(step: CellCoords): void {
    const { sheet, selection, writer } = this.#engine;
    const { settings, rows, cols } = sheet;
    const { row = 0, col = 0 } = selection.active ?? {};
    if (settings.minSpareRows && !settings.fixedRowsBottom) {
      writer.rows.insert(-1, row + step.row + 1 - rows.count, 'after', 'auto');
    }
    if (settings.minSpareCols && sheet.canAlterColumns) {
      writer.cols.insert(-1, col + step.col + 1 - cols.count, 'after', 'auto');
    }
  }

  /** Code selects a whole column or row by its two ends, and merged cells then do not widen it. */
  #asWholeLines(layer: SelectionPart): SelectionPart {
    const { rows, cols, spans } = this.#engine.sheet;
    const { range, kind } = layer;
    if (kind !== 'cells' || !spans.providers.size) return layer;
    if (rows.count > 1 && range.getHeight() === rows.count) return { range, kind: 'columns' };
    return cols.count > 1 && range.getWidth() === cols.count ? { range, kind: 'rows' } : layer;
  }

  #offerStart({ range }: SelectionPart, hook: 'beforeSetRangeStart' | 'beforeSetRangeStartOnly'): void {
    const wasSingle = range.isSingle();
    if (!this.#offer(hook, range.from)) return;
    range.highlight = range.from.clone();
    if (wasSingle) range.to = range.from.clone();
  }

  /** Returns whether a listener moved `corner`. It stays inside the table. */
  #offer(hook: 'beforeSetRangeStart' | 'beforeSetRangeStartOnly' | 'beforeSetRangeEnd', corner: CellCoords): boolean {
    const { hooks, rows, cols } = this.#engine.sheet;
    const offered = corner.clone();
    hooks.run(hook, offered);
    if (offered.isEqual(corner)) return false;
    corner.row = clamp(offered.row, 0, rows.count - 1);
    corner.col = clamp(offered.col, 0, cols.count - 1);
    return true;
  }
}
