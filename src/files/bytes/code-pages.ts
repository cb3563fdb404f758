// Guesses the code page of a text that is not UTF-8. The library knows which letters are common in each language, but
// it is made for prose, and a table has few words. So a code page under which they are not spelled as words are is out.
import { analyse } from 'chardet';
import { languagesSpelling } from './alphabets.js';

const WESTERN = 'windows-1252';
/** On a tie the first wins. Korean is also valid as Chinese, but Chinese is seldom valid as Korean. */
const CODE_PAGES = [
  WESTERN,
  'windows-1251',
  'shift_jis',
  'euc-kr',
  'gbk',
  'big5',
  'euc-jp',
  'windows-1250',
  'windows-1254',
  'windows-1253',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-874',
  'koi8-r',
];
/** The library names a standard where a text has none of the characters that Windows added to it. */
const CODE_PAGE_BY_NAME: Record<string, string> = {
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
  gb18030: 'gbk',
};
/** How much surer, of 100, the library has to be of a rare code page than of a common one. */
const COMMON_LEAD = 15;
const COMMON_CODE_PAGES = ['windows-1251', 'shift_jis', 'euc-kr', 'gbk'];
/** What the letters of Turkish and of Central Europe turn into when they are read as Western ones. */
const RARE_IN_THE_WEST = /[ýþðšžÝÞÐŠŽŸ]|[ì£]\p{L}|\p{L}{2}(?<!\b[cdkm]m)[³¹¿]|õ(?!e)|(?<!\p{L})è\p{L}/gu;
const SAMPLE_SIZE = 1 << 14;
const MOST_SEARCHED = 1 << 24;
const SPACE = 0x20;
/** No code page has a byte below this as the second half of a character. */
const FIRST_WORD_BYTE = 0x40;

const OTHER_ALPHABET = '[\\p{sc=Cyrl}\\p{sc=Grek}\\p{sc=Hebr}\\p{sc=Arab}\\p{sc=Thai}]';
const ODD_SPELLINGS = [
  // What is no character, and signs that text does not have.
  '[\\ufffd\\x80-\\x9f\\p{Co}\\u2500-\\u25ff¤¦¨¯¸ˆ˜ˇ˘˙˛˝‡†‰ƒ¬]',
  // Two alphabets in one word, or a lone Chinese character among Latin letters.
  `[a-zA-Z]${OTHER_ALPHABET}|${OTHER_ALPHABET}[a-zA-Z]`,
  '[a-z][\\p{sc=Han}\\p{sc=Hang}](?![^\\0-\\x7f])|(?<![^\\0-\\x7f])[\\p{sc=Han}\\p{sc=Hang}][a-z]',
  // A capital or a sign inside a word, and a word of nothing but accents.
  '(?![a-z][A-Z])\\p{Ll}\\p{Lu}|\\p{Lu}{2}(?<![A-Z])\\p{Ll}',
  '\\p{L}[£¥§©«®°±²³¶¹»¼½¾¿¡×÷‚„]\\p{L}',
  '[\\xc0-\\u017f]{4}|(?<!\\p{L})[\\xc0-\\u017f]{2,3}(?!\\p{L})',
  // Half-width kana, as which Shift JIS takes most single bytes.
  '[\\uff61-\\uff9f]',
];
const ODD = new RegExp(ODD_SPELLINGS.join('|'), 'gu');
/** Korean has done without Chinese characters for long. */
const ODD_IN_KOREAN = /[^\0-\x7f\uac00-\ud7af]/gu;

/** The words that have a byte beyond ASCII, with a space after each. */
function sampleWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const last = Math.min(bytes.length, first + MOST_SEARCHED);
  for (let at = first; at < last && sample.length < SAMPLE_SIZE; at++) {
    if (bytes[at] < 0x80) continue;
    while (bytes[at - 1] >= FIRST_WORD_BYTE) at--;
    for (; bytes[at] >= FIRST_WORD_BYTE && sample.length < 2 * SAMPLE_SIZE; at++) sample.push(bytes[at]);
    sample.push(SPACE);
  }
  return Uint8Array.from(sample);
}

// Node 20 reads Windows-1252 as Latin-1, unless it is a stream.
const textAs = (codePage: string, bytes: Uint8Array): string =>
  new TextDecoder(codePage).decode(bytes, { stream: true });

function countOddSpellings(sample: Uint8Array, codePage: string): number {
  const text = textAs(codePage, sample);
  return (text.match(ODD)?.length ?? 0) + (codePage === 'euc-kr' ? (text.match(ODD_IN_KOREAN)?.length ?? 0) : 0);
}

/** The library tells the Latin code pages apart by language, which a list of names does not have. */
function looksWestern(text: string, fitsOtherAlphabet: boolean): boolean {
  const isIcelandic = /[ðþ]/i.test(text) && /[áíóúæ]/.test(text);
  const words = text.split(' ').length;
  // A Western list may have a foreign name or two, but then its other names are in no foreign alphabet.
  const mostRare = fitsOtherAlphabet ? 0 : Math.max(1, words / 20);
  return isIcelandic || (text.match(RARE_IN_THE_WEST)?.length ?? 0) <= mostRare;
}

function likeliestOf(codePages: string[], sample: Uint8Array): string | undefined {
  const matches = analyse(sample);
  const score = (codePage: string): number => {
    const match = matches.find(
      ({ name }) => (CODE_PAGE_BY_NAME[name.toLowerCase()] ?? name.toLowerCase()) === codePage,
    );
    return (match?.confidence ?? 0) + (COMMON_CODE_PAGES.includes(codePage) ? COMMON_LEAD : 0);
  };
  return codePages.toSorted((a, b) => score(b) - score(a))[0];
}

/** A label for `TextDecoder`. `locales` are those of the person who opens the file, the likeliest first. */
export function guessCodePage(bytes: Uint8Array, locales: readonly string[] = []): string {
  const sample = sampleWords(bytes);
  const oddities = CODE_PAGES.map((codePage) => countOddSpellings(sample, codePage));
  // Real text has a few too.
  const most = Math.min(...oddities) + Math.floor(sample.length / 200);
  const candidates = CODE_PAGES.filter((_, index) => oddities[index] <= most);
  const languagesOf = (codePage: string): string[] => languagesSpelling(textAs(codePage, sample), codePage);
  const spelled = candidates.filter((codePage) => languagesOf(codePage).length > 0);

  for (const locale of locales) {
    const [language] = locale.toLowerCase().split('-');
    const own = spelled.find((codePage) => languagesOf(codePage).includes(language));
    if (own) return own;
  }
  if (candidates[0] === WESTERN && looksWestern(textAs(WESTERN, sample), spelled.length > 0)) return WESTERN;
  const others = candidates.filter((codePage) => codePage !== WESTERN);
  // Words of another script are all beyond ASCII, and may fit a Latin alphabet by chance.
  const isLatin = /[a-z]{2}/i.test(textAs(WESTERN, sample));
  return likeliestOf(isLatin && spelled.length ? spelled : others, sample) ?? WESTERN;
}
