import { classesIn, createElement, isElement, setAttribute, setText } from '../../dom/elements.js';
import type { Sheet } from '../../model/sheet.js';
import type { Contents } from './contents.js';
import type { DrawnCell } from './drawn.js';
import { rememberFocus } from './keep-focus.js';
import type { OutsideChanges } from './outside-changes.js';

/** Fills `host` with sanitised HTML. */
export type HtmlWriter = (host: HTMLElement, html: string) => void;

/** Draws column headers (`th > .relative > .colHeader`), row headers and the corner. */
export class HeaderPainter {
  focused: DrawnCell | undefined;
  readonly #sheet: Sheet;
  readonly #contents: Contents;
  readonly #outsideChanges: OutsideChanges;
  readonly #writeHtml: HtmlWriter;
  readonly #labels = new WeakMap<DrawnCell, { box: HTMLElement; label: HTMLElement }>();

  constructor(sheet: Sheet, contents: Contents, outsideChanges: OutsideChanges, writeHtml: HtmlWriter) {
    this.#sheet = sheet;
    this.#contents = contents;
    this.#outsideChanges = outsideChanges;
    this.#writeHtml = writeHtml;
  }

  paint(cell: DrawnCell): void {
    const { element: th, row, slot } = cell;
    const restoreFocus = cell === this.focused && cell.change === 'value' ? rememberFocus(th) : undefined;
    cell.reset();
    try {
      if (row.row < -1) this.#paintGroup(cell);
      else if (row.row < 0) this.#paintColumnHeader(cell);
      else this.#paintRowHeader(cell);
      this.#outsideChanges.ignoreSoFar();
      const { hooks } = this.#sheet;
      if (row.row === -1) hooks.run('afterGetColHeader', slot.col, th);
      else if (slot.host) hooks.run('afterGetColGroupHeader', row.row, slot.host.span.col, th);
      else if (row.key >= 0) hooks.run('afterGetRowHeader', row.row, th);
    } catch (error) {
      this.#sheet.report(error, { row: row.row, col: slot.col });
    }
    this.#outsideChanges.collect();
    cell.repair();
    cell.change = undefined;
    restoreFocus?.();
  }

  release(cell: DrawnCell): void {
    this.#contents.release(this.#labels.get(cell)?.label ?? cell.element);
  }

  #paintRowHeader(cell: DrawnCell): void {
    setAttribute(cell.element, 'part', 'row-header');
    const { pinned, row } = cell.row;
    this.#write(cell.element, pinned ? (pinned.header ?? '') : String(this.#sheet.rowHeader(row)));
    this.#contents.sweep(cell.element);
  }

  #paintColumnHeader(cell: DrawnCell): void {
    const sheet = this.#sheet;
    const { element: th, key: sourceCol } = cell;
    if (cell.change !== 'value') this.release(cell);
    const label = this.#bareLabel(cell);
    if (sourceCol < 0) {
      th.part.value = 'column-header corner';
      return setText(label.appendChild(createElement(th, 'span', 'ht-unseen')), sheet.phrase('Row'));
    }

    const { headerClassName, headerRenderer, instance } = sheet.columnProperties(sourceCol);
    dress(cell, 'column-header', classesIn([sheet.settings.headerClassName ?? '', headerClassName ?? '']));
    const text = sheet.columnHeader(cell.slot.col);
    if (headerRenderer) headerRenderer(instance, label, cell.slot.col, text);
    else this.#write(label, text);
    this.#contents.sweep(label);
  }

  /** Where a column is in no group, its cell in that row is blank and no header of its own. */
  #paintGroup(cell: DrawnCell): void {
    const sheet = this.#sheet;
    const { element: th } = cell;
    const group = sheet.spans.groupAt(cell.row.row, cell.slot.col);
    if (cell.change !== 'value') this.release(cell);
    const label = this.#bareLabel(cell);
    th.toggleAttribute('data-group', group !== undefined);
    setAttribute(th, 'role', group?.text || group?.renderer ? 'columnheader' : 'gridcell');
    const kind = cell.key < 0 ? ['corner'] : group ? ['column-group'] : [];
    dress(cell, ['column-header', ...kind].join(' '), classesIn(group?.className));
    if (group?.renderer) group.renderer(sheet.columnProperties(cell.key).instance, label, group.col, group.text);
    else this.#write(label, group?.text ?? '');
    this.#contents.sweep(label);
  }

  /**
   * The label, with whatever hooks added around it taken away. It is not moved, as it may hold focus.
   * What a hook has marked `ht-lasting` stays for the same reason, and is that hook's to update.
   */
  #bareLabel(cell: DrawnCell): HTMLElement {
    const { element: th } = cell;
    let parts = this.#labels.get(cell);
    if (!parts || parts.label.parentNode !== parts.box || parts.box.parentNode !== th || cell.key < 0) {
      this.release(cell);
      parts = { box: createElement(th, 'div', 'relative'), label: createElement(th, 'span', 'colHeader') };
      this.#labels.set(cell, parts);
      parts.box.append(parts.label);
      th.replaceChildren(parts.box);
    }
    const { box, label } = parts;
    const stays = (node: Node): boolean =>
      node === box || node === label || (isElement(node) && node.matches('.ht-lasting'));
    for (const node of [...th.childNodes, ...box.childNodes]) if (!stays(node)) node.remove();
    setAttribute(box, 'class', 'relative');
    setAttribute(label, 'class', 'colHeader');
    return label;
  }

  #write(place: HTMLElement, text: string): void {
    if (!this.#sheet.settings.htmlHeaders || !/[<&]/.test(text)) return setText(place, text);
    const content = this.#contents.claim(place, 'html', (host) => ({ host, html: '' }));
    if (content.html !== text) this.#writeHtml(content.host, (content.html = text));
  }
}

function dress(cell: DrawnCell, parts: string, classes: string[]): void {
  setAttribute(cell.element, 'class', classes.join(' ') || undefined);
  setAttribute(cell.element, 'part', [parts, ...classes].join(' '));
  cell.forgetSelection();
}
