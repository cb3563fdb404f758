import { Parser } from 'saxen';
import { CHUNK, type ReadJob } from '../../read-job.js';
import { damaged, type Archive, type Part } from './archive.js';

/** As they are written: text in them is still to go through `unescapeXml`. */
export type Attributes = Record<string, string | undefined>;

/** Tags come without their prefixes, since writers choose those and even the namespaces as they like. */
export interface XmlHandler {
  open(name: string, attributes: () => Attributes): void;
  /** `text` is what came since the last opening tag. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const REFERENCE = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g;

function characterOf(whole: string, name?: string, number?: string): string {
  const code = Number(`0${number}`);
  return name ? ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
}

/** The library's own cannot read a reference to an emoji. */
export const unescapeXml = (text = ''): string => (text.includes('&') ? text.replace(REFERENCE, characterOf) : text);

/** What XML cannot hold, such as a control character, stands in a workbook's text as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

const withoutPrefix = (name: string): string => (name.length > 2 ? name.slice(name.indexOf(':') + 1) : name);
const withPlainLineEnds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

function decoderFor([first, second]: Uint8Array): TextDecoder {
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be');
  return new TextDecoder(first === 0xff || second === 0 ? 'utf-16le' : 'utf-8');
}

function createParser(handler: XmlHandler, part: Part): Parser {
  let text = '';
  return new Parser()
    .on('openTag', (name, attributes) => {
      text = '';
      handler.open(withoutPrefix(name), attributes);
    })
    .on('closeTag', (name) => handler.close?.(withoutPrefix(name), text))
    .on('text', (written) => (text += unescapeXml(withPlainLineEnds(written))))
    .on('cdata', (written) => (text += withPlainLineEnds(written)))
    .on('error', (error) => {
      throw damaged(`${part.path} is not well-formed XML (${error.message})`, error);
    });
}

/** Parses the parts of one archive, a piece at a time, with pauses. */
export class XmlReader {
  readonly #total: number;
  #done = 0;

  constructor(
    readonly archive: Archive,
    private readonly reading: ReadJob,
  ) {
    const parts = archive.paths.filter((path) => path.endsWith('.xml')).map((path) => archive.find(path));
    this.#total = parts.reduce((sum, part) => sum + (part?.size ?? 0), 1);
  }

  async parse(part: Part | undefined, handler: XmlHandler): Promise<void> {
    // Some writers leave a part that they have no use for empty.
    if (!part?.size) return;
    const parser = createParser(handler, part);
    let decoder: TextDecoder | undefined;
    let pending = '';
    for (const chunk of this.archive.read(part)) {
      decoder ??= decoderFor(chunk);
      for (let at = 0; at < chunk.length; at += CHUNK) {
        const bytes = chunk.subarray(at, at + CHUNK);
        const text = decoder.decode(bytes, { stream: true });
        // The parser takes a `>` in an attribute for the end of the tag if the rest has not come, so tags go in whole.
        const lastTag = text.lastIndexOf('<');
        if (lastTag >= 0) parser.write(pending + text.slice(0, lastTag));
        pending = lastTag >= 0 ? text.slice(lastTag) : pending + text;
        this.#done += bytes.length;
        await this.reading.pause('unpack', Math.min(this.#done / this.#total, 1));
      }
    }
    parser.write(pending).end();
  }
}
