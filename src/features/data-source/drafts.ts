import type { Grid, Prop } from '../../kit/index.js';
import { isAbout } from './marks.js';
import type { Anchor } from './rows/anchors.js';
import type { RowStore } from './rows/row-store.js';

/** Keeps an open editor with its record, and notes what the record was when the person began to type. */
export class Drafts {
  readonly #hot: Grid;
  readonly #store: RowStore;
  #open: { anchor: Anchor; sourceCol: number; prop: Prop } | undefined;

  constructor(hot: Grid, store: RowStore) {
    this.#hot = hot;
    this.#store = store;
  }

  begin(row: number, col: number): void {
    const { kit } = this.#hot;
    const [anchor, sourceCol] = [this.#store.hold(kit.rows.toSource(row)), kit.cols.toSource(col)];
    if (!anchor) return;
    const { held } = anchor;
    const column = kit.columnProperties(sourceCol);
    this.#open = { anchor, sourceCol, prop: column.prop };
    // A cell with an unsaved value counts from what the source makes of that.
    if (held.changes.some((change) => isAbout(change, column))) held.seenByEditors.delete(column.prop);
    else held.seenByEditors.set(column.prop, held.record);
  }

  end(): void {
    if (!this.#open) return;
    const { anchor, sourceCol, prop } = this.#open;
    this.#open = undefined;
    // A value that waits for its validator is still to be written.
    if (!this.#hot.kit.cellProperties(anchor.sourceRow, sourceCol).validating) anchor.held.seenByEditors.delete(prop);
  }
}
