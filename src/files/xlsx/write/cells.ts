import type { StoredFormula } from './formulas.js';
import { StyleTable, type Look } from './styles.js';
import type { Content } from './values.js';
import { element, escapeText, textElement } from './xml.js';
import { formatCount } from '../../wording.js';

const LONGEST_TEXT = 32_767;
/** Shared texts wait in memory until the end, and a `Map` has room for only 16 million. The rest go in their cells. */
const MOST_SHARED_TEXTS = 1_000_000;

/** Writes cells, and gathers the texts and the styles that they refer to. */
export class CellWriter {
  readonly styles = new StyleTable();
  readonly strings = new Map<string, number>();
  /** Addresses are optional, and a third of a sheet's size. But some simple readers need them. */
  writesAddresses = true;

  /** Text is always written as text, so `=1+1` cannot become a formula. */
  toXml(address: string, { value, format, isError }: Content, look: Look, formula?: StoredFormula): string {
    const isText = typeof value === 'string';
    // A formula in a cell that is marked as text stops working once it is edited.
    const code = formula && isText ? undefined : format;
    const wraps = isText && value.includes('\n');
    const style = code || wraps || look !== 'plain' ? ` s="${this.styles.idOf(code, look, wraps)}"` : '';
    const start = this.writesAddresses ? `<c r="${address}"${style}` : `<c${style}`;
    const attributes = formula?.isArray ? { t: 'array', ref: address } : {};
    const written = formula ? element('f', attributes, escapeText(formula.text)) : '';

    if (value === null) return style || written || !this.writesAddresses ? `${start}>${written}</c>` : '';
    if (typeof value === 'number') return `${start}>${written}<v>${value}</v></c>`;
    if (typeof value === 'boolean') return `${start} t="b">${written}<v>${Number(value)}</v></c>`;
    if (value.length > LONGEST_TEXT) {
      const [length, most] = [value.length, LONGEST_TEXT].map(formatCount);
      throw new RangeError(
        `hot-grid: the text for ${address} has ${length} characters, and a workbook's limit is ${most}.`,
      );
    }
    if (isError || written) return `${start} t="${isError ? 'e' : 'str'}">${written}<v>${escapeText(value)}</v></c>`;
    if (this.strings.size >= MOST_SHARED_TEXTS && !this.strings.has(value))
      return `${start} t="inlineStr"><is>${textElement(value)}</is></c>`;
    return `${start} t="s"><v>${this.#numberOf(value)}</v></c>`;
  }

  #numberOf(text: string): number {
    let number = this.strings.get(text);
    if (number === undefined) {
      number = this.strings.size;
      this.strings.set(text, number);
    }
    return number;
  }
}
