export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML cannot hold or would change, half a surrogate pair, and a `_` that would be taken for the start of a code. */
const NEEDS_CODE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\da-fA-F]{4})/gu;

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** Any text at all, such that a workbook gives it back. */
export function escapeText(text: string): string {
  const codeOf = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeXml(text.replace(NEEDS_CODE, (character) => `_x${codeOf(character)}_`));
}

type Attributes = Record<string, string | number | false | undefined>;

/** Attributes that are `false` or `undefined` are left out. `content` is XML. */
export function element(name: string, attributes: Attributes = {}, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
    .join('');
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

/** Excel refuses a list that is empty. */
export const list = (name: string, items: string[], isCounted = true): string =>
  items.length ? element(name, { count: isCounted && items.length }, items.join('')) : '';

/** A cell's text, with its spaces kept. */
export function textElement(text: string): string {
  return `<t${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ''}>${escapeText(text)}</t>`;
}
