import { Zip, ZipDeflate } from 'fflate';

/** How much text is gathered before it is packed. */
const BUFFER_SIZE = 1 << 17;
/** Higher levels take twice as long for a file that is a few percent smaller. */
const LEVEL = 3;
/** Sizes are written in 32 bits, so more would make a file that nothing can open. */
const MOST_BYTES = 2 ** 32 - 1;

/** A ZIP file that is written a part after another, and each part a piece at a time. */
export class ZipWriter {
  /** The bytes of all parts so far, before packing. */
  size = 0;
  readonly #chunks: Uint8Array[] = [];
  readonly #encoder = new TextEncoder();
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });
  #part: ZipDeflate | undefined;
  #buffer = '';

  startPart(path: string, text = ''): void {
    this.#flush(true);
    this.#part = new ZipDeflate(path, { level: LEVEL });
    this.#zip.add(this.#part);
    this.write(text);
  }

  write(text: string): void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_SIZE) this.#flush(false);
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.#flush(true);
    this.#zip.end();
    const bytes = new Uint8Array(this.#chunks.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }

  #flush(isLast: boolean): void {
    const bytes = this.#encoder.encode(this.#buffer);
    this.size += bytes.length;
    if (this.size > MOST_BYTES)
      throw new RangeError('hot-grid: the workbook comes to more than 4 GB before packing, which is the limit.');
    this.#part?.push(bytes, isLast);
    this.#buffer = '';
  }
}
