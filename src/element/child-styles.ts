import { adoptStyles } from '../dom/styles.js';
import unclipped from './unclipped.css?inline';

/** Makes the element's `<style>` and `<link>` children apply inside its shadow root too. */
export class ChildStyles {
  #sheets: CSSStyleSheet[] = [];
  readonly #links = new Map<string, Node>();

  /** Call it after the grid's own styles are in, so that these come later and win. */
  update(root: ShadowRoot): void {
    const children = [...root.host.children];
    const styles = children.filter((child): child is HTMLStyleElement => child.localName === 'style');
    const links = new Map(
      children.filter((child) => child.matches('link[rel~=stylesheet]')).map((link) => [link.outerHTML, link]),
    );
    if (this.#sheets.length)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !this.#sheets.includes(sheet));
    const texts = styles.map(({ media, textContent }) =>
      media ? `@media ${media}{${textContent}}` : (textContent ?? ''),
    );
    // A page's own rules can single out any cell, and then nothing tells whether its text fits.
    this.#sheets = (texts.length || links.size ? texts : [unclipped]).flatMap((css) => adoptStyles(root, css) ?? []);

    for (const [markup, copy] of this.#links)
      if (!links.has(markup) && this.#links.delete(markup)) root.removeChild(copy);
    for (const [markup, link] of links)
      if (!this.#links.has(markup)) this.#links.set(markup, root.appendChild(link.cloneNode()));
  }
}
