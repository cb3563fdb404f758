const TEXT_CHANGES = { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-label'] };

/**
 * The name that `aria-labelledby` or a `<label>` gives the element. Neither reaches into a shadow root, or to the table
 * and the field that need the name, so it is passed on as text.
 */
export class Labels {
  readonly #element: HTMLElement;
  readonly #internals: ElementInternals;
  readonly #observer: MutationObserver;
  readonly #onChange: () => void;
  #name: string | undefined;

  constructor(element: HTMLElement, internals: ElementInternals, onChange: () => void) {
    this.#element = element;
    this.#internals = internals;
    this.#onChange = onChange;
    // A label may be around the grid, whose cells change at every scroll.
    this.#observer = new MutationObserver(
      (records) => records.every(({ target }) => element.contains(target)) || this.check(),
    );
    // Nothing tells of a label that is added later, and the name matters most when focus comes.
    element.addEventListener('focusin', () => this.check());
    // A label passes its click on, and would pass focus only to an element that can have it.
    element.addEventListener('click', (event) => {
      if (event.composedPath()[0] === element && internals.labels.length) element.focus();
    });
  }

  /** Gives the name, and watches the elements that it comes from. */
  read(): string | undefined {
    const sources = this.#element.isConnected ? this.#sources() : [];
    this.release();
    for (const source of sources) this.#observer.observe(source, TEXT_CHANGES);
    const text = sources.map((source) => this.#textOf(source)).join(' ');
    return (this.#name = text.replace(/\s+/g, ' ').trim() || undefined);
  }

  check(): void {
    if (this.#name !== this.read()) this.#onChange();
  }

  release(): void {
    this.#observer.disconnect();
  }

  /** As in ARIA, `aria-labelledby` wins over `aria-label`, and that over a `<label>`. */
  #sources(): readonly Node[] {
    const element = this.#element;
    const root = element.getRootNode() as Document | ShadowRoot;
    const ids = element.getAttribute('aria-labelledby')?.match(/\S+/g);
    const named = ids?.flatMap((id) => root.getElementById(id) ?? []) ?? element.ariaLabelledByElements;
    if (named?.length) return named;
    return element.ariaLabel ? [] : [...this.#internals.labels];
  }

  #textOf(node: Node, isPart = false): string {
    if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
    if (node.nodeType !== node.ELEMENT_NODE) return '';
    const element = node as Element;
    if (element === this.#element) return isPart ? '' : (element.ariaLabel ?? '');
    if (isPart && element.matches('[aria-hidden=true],[hidden],style,script')) return '';
    const own = element.ariaLabel ?? element.getAttribute('alt');
    return own ?? [...element.childNodes].map((child) => this.#textOf(child, true)).join('');
  }
}
