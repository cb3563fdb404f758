import { adoptStyles } from '../dom/styles.js';

/** Makes the element's `<style>` and `<link>` children apply inside its shadow root too. */
export class ChildStyles {
  #sheets: CSSStyleSheet[] = [];
  readonly #links = new Map<string, Node>();

  /** Call it after the grid's own styles are in, so that these come later and win. */
  update(root: ShadowRoot): void {
    const children = [...root.host.children];
    const styles = children.filter((child): child is HTMLStyleElement => child.localName === 'style');
    if (this.#sheets.length)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !this.#sheets.includes(sheet));
    this.#sheets = styles.flatMap(
      ({ media, textContent }) =>
        adoptStyles(root, media ? `@media ${media}{${textContent}}` : (textContent ?? '')) ?? [],
    );

    const links = new Map(
      children.filter((child) => child.matches('link[rel~=stylesheet]')).map((link) => [link.outerHTML, link]),
    );
    for (const [markup, copy] of this.#links)
      if (!links.has(markup) && this.#links.delete(markup)) root.removeChild(copy);
    for (const [markup, link] of links)
      if (!this.#links.has(markup)) this.#links.set(markup, root.appendChild(link.cloneNode()));
  }
}
