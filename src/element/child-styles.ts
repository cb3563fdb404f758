import { adoptStyles, dropStyles } from '../dom/styles.js';
import unclipped from './unclipped.css?inline';

const QUOTED = `"[^"]*"|'[^']*'`;
/** A comment, which is passed over, or an import. Its URL may have a semicolon, as those of web fonts often do. */
const IMPORT = new RegExp(`(/\\*[^]*?\\*/)|@import\\s*(${QUOTED}|url\\((${QUOTED}|[^)"'])*\\))[^;{}]*;?`, 'gi');

function rulesOf({ media, textContent }: HTMLStyleElement): string {
  const css = (textContent ?? '').replace(IMPORT, (found, comment?: string) => (comment ? found : ''));
  return media ? `@media ${media}{${css}}` : css;
}

/** Makes the element's `<style>` and `<link>` children apply inside its shadow root too. */
export class ChildStyles {
  #sheets: CSSStyleSheet[] = [];
  /** Copies of the children that load a sheet, by their markup. A constructed sheet cannot load another. */
  readonly #copies = new Map<string, Node>();

  /** Call it after the grid's own styles are in, so that these come later and win. */
  update(root: ShadowRoot): void {
    const children = [...root.host.children];
    const styles = children.filter((child): child is HTMLStyleElement => child.localName === 'style');
    const loading = children.filter((child) =>
      child.localName === 'style' ? /@import/i.test(child.textContent ?? '') : child.matches('link[rel~=stylesheet]'),
    );
    dropStyles(root, this.#sheets);
    // A page's own rules can single out any cell, and then nothing tells whether its text fits.
    const texts = styles.length || loading.length ? styles.map(rulesOf) : [unclipped];
    this.#sheets = texts.flatMap((css) => adoptStyles(root, css) ?? []);

    const wanted = new Map(loading.map((child) => [child.outerHTML, child]));
    for (const [markup, copy] of this.#copies)
      if (!wanted.has(markup) && this.#copies.delete(markup)) root.removeChild(copy);
    for (const [markup, child] of wanted)
      if (!this.#copies.has(markup)) this.#copies.set(markup, root.appendChild(child.cloneNode(true)));
  }
}
