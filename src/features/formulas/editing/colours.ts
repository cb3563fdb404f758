// Gives each reference of a formula a colour: in the text, and around its cells.
import type { Sheet } from '../../../formulas/graph/sheet.js';
import { Template, type WrittenReference } from '../../../formulas/syntax/template.js';
import { createElement, sequence, type Axis, type Grid, type Overlay } from '../../../kit/index.js';
import type { TextField } from './caret.js';

const COLOURS = 6;
const MOST_BOXES = 100;
/** The rows and columns this far outside the window get boxes too, so that a range does not seem to end at its edge. */
const MARGIN = 10;

/** What makes text lie in the same place in the field and in its copy. */
const COPIED_STYLES = ['font-family', 'font-size', 'line-height', 'letter-spacing', 'padding', 'border-width'];

export type Run = [first: number, last: number];

/** Ascending indexes as runs of neighbours. */
export function runsOf(indexes: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (const index of indexes) {
    const run = runs.at(-1);
    if (run?.[1] === index - 1) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

/** The visual indexes in and near the window, and the frozen ones. */
function nearWindow(axis: Axis, first: number, last: number, frozenAtStart = 0, frozenAtEnd = 0): number[] {
  const scrolled = sequence(first - MARGIN, last - first + 1 + 2 * MARGIN);
  const all = new Set([...sequence(0, frozenAtStart), ...scrolled, ...sequence(axis.count - frozenAtEnd, frozenAtEnd)]);
  return [...all].filter((visual) => axis.has(visual)).sort((a, b) => a - b);
}

/** A sort may have parted the rows of a range. Without a start, the range is whole rows or columns. */
function runsWithin(axis: Axis, visuals: number[], start: number | null, end = start): Run[] {
  const isWithin = (source: number): boolean => start === null || (source >= start && source <= (end ?? start));
  return runsOf(visuals.filter((visual) => !axis.isAdded(visual) && isWithin(axis.toSource(visual))));
}

export class Colours {
  readonly #hot: Grid;
  readonly #sheet: Sheet;
  readonly #field: TextField;
  /** A field cannot colour parts of its text. So its own is unseen, and this copy lies over it. */
  readonly #copy: HTMLElement;
  readonly #boxes: Overlay[] = [];
  #references: { reference: WrittenReference; className: string }[] = [];

  constructor(hot: Grid, sheet: Sheet, field: TextField) {
    this.#hot = hot;
    this.#sheet = sheet;
    this.#field = field;
    this.#copy = createElement(field, 'div', 'ht-formula-copy');
    this.#copy.ariaHidden = 'true';
  }

  update(): void {
    const field = this.#field;
    const text = field.value;
    const isFormula = text[0] === '=';
    const keyOf = (reference: WrittenReference): string => reference.text.replaceAll('$', '').toUpperCase();
    const references = isFormula ? new Template(text).references : [];
    const keys = [...new Set(references.map(keyOf))];
    this.#references = references.map((reference) => ({
      reference,
      className: `ht-reference-${keys.indexOf(keyOf(reference)) % COLOURS}`,
    }));
    field.classList.toggle('ht-has-formula', isFormula);
    if (isFormula) this.#drawCopy(text);
    else this.#copy.remove();
    this.drawBoxes();
  }

  followScroll(): void {
    this.#copy.scrollTo(this.#field.scrollLeft, this.#field.scrollTop);
  }

  drawBoxes(): void {
    const hot = this.#hot;
    const { kit } = hot;
    const { fixedRowsTop, fixedRowsBottom, fixedColumnsStart } = hot.getSettings();
    const [top, bottom] = [hot.getFirstPartiallyVisibleRow(), hot.getLastPartiallyVisibleRow()];
    const [start, end] = [hot.getFirstPartiallyVisibleColumn(), hot.getLastPartiallyVisibleColumn()];
    const rows = nearWindow(kit.rows, top, bottom, fixedRowsTop, fixedRowsBottom);
    const cols = nearWindow(kit.cols, start, end, fixedColumnsStart);

    const areas = this.#references.flatMap(({ reference: { sheet, range }, className }) => {
      if (sheet && this.#sheet.book.sheet(sheet) !== this.#sheet) return [];
      return runsWithin(kit.rows, rows, range.top, range.bottom).flatMap((down) =>
        runsWithin(kit.cols, cols, range.left, range.right).map((across) => ({ down, across, className })),
      );
    });
    for (const [index, { down, across, className }] of areas.slice(0, MOST_BOXES).entries()) {
      const overlay = (this.#boxes[index] ??= kit.createOverlay());
      overlay.box.className = `ht-reference-box ${className}`;
      overlay.box.part.value = 'reference';
      overlay.show(down[0], across[0], down[1], across[1]);
    }
    for (const overlay of this.#boxes.splice(areas.length)) overlay.remove();
  }

  remove(): void {
    this.#field.classList.remove('ht-has-formula');
    this.#copy.remove();
    for (const overlay of this.#boxes.splice(0)) overlay.remove();
  }

  #drawCopy(text: string): void {
    const copy = this.#copy;
    let end = 0;
    const parts = this.#references.flatMap(({ reference, className }) => {
      const before = text.slice(end, reference.position);
      end = reference.position + reference.text.length;
      return [before, Object.assign(createElement(copy, 'span', className), { textContent: reference.text })];
    });
    // Without a last character, a line break at the end would make no line.
    copy.replaceChildren(...parts, `${text.slice(end)}\u200b`);
    if (!copy.isConnected) {
      const styles = this.#hot.rootWindow.getComputedStyle(this.#field);
      for (const name of COPIED_STYLES) copy.style.setProperty(name, styles.getPropertyValue(name));
      this.#field.after(copy);
    }
    this.followScroll();
  }
}
