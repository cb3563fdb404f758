import { createElement, pixels } from '../../dom/elements.js';
import type { Projection } from '../../view/mounting/mount.js';
import type { Overlay } from '../../view/popups/overlay.js';
import type { Portal } from '../../view/popups/portal.js';
import type { BaseEditor } from './base-editor.js';
import styles from './editor.css?inline';

/** `'container'` lies on the cell and scrolls with it. `'portal'` is a popup in the browser's top layer. */
export type EditorPosition = 'container' | 'portal';

const shownBoxes = new WeakMap<BaseEditor, EditorBox>();

/** @internal */
export function hideBoxOf(editor: BaseEditor): void {
  shownBoxes.get(editor)?.hide();
}

/** Holds an editor's elements, in the page's DOM, and puts them over the edited cell. */
export class EditorBox {
  /** It has the class `ht_editor_visible` while it shows. */
  readonly container: HTMLDivElement;
  readonly #editor: BaseEditor;
  readonly #overlay: Overlay;
  #holder: Projection | Portal;
  readonly #follow = (): void => this.#overlay.show(this.#editor.row, this.#editor.col);

  /** `container` is an element of the editor's own to use as the box. */
  constructor(editor: BaseEditor, container = createElement(editor.hot.rootElement, 'div')) {
    const { kit } = editor.hot;
    this.#editor = editor;
    this.container = container;
    this.#markAsShown(false);
    this.container.dataset.hotInput = '';
    kit.addStyles(styles);
    this.#overlay = kit.createOverlay(true);
    this.#holder = kit.project(this.container, this.#overlay.box);
  }

  /** @internal */
  get isShown(): boolean {
    return shownBoxes.get(this.#editor) === this;
  }

  /** A box exactly on the cell, for a portal to open beside. */
  get anchor(): HTMLElement {
    return this.#overlay.box;
  }

  show(position: EditorPosition = 'container'): void {
    const { hot } = this.#editor;
    const { classList, style } = this.container;
    if ('show' in this.#holder !== (position === 'portal')) {
      this.#holder.remove();
      this.#holder =
        position === 'portal' ? hot.kit.createPortal(this.container) : hot.kit.project(this.container, this.anchor);
    }

    const { top, maxWidth, maxHeight, height } = this.#editor.getEditedCellRect();
    // In the last rows there is more room to grow upwards.
    const growsUp = maxHeight < 3 * height && top > maxHeight;
    style.setProperty('--ht-available-width', pixels(maxWidth));
    style.setProperty('--_room', pixels(growsUp ? top + height : maxHeight));
    classList.toggle('ht-grows-up', growsUp);
    classList.toggle('ht-in-portal', position === 'portal');
    this.#markAsShown(true);
    shownBoxes.set(this.#editor, this);
    this.leaveForm();
    this.#follow();
    hot.addHook('afterViewRender', this.#follow);
    if ('show' in this.#holder) this.#holder.show(this.anchor, { gap: 'cover' });
  }

  hide(): void {
    this.#editor.hot.removeHook('afterViewRender', this.#follow);
    this.#markAsShown(false);
    if (this.isShown) shownBoxes.delete(this.#editor);
    if ('hide' in this.#holder) this.#holder.hide();
    this.#overlay.hide();
    this.leaveForm();
  }

  /** An editor's controls must not submit a form around the grid, add to it, or hold it up while they are hidden. */
  leaveForm(): void {
    for (const control of this.container.querySelectorAll<HTMLInputElement>('input,select,textarea,button'))
      if (control.form?.contains(this.container)) control.setAttribute('form', '');
  }

  remove(): void {
    this.hide();
    this.#holder.remove();
    this.#overlay.remove();
  }

  #markAsShown(isShown: boolean): void {
    // An editor may have assigned a `className` of its own.
    this.container.classList.add('ht-editor');
    this.container.classList.toggle('ht_editor_visible', isShown);
    this.container.classList.toggle('ht_editor_hidden', !isShown);
  }
}
