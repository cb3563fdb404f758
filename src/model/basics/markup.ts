// Reads HTML as text. It never becomes DOM, so it runs nothing, fetches nothing, needs no Trusted Types policy and
// works in Node. Sorting and search ask for every cell of a column, so it makes one pass and never looks back.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { characterReferenceInvalid } from 'character-reference-invalid';

/** A tag, with its name in small letters. */
export interface HtmlTag {
  name: string;
  isEnd: boolean;
  attributes: string;
}

/** The names of HTML 4 are those that editors and mail programs write. All of HTML 5 would be eight times the download. */
const CHARACTERS = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));
const REFERENCE = /&(?:#(\d+);?|#x([\da-f]+);?|([a-z][a-z\d]*)(;?))/gi;
const LAST_CODE_POINT = 0x10ffff;
/** Any but a lone plain space, which needs no replacing. */
const WHITE_SPACE = /\s{2,}|[^\S ]/g;
/** Spaces that only differ in width, or in not breaking. People who search for them type a plain one. */
const SPECIAL_SPACES = /[\u00a0\u2002\u2003\u2009]/g;

const COMMENT = /<!--[^]*?(?:-->|$)|<[!?][^<>]*>/;
const UNSHOWN = /<(style|script|title|template)(?=[\s/>])[^]*?(?:<\/\1\s*>|$)/;
/** It has up to 100 attributes. Without a limit, each `<` in a long run of them would read on to the run's end. */
const TAG = /<(\/?)([a-z][\w:-]*)(?![\w:-])((?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>=]+(?![^<>=])){0,201})>/;
/** A `<` that starts none of the above is text, as in `a < b`. */
const TEXT = /([^][^<]*)/;
const TOKENS = new RegExp([COMMENT, UNSHOWN, TAG, TEXT].map(({ source }) => source).join('|'), 'gi');
const BLOCKS = /^(?:p|div|li|ul|ol|dl|dt|dd|h[1-6]|pre|blockquote|section|article|figure|hr|table|tr)$/;

function characterAt(code: number): string {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (isSurrogate || code > LAST_CODE_POINT) return '\ufffd';
  // Browsers read 128 to 159 as Windows-1252, so `&#150;` is a dash.
  return characterReferenceInvalid[code] ?? String.fromCodePoint(code);
}

function decodeReference(whole: string, decimal?: string, hex?: string, name = '', semicolon = ''): string {
  if (!name) return characterAt(Number(decimal ?? `0x${hex}`));
  const character = CHARACTERS.get(name);
  // Only the oldest names, those of Latin-1, may do without their semicolon.
  return character && (semicolon || (character <= '\xff' && name !== 'apos')) ? character : whole;
}

/** The text that a run of HTML without tags shows. */
function decodeText(html: string): string {
  const text = html.replace(WHITE_SPACE, ' ');
  return text.includes('&') ? text.replace(REFERENCE, decodeReference).replace(SPECIAL_SPACES, ' ') : text;
}

/** Whether an element starts and ends a line. */
export const isBlockTag = (name: string): boolean => BLOCKS.test(name);

/** Goes through the tags and the decoded text of `html`. Comments, scripts and styles are passed over. */
export function scanHtml(html: string, onTag: (tag: HtmlTag) => void, onText: (text: string) => void): void {
  // `matchAll` would copy the pattern for every cell.
  TOKENS.lastIndex = 0;
  for (let token = TOKENS.exec(html); token; token = TOKENS.exec(html)) {
    const [, , slash, name, attributes, text] = token;
    if (text) onText(decodeText(text));
    else if (name) onTag({ name: name.toLowerCase(), isEnd: slash === '/', attributes });
  }
}

/** The text that `html` shows, on one line. */
export function textIn(html: string): string {
  if (!html.includes('<')) return decodeText(html).trim();
  let shown = '';
  const keepWordsApart = ({ name }: HtmlTag): void => {
    if (name === 'br' || name === 'td' || name === 'th' || isBlockTag(name)) shown += ' ';
  };
  scanHtml(html, keepWordsApart, (text) => (shown += text));
  return shown.replace(/ {2,}/g, ' ').trim();
}
