import { html, type TemplateResult } from 'lit';
import type { Kit } from '../../kit/index.js';

/** The offer to read a file again in another encoding than was guessed. */
export interface EncodingChoice {
  current: string;
  locale: string | undefined;
  /** Reading again would drop edits, so the offer ends with the first. */
  isOpen(): boolean;
  choose(encoding: string): void;
}

/** Each with a script or a language that people know it by, which the browser names in theirs. */
const ENCODINGS = {
  'windows-1252': ['en', 'de', 'fr'],
  'windows-1250': ['pl', 'cs', 'hu'],
  'windows-1257': ['lt', 'lv', 'et'],
  'windows-1254': ['tr'],
  'windows-1258': ['vi'],
  'windows-1251': ['Cyrl'],
  'koi8-r': ['Cyrl'],
  ibm866: ['Cyrl'],
  'windows-1253': ['el'],
  'windows-1255': ['he'],
  'windows-1256': ['ar'],
  'windows-874': ['th'],
  shift_jis: ['ja'],
  'euc-jp': ['ja'],
  gbk: ['zh-Hans'],
  big5: ['zh-Hant'],
  'euc-kr': ['ko'],
  macintosh: [],
  'utf-8': [],
};

function labelOf(encoding: string, codes: string[], locale: string | undefined): string {
  const nameOf = (code: string): string | undefined =>
    new Intl.DisplayNames(locale, { type: /^[A-Z]/.test(code) ? 'script' : 'language' }).of(code);
  return codes.length ? `${codes.map(nameOf).join(', ')} (${encoding})` : encoding;
}

export function encodingChooser({ current, choose, locale }: EncodingChoice, kit: Kit): TemplateResult {
  const options = Object.entries(ENCODINGS).map(
    ([encoding, codes]) =>
      html`<option value=${encoding} ?selected=${encoding === current}>${labelOf(encoding, codes, locale)}</option>`,
  );
  return html`
    <label>
      ${kit.phrase('Encoding')}
      <select @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
        ${options}
      </select>
    </label>
  `;
}
