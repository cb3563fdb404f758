import { createElement } from '../../dom/elements.js';
import { adoptStyles, restoreStyles } from '../../dom/styles.js';

/** Custom content and the place in the grid where it shows. */
export interface Projection {
  /** Shows the content in its place again, if something emptied that place. */
  restore(): void;
  remove(): void;
}

/**
 * Where a grid lives. With a shadow root, the table is in there and custom content stays in the container's light DOM,
 * where the page's CSS and frameworks reach it, and is slotted in. Without one, everything is simply in the container.
 */
export class Mount {
  readonly container: HTMLElement;
  shadowRoot: ShadowRoot | undefined;
  /** The custom content that has a box of its own, as editors do and the content of cells does not. */
  readonly boxes = new Set<Element>();
  readonly #projections = new Map<Node, Projection>();
  readonly #styles = new Set<string>();
  #slots = 0;

  constructor(container: HTMLElement, shadowRoot?: ShadowRoot) {
    this.container = container;
    this.shadowRoot = shadowRoot;
    // A page that replaces the container's children takes the custom content out with them.
    new MutationObserver((records) => {
      for (const { removedNodes } of records)
        for (const node of removedNodes) if (!node.parentNode) this.#projections.get(node)?.restore();
    }).observe(container, { childList: true });
  }

  /** The parent of the table's frame and its bars. A shadow root marks the place for them among its other content. */
  get root(): HTMLElement {
    return this.shadowRoot?.getElementById('table') ?? this.container;
  }

  get document(): Document {
    return this.container.ownerDocument;
  }

  get window(): Window & typeof globalThis {
    return this.document.defaultView ?? (globalThis as Window & typeof globalThis);
  }

  project(content: HTMLElement, place: HTMLElement): Projection {
    let slot: HTMLSlotElement | undefined;
    const restore = (): void => {
      if (this.shadowRoot) {
        slot ??= Object.assign(createElement(place, 'slot'), { name: (content.slot = `ht-${++this.#slots}`) });
        if (content.parentNode !== this.container) this.container.append(content);
      } else {
        slot = void slot?.remove();
      }
      if ((slot ?? content).parentNode !== place) place.append(slot ?? content);
    };
    restore();
    const projection = {
      restore,
      remove: () => {
        this.#projections.delete(content);
        this.boxes.delete(content);
        slot?.remove();
        content.remove();
      },
    };
    this.#projections.set(content, projection);
    if (content.style.display !== 'contents') this.boxes.add(content);
    return projection;
  }

  /** Takes all custom content out of the container. */
  clear(): void {
    for (const projection of this.#projections.values()) projection.remove();
  }

  /** Makes `css` apply to the table and to custom content, wherever the grid is moved. */
  addStyles(css: string): void {
    this.#styles.add(css);
    adoptStyles(this.root, css);
    adoptStyles(this.container, css);
  }

  /** Puts back the style sheets that the page has replaced with its own. Returns whether it had. */
  restoreStyles(): boolean {
    const inPage = restoreStyles(this.container);
    return (this.shadowRoot !== undefined && restoreStyles(this.shadowRoot)) || inPage;
  }

  /** Catches up with a new document, root or `shadowRoot`. */
  refresh(): void {
    for (const css of this.#styles) this.addStyles(css);
    for (const projection of this.#projections.values()) projection.restore();
  }
}
