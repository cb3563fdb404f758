import { createElement, focusedElement, pixels, type Grid, type Overlay, type Portal } from '../../kit/index.js';
import type { CellComment } from './comment.js';

/** A cell by its source indexes. */
export interface Place {
  sourceRow: number;
  sourceCol: number;
}

/** The one box in which a grid's comments are read and written. It stays with its record until it is closed. */
export class CommentBox {
  readonly field: HTMLTextAreaElement;
  /** The cell whose comment shows. */
  place: Place | undefined;
  readonly #hot: Grid;
  readonly #portal: Portal;
  /** Unlike the cell's own element, it is not used again for another cell. */
  readonly #anchor: Overlay;
  readonly #save: (place: Place, changes: CellComment) => void;
  /** What the field was given, to tell what a person has changed. */
  #given = { value: '', width: '', height: '' };

  constructor(hot: Grid, save: (place: Place, changes: CellComment) => void) {
    this.#hot = hot;
    this.#save = save;
    const field = (this.field = createElement(hot.kit.frame, 'textarea', 'ht-comment htCommentTextArea'));
    field.dir = 'auto';
    field.tabIndex = -1;
    this.#portal = hot.kit.createPortal(field);
    this.#anchor = hot.kit.createOverlay();
    field.addEventListener('keydown', (event) => this.#onKeyDown(event));
    // Another window is only a pause.
    field.addEventListener('blur', () => this.hasFocus || this.close());
    // A form around the grid must not take these for a change of its value.
    for (const type of ['input', 'change']) field.addEventListener(type, (event) => event.stopPropagation());
  }

  get hasFocus(): boolean {
    return focusedElement(this.field) === this.field;
  }

  open(place: Place, { value, readOnly, style }: CellComment): void {
    const { field } = this;
    const { kit } = this.#hot;
    this.place = place;
    field.value = String(value ?? '');
    field.readOnly = Boolean(readOnly);
    field.style.width = pixels(style?.width || undefined);
    field.style.height = pixels(style?.height || undefined);
    this.#given = { value: field.value, width: field.style.width, height: field.style.height };
    const cell = kit.describeCell(kit.rows.toVisual(place.sourceRow), kit.cols.toVisual(place.sourceCol));
    field.ariaLabel = kit.phrase('Comment on {cell}', { cell });
    this.follow();
    this.#portal.show(this.#anchor.box, { placement: this.#placement(), gap: 4 });
  }

  /** Catches up with where the cell now is. It closes if the cell no longer shows. */
  follow(): void {
    if (!this.place) return;
    const { rows, cols } = this.#hot.kit;
    const [row, col] = [rows.toVisual(this.place.sourceRow), cols.toVisual(this.place.sourceCol)];
    if (rows.has(row) && cols.has(col) && !rows.isHidden(row) && !cols.isHidden(col)) this.#anchor.show(row, col);
    else this.close();
  }

  /** Hides it, and saves what a person changed unless `discard` is true. */
  close(discard = false): void {
    const { place, hasFocus } = this;
    if (!place) return;
    const changes = discard ? undefined : this.#changes();
    this.place = undefined;
    if (hasFocus) this.#hot.kit.focusField.focus({ preventScroll: true });
    this.#portal.hide();
    this.#anchor.hide();
    if (changes && place.sourceRow >= 0 && place.sourceCol >= 0) this.#save(place, changes);
  }

  remove(): void {
    this.close(this.#hot.isDestroyed);
    this.#portal.remove();
    this.#anchor.remove();
  }

  /** Beside the cell, unless the window is too narrow for that, as a phone's is. */
  #placement(): 'left-start' | 'right-start' | 'bottom-start' {
    if (this.#hot.rootWindow.innerWidth < 600) return 'bottom-start';
    return this.#hot.isRtl() ? 'left-start' : 'right-start';
  }

  #changes(): CellComment | undefined {
    const { value, style, offsetWidth, offsetHeight } = this.field;
    const changes: CellComment = {};
    if (value !== this.#given.value) changes.value = value;
    const isResized = style.width !== this.#given.width || style.height !== this.#given.height;
    if (isResized) changes.style = { width: offsetWidth, height: offsetHeight };
    return Object.keys(changes).length ? changes : undefined;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, isComposing } = event;
    const closes = key === 'Escape' || key === 'Tab' || (key === 'Enter' && (ctrlKey || metaKey));
    if (!closes || isComposing) return;
    // Escape must not also close a dialog around the grid.
    event.preventDefault();
    event.stopPropagation();
    this.close(key === 'Escape');
  }
}
