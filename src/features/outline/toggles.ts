// How a person sees and works the outline. A toggle is drawn by CSS in the padding of a row's first cell, so that the
// cell's renderer, of whatever form, has all of the cell's content to itself.
import { createElement, isEqual, isOnControl, screenBoxOf } from '../../kit/index.js';
import type { CellCoords, Grid, RowDescription, Shortcut, SpanHandle } from '../../kit/index.js';
import type { Outline } from './outline.js';
import type { Plan } from './plan.js';

const firstColOf = ({ kit }: Grid): number => kit.cols.nearestShown(0, 1);

/** The attributes of a row in a `treegrid`, which the styles go by too. */
function describeRows(hot: Grid): RowDescription {
  return {
    role: 'treegrid',
    attributesOf(row) {
      const { kind, level = 0, expanded } = hot.getRowInfo(row) ?? {};
      const isRecord = kind === 'record';
      return {
        'aria-level': level + 1,
        'aria-expanded': expanded?.toString(),
        'data-kind': isRecord ? undefined : kind,
        '--_level': isRecord ? undefined : level,
      };
    },
  };
}

/** What there is to show. */
interface Look {
  kind: Plan['kind'];
  hasDetails: boolean;
}

export class Toggles {
  readonly #outline: Outline;
  readonly #headsOf: (row: number) => number[];
  #look: Look = { kind: 'flat', hasDetails: false };
  #handles: Pick<SpanHandle, 'remove'>[] = [];
  #firstWidth = -1;
  /** Whether the last press was on a toggle. */
  #isPressed = false;

  constructor(outline: Outline, headsOf: (row: number) => number[]) {
    this.#outline = outline;
    this.#headsOf = headsOf;
  }

  /** A grid that only offers grouping stays a plain grid, and one of groups alone runs no hook for its cells. */
  show(look: Look): void {
    const { hot } = this.#outline;
    const { spans } = hot.kit;
    if (isEqual(look, this.#look) || hot.isDestroyed) return;
    const { kind, hasDetails } = (this.#look = look);
    for (const handle of this.#handles.splice(0)) handle.remove();
    hot.removeHook('afterRenderer', this.#markCell);
    if (hasDetails || kind === 'children' || kind === 'parent') hot.addHook('afterRenderer', this.#markCell);
    if (hasDetails || kind !== 'flat') {
      this.#handles.push({ remove: hot.kit.onWidths(() => this.#noteWidth()) });
      this.#handles.push(spans.describeRows(describeRows(hot)));
    }
    if (kind === 'groups') this.#handles.push(spans.keepInView(this.#headsOf));
  }

  /** Makes room for a toggle in a record's first cell. */
  readonly #markCell = (td: HTMLElement, row: number, col: number): void => {
    const { hot } = this.#outline;
    if (col !== firstColOf(hot) || hot.kit.rows.isAdded(row)) return;
    td.classList.add('htToggle');
    if (this.#look.kind !== 'flat') td.style.setProperty('--_level', String(hot.getRowInfo(row)?.level ?? 0));
  };

  /** Tells the styles how much room there is to indent in. */
  #noteWidth(): void {
    const { hot } = this.#outline;
    const col = firstColOf(hot);
    const width = col < 0 ? 0 : hot.getColWidth(col);
    if (width !== this.#firstWidth) hot.kit.frame.style.setProperty('--_first-width', `${width}px`);
    this.#firstWidth = width;
  }

  /** The header of a row that is no record shows nothing, and a screen reader needs a name for it. */
  nameHeader(row: number, th: HTMLElement): void {
    const { hot } = this.#outline;
    const kind = hot.kit.rows.isAdded(row) && hot.getRowInfo(row)?.kind;
    if (!kind) return;
    const name = th.appendChild(createElement(th, 'span', 'ht-unseen'));
    name.textContent = hot.kit.phrase(kind === 'group' ? 'Group' : kind === 'detail' ? 'Details' : 'Loading…');
  }

  shortcuts(): Shortcut[] {
    const { hot } = this.#outline;
    const callback = (): false | undefined => {
      const active = hot.getSelectedRangeLast()?.highlight;
      if (!active?.isCell() || !this.#work(active)) return undefined;
      return false;
    };
    return [{ keys: [['Enter'], ['Space']], callback, preventDefault: false }];
  }

  /** Selecting the cell may scroll it from under the pointer, so this comes first. */
  beforePress(event: MouseEvent, cell: HTMLElement): void {
    const isPlain = event.button === 0 && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    this.#isPressed =
      isPlain && cell.classList.contains('htToggle') && !isOnControl(event, cell) && this.#isInPadding(event, cell);
  }

  afterPress(event: MouseEvent, at: CellCoords, cell: HTMLElement): void {
    const isOnGroup = this.#outline.hot.getRowInfo(at.row)?.kind === 'group' && at.isCell();
    if (this.#isPressed) this.#isPressed = this.#work(at);
    else if (isOnGroup && event.detail === 2 && !isOnControl(event, cell)) this.#work(at);
  }

  /** Two quick presses of a toggle are no double click on its cell. */
  isOwnEvent(event: Event | undefined): boolean {
    return this.#isPressed && event !== undefined && 'clientX' in event;
  }

  #isInPadding(event: MouseEvent, cell: HTMLElement): boolean {
    const { hot } = this.#outline;
    const box = screenBoxOf(cell);
    const fromStart = hot.isRtl() ? box.right - event.clientX : event.clientX - box.left;
    const padding = parseFloat(hot.rootWindow.getComputedStyle(cell).paddingInlineStart);
    return fromStart <= (padding * box.width) / cell.offsetWidth;
  }

  /** Works the toggle of a cell, and returns whether it has one. Every cell of a group's row does. */
  #work({ row, col }: CellCoords): boolean {
    const outline = this.#outline;
    const { hot } = outline;
    const { kind, expanded } = hot.getRowInfo(row) ?? {};
    if (kind === 'loading') return outline.retry(row);
    if (expanded === undefined || (kind === 'record' && col !== firstColOf(hot))) return false;
    if (expanded) outline.collapse(row);
    else outline.expand(row);
    // Focus is not on the row, so a screen reader would not tell of it.
    hot.kit.announce(hot.kit.phrase(expanded ? 'Collapsed' : 'Expanded'));
    return true;
  }
}
