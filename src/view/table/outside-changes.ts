import type { DrawnCell } from './drawn.js';

/**
 * Knows the cell elements, and notices when outside code changes their attributes: in a renderer, or at any time after.
 * Only those attributes need to be cleaned before a cell is used again.
 */
export class OutsideChanges {
  readonly #cells = new WeakMap<Node, DrawnCell>();
  readonly #observer = new MutationObserver((records) => this.#note(records));

  watch(cell: DrawnCell): DrawnCell {
    this.#cells.set(cell.element, cell);
    this.#observer.observe(cell.element, { attributes: true });
    return cell;
  }

  cellOf(node: unknown): DrawnCell | undefined {
    return this.#cells.get(node as Node);
  }

  /** Takes every change up to now as the work of others. */
  collect(): void {
    this.#note(this.#observer.takeRecords());
  }

  /** Takes every change up to now as the view's own. */
  ignoreSoFar(): void {
    this.#observer.takeRecords();
  }

  #note(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      const cell = this.#cells.get(target);
      if (cell) (cell.changedOutside ??= new Set()).add(attributeName as string);
    }
  }
}
