import type { Area, HeaderLevels, PinnedRow, RowDescription, Span, SpanHandle, SpanProvider } from '../api/spans.js';
import { badValue, checkIndex } from '../model/basics/errors.js';
import type { Selection } from '../model/selection/selection.js';
import type { Sheet } from '../model/sheet.js';
import type { View } from '../view/view.js';

interface Parts {
  readonly sheet: Sheet;
  readonly selection: Selection;
  readonly view: View;
}

function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw badValue(name, value, 'a function');
}

/** What is not one cell in one row: spans, header levels, and rows that stay in view. It is `hot.kit.spans`. */
export class Spans {
  readonly #parts: Parts;

  /** @internal */
  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The span that a cell or a header is in, by visual indexes. */
  at(row: number, col: number): Span | undefined {
    return this.#parts.sheet.spans.at(row, col);
  }

  /** The spans of records' cells that have a cell in `area`. */
  within(area: Area): Span[] {
    return this.#parts.sheet.spans.within(area);
  }

  /** @internal The smallest area that contains `area` and cuts none of those spans. */
  around(area: Area): Area {
    return this.#parts.sheet.spans.around(area);
  }

  /** Joins cells over several rows and columns. */
  provide(provider: SpanProvider): SpanHandle {
    checkFunction("a span provider's within", provider?.within);
    const { providers } = this.#parts.sheet.spans;
    providers.add(provider);
    // Each draw finds the cells whose spans have changed by itself.
    return this.#start(() => providers.delete(provider), []);
  }

  /** @internal The rows of headers above the columns' own. */
  get headerLevels(): HeaderLevels | undefined {
    return this.#parts.sheet.spans.headers;
  }

  /** Puts rows of headers above the columns' own, in place of any that are there. */
  setHeaderLevels(levels: HeaderLevels): SpanHandle {
    checkFunction("header levels' groupAt", levels?.groupAt);
    checkIndex("header levels' count", levels.count);
    const { spans } = this.#parts.sheet;
    spans.headers = levels;
    return this.#start(() => {
      if (spans.headers === levels) spans.headers = undefined;
    });
  }

  /** Pins rows under the table. They are drawn again whenever any cell is. */
  pinRows(rows: readonly PinnedRow[]): SpanHandle {
    const { layout } = this.#parts.view;
    layout.pinnedRows = [...layout.pinnedRows, ...rows];
    return this.#start(() => (layout.pinnedRows = layout.pinnedRows.filter((row) => !rows.includes(row))));
  }

  /**
   * Keeps the row that heads a group at the top while the group is scrolled through. `headsOf` gives the visual rows that
   * head the groups that a row is in, outermost first and without that row.
   */
  keepInView(headsOf: (row: number) => readonly number[]): SpanHandle {
    checkFunction('headsOf', headsOf);
    const { stuckRows } = this.#parts.view.viewport;
    stuckRows.headsOf = headsOf;
    return this.#start(() => {
      if (stuckRows.headsOf === headsOf) stuckRows.headsOf = undefined;
    });
  }

  /** Gives rows attributes, such as their level in a tree, whenever they are drawn. */
  describeRows(description: RowDescription): SpanHandle {
    checkFunction("a row description's attributesOf", description?.attributesOf);
    const { descriptions } = this.#parts.view.table;
    descriptions.add(description);
    return this.#start(() => descriptions.delete(description));
  }

  #start(takeBack: () => void, stale: ('sizes' | 'cells')[] = ['sizes', 'cells']): SpanHandle {
    const { view, selection } = this.#parts;
    const changed = (): void =>
      view.batch(() => {
        view.invalidate(...stale);
        view.layout.tallContent.least.clear();
        selection.refit();
      });
    changed();
    return {
      changed,
      remove() {
        takeBack();
        changed();
      },
    };
  }
}
