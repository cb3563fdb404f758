import type { DOMPurify } from 'dompurify';
import type { CellSettings } from '../api/settings.js';
import { textIn } from '../model/basics/markup.js';

let purifier: DOMPurify | undefined;

/** @internal Hands DOMPurify over, so that not even the first HTML has to wait for it. */
export function usePurifier(shared: DOMPurify): void {
  // The page may use the same module, and what it configures there holds for every caller.
  purifier ??= shared();
}

/** Markup from data must not add to a form around the grid, hold it up, submit it or reset it. */
function keepOutOfForms<Parent extends ParentNode>(content: Parent): Parent {
  for (const control of content.querySelectorAll('button,fieldset,input,object,output,select,textarea'))
    control.setAttribute('form', '');
  const ids = new Set([...content.querySelectorAll('[id]')].map(({ id }) => id));
  for (const label of content.querySelectorAll<HTMLLabelElement>('label[for]'))
    if (!ids.has(label.htmlFor)) label.removeAttribute('for');
  return content;
}

function purify(html: string): Node | string {
  // A style element would reach beyond its own cell.
  const clean = purifier?.sanitize(html, { RETURN_DOM_FRAGMENT: true, FORBID_TAGS: ['style'] });
  return clean ? keepOutOfForms(clean) : '';
}

/**
 * Makes `html` the content of `host`, after `sanitizer` or else DOMPurify has been through it.
 * DOMPurify is loaded when it is first needed, and until then the host is empty. `afterWait` runs when that wait ends.
 * If the load fails, it gets the error, and the host shows the text without its markup.
 */
export function writeHtml(
  host: HTMLElement,
  html: string,
  sanitizer?: CellSettings['sanitizer'],
  afterWait?: (error?: unknown) => void,
): void {
  if (sanitizer != null) {
    const clean = sanitizer ? sanitizer(html) : html;
    if ((clean as Node | null)?.nodeType) host.replaceChildren(clean);
    else host.innerHTML = clean as string;
    if (sanitizer) keepOutOfForms(host);
  } else if (purifier) {
    host.replaceChildren(purify(html));
  } else {
    // If the host is given other content in the meantime, this stand-in is gone and nothing is written.
    // It is no text node, which a text renderer would reuse.
    const standIn = host.ownerDocument.createComment('');
    host.replaceChildren(standIn);
    import('dompurify').then(
      ({ default: loaded }) => {
        usePurifier(loaded);
        standIn.replaceWith(purify(html));
        afterWait?.();
      },
      (error: unknown) => {
        standIn.replaceWith(textIn(html));
        afterWait?.(error);
      },
    );
  }
}
