import type { RendererFunction } from '../../api/cells.js';
import type { CellProperties } from '../../api/settings.js';
import { classesIn, setAttribute, setText } from '../../dom/elements.js';
import type { CellPlace } from '../../model/settings/cascade.js';
import { endDrawing } from '../../model/settings/drawing.js';
import { messageOf } from '../../model/basics/errors.js';
import { anchorOf } from '../../model/selection/area.js';
import type { Sheet } from '../../model/sheet.js';
import { isEmpty } from '../../model/basics/values.js';
import { widthInDigits } from './clipping.js';
import type { Contents } from './contents.js';
import type { DrawnCell } from './drawn.js';
import { rememberFocus } from './keep-focus.js';
import type { OutsideChanges } from './outside-changes.js';

export type RendererOf = (cellProperties: CellProperties) => RendererFunction;

/** Runs the renderer of a cell, and sees to it that nothing of one cell is left in the next. */
export class CellPainter {
  /** The cell that holds focus during this draw. */
  focused: DrawnCell | undefined;
  readonly #sheet: Sheet;
  readonly #contents: Contents;
  readonly #outsideChanges: OutsideChanges;
  readonly #rendererOf: RendererOf;

  constructor(sheet: Sheet, contents: Contents, outsideChanges: OutsideChanges, rendererOf: RendererOf) {
    this.#sheet = sheet;
    this.#contents = contents;
    this.#outsideChanges = outsideChanges;
    this.#rendererOf = rendererOf;
  }

  paint(cell: DrawnCell): void {
    const { element: td } = cell;
    const restoreFocus = cell === this.focused && cell.change === 'value' ? rememberFocus(td) : undefined;
    try {
      this.#render(cell);
      // A renderer that reuses children may have drawn into the content of the one before it, which is now gone.
      if (this.#contents.sweep(td) && !td.firstChild) this.#render(cell);
    } catch (error) {
      this.#fail(cell, error);
      this.#sheet.report(error, cell.coords);
    }
    cell.change = undefined;
    restoreFocus?.();
  }

  release(cell: DrawnCell): void {
    if (cell.properties) endDrawing(cell.properties);
    this.#contents.release(cell.element);
  }

  #render(cell: DrawnCell): void {
    const sheet = this.#sheet;
    const { element: td } = cell;
    const place = placeOf(cell);
    const { visualRow: row, visualCol: col } = place;
    const { pinned } = cell.row;
    if (cell.properties) endDrawing(cell.properties);
    cell.reset();
    cell.textWidth = Infinity;
    const properties = pinned
      ? sheet.cascade.ofAddedCell(sheet.column(place.col), place, {
          key: pinned,
          settings: (at) => pinned.settings?.(at),
        })
      : sheet.propertiesAt(place);
    cell.properties = properties;
    const { instance, prop, valueFormatter } = properties;
    const renderer = this.#rendererOf(properties);
    const stored = (pinned ? pinned.value?.(place.col) : sheet.value(place.row, place.col)) ?? null;
    const shown = sheet.hooks.has('beforeValueRender')
      ? sheet.hooks.modify('beforeValueRender', stored, properties)
      : stored;
    const value = valueFormatter ? valueFormatter(shown, properties) : shown;

    this.#clearForeignContent(cell, renderer);
    cell.renderer = renderer;
    cell.classes = classesOf(properties, renderer, isEmpty(value));
    mark(cell, cell.classes, properties);

    this.#outsideChanges.ignoreSoFar();
    const isHooked = !pinned && (sheet.hooks.has('beforeRenderer') || sheet.hooks.has('afterRenderer'));
    if (isHooked) sheet.hooks.run('beforeRenderer', td, row, col, prop, value, properties);
    const draw = (): unknown => renderer(instance, td, row, col, prop, value, properties);
    // Built-ins change no setting, and are spared the looking.
    if (renderer.drawsText || pinned) draw();
    else if (sheet.keepAssigned(properties, draw))
      followSettings(cell, classesOf(properties, renderer, isEmpty(value)), properties);
    if (isHooked) sheet.hooks.run('afterRenderer', td, row, col, prop, value, properties);
    this.#outsideChanges.collect();
    cell.repair(cell.classes);
    // Others' code may draw more at any time.
    if (renderer.drawsText && !isHooked && !cell.changedOutside) cell.textWidth = widthInDigits(td.textContent ?? '');
  }

  /** Children are left for a renderer to reuse only if it made them for this column, and nobody has used them. */
  #clearForeignContent(cell: DrawnCell, renderer: RendererFunction): void {
    const { element: td, change, isUsed } = cell;
    const isSameCell = change === 'value';
    if (isSameCell && isUsed) return;
    // Stateful content has a key of its own, which says whether the next renderer can take it over.
    const isForeign = change === 'column' || (renderer !== cell.renderer && !this.#contents.has(td));
    if (!isUsed && !(isForeign && cell.renderer)) return;
    if (isUsed || !this.#contents.has(td)) {
      this.#contents.release(td);
      td.replaceChildren();
    }
    cell.isUsed = false;
  }

  #fail(cell: DrawnCell, error: unknown): void {
    const { element: td } = cell;
    this.#contents.release(td);
    this.#outsideChanges.collect();
    cell.reset();
    cell.changedOutside = new Set(['class', 'part', 'title']);
    cell.forgetSelection();
    cell.renderer = () => {};
    td.className = td.part.value = 'htError';
    td.title = messageOf(error);
    setText(td, this.#sheet.phrase('#ERROR'));
  }
}

/** The cell whose value it shows. */
function placeOf({ row, key, slot: { col, host } }: DrawnCell): CellPlace {
  if (!host) return { row: row.key, col: key, visualRow: row.row, visualCol: col };
  const anchor = anchorOf(host.span);
  return { row: host.sourceRow, col: host.sourceCol, visualRow: anchor.row, visualCol: anchor.col };
}

function classesOf(properties: CellProperties, renderer: RendererFunction, isBlank: boolean): string {
  const { className } = properties;
  let classes = renderer.className ?? '';
  if (className) classes += ` ${typeof className === 'string' ? className : className.join(' ')}`;
  if (properties.readOnly) classes += ` ${properties.readOnlyCellClassName}`;
  if (properties.valid === false) classes += ` ${properties.invalidCellClassName}`;
  if (isBlank && properties.placeholder) classes += ` ${properties.placeholderCellClassName}`;
  if (properties.validating) classes += ' htPending';
  if (!properties.wordWrap) classes += ' htNoWrap';
  return classes;
}

/** Catches up with a renderer that assigned to its cell's settings. */
function followSettings(cell: DrawnCell, classes: string, { readOnly }: CellProperties): void {
  const { element: td } = cell;
  if (classes === cell.classes) return;
  for (const list of [td.classList, td.part]) list.remove(...classesIn(cell.classes));
  td.classList.add(...classesIn((cell.classes = classes)));
  td.ariaReadOnly = readOnly ? 'true' : null;
}

function mark(cell: DrawnCell, classes: string, properties: CellProperties): void {
  const { readOnly, valid, invalidReason, validating, isBusy, ownPart } = properties;
  const hasStates = Boolean(readOnly || valid === false || validating || isBusy);
  const marks = !hasStates ? classes : `${classes}\n${readOnly}\n${valid}\n${invalidReason}\n${ownPart}`;
  if (marks === cell.marks) return;
  const { element: td } = cell;
  cell.marks = marks;
  cell.forgetSelection();
  setAttribute(td, 'class', classes.trim() || undefined);
  td.setAttribute('part', `cell ${classes} ${ownPart ?? ''}`.trim());
  if (!hasStates && !cell.hasStates) return;
  cell.hasStates = hasStates;
  setAttribute(td, 'aria-readonly', readOnly ? 'true' : undefined);
  setAttribute(td, 'aria-busy', validating || isBusy ? 'true' : undefined);
  setAttribute(td, 'aria-invalid', valid === false ? 'true' : undefined);
  setAttribute(td, 'title', valid === false ? invalidReason : undefined);
}
