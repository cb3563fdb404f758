import createPurifier, { type DOMPurify } from 'dompurify';
import type { CellSettings } from '../api/settings.js';

let purifier: DOMPurify | undefined;

/** Makes `html` the content of `host`, after `sanitizer` or else DOMPurify has been through it. */
export function writeHtml(host: HTMLElement, html: string, sanitizer?: CellSettings['sanitizer']): void {
  if (sanitizer === undefined || sanitizer === null) {
    purifier ??= createPurifier(globalThis as unknown as Window & typeof globalThis);
    // A style element would reach beyond its own cell.
    return host.replaceChildren(purifier.sanitize(html, { RETURN_DOM_FRAGMENT: true, FORBID_TAGS: ['style'] }) ?? '');
  }
  const clean = sanitizer ? sanitizer(html) : html;
  if ((clean as Node | null)?.nodeType) host.replaceChildren(clean);
  else host.innerHTML = clean as string;
}
