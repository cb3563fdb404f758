import type { Part } from './archive.js';
import { unescapeText, type XmlReader } from './xml.js';

/** Gathers a text from its runs, each of which may have another font. */
export class TextRuns {
  #text = '';
  /** Japanese text may come with its pronunciation, which is no part of it. */
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 't' && !this.#isPhonetic) this.#text += text;
  }

  take(): string {
    const text = unescapeText(this.#text);
    this.#text = '';
    return text;
  }
}

/** The texts that cells refer to by number. */
export async function readSharedStrings(part: Part | undefined, xml: XmlReader): Promise<string[]> {
  const strings: string[] = [];
  const runs = new TextRuns();
  await xml.parse(part, {
    open: (name) => runs.open(name),
    close: (name, text) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}
