import { badValue, checkLimit } from '../../kit/index.js';
import type { ReadJob } from '../read-job.js';
import { decode } from './decode.js';
import { download } from './response.js';
import { startsWith } from './signatures.js';

export type BinaryInput = Uint8Array | ArrayBuffer | Blob | Response;
export type TableInput = string | BinaryInput;

interface Bytes {
  bytes: Uint8Array;
  mediaType: string;
}

/** `expected` says what the input could have been, for the error. */
export async function bytesOf(input: BinaryInput, reading: ReadJob, expected: string): Promise<Bytes> {
  // Not `instanceof`: the input may come from another window.
  const tag = Object.prototype.toString.call(input).slice(8, -1);
  if (tag === 'Response') {
    const response = input as Response;
    const body = await download(response, reading);
    return { bytes: new Uint8Array(await body.arrayBuffer()), mediaType: response.headers.get('content-type') ?? '' };
  }
  if (tag === 'Blob' || tag === 'File') {
    const blob = input as Blob;
    checkLimit('bytes', blob.size, 'the file');
    return { bytes: new Uint8Array(await blob.arrayBuffer()), mediaType: blob.type };
  }
  if (tag !== 'Uint8Array' && tag !== 'ArrayBuffer') throw badValue('input', input, expected);
  const bytes = tag === 'ArrayBuffer' ? new Uint8Array(input as ArrayBuffer) : (input as Uint8Array);
  checkLimit('bytes', bytes.length, 'the file');
  return { bytes, mediaType: '' };
}

/** A file that has arrived, for a reader to take as bytes or as text. */
export class OpenFile {
  #text: string | undefined;

  static async from(input: TableInput, reading: ReadJob): Promise<OpenFile> {
    if (typeof input === 'string') {
      checkLimit('bytes', input.length, 'the text');
      return new OpenFile(input, '', reading);
    }
    const { bytes, mediaType } = await bytesOf(input, reading, 'a string, a Uint8Array, a Blob or a Response');
    return new OpenFile(bytes, mediaType, reading);
  }

  private constructor(
    private content: string | Uint8Array,
    private readonly mediaType: string,
    private readonly reading: ReadJob,
  ) {}

  startsWith(signature: string): boolean {
    return typeof this.content !== 'string' && startsWith(this.content, signature);
  }

  bytes(): Uint8Array {
    if (typeof this.content !== 'string') return this.content;
    throw badValue('input', this.content, `bytes, for the format "${this.reading.options.format}"`);
  }

  async text(): Promise<string> {
    this.#text ??= await decode(this.content, this.mediaType, this.reading);
    // The bytes can be freed now, unless someone may want to try another encoding.
    if (!this.reading.guessedEncoding) this.content = this.#text;
    this.reading.characters = this.#text.length;
    return this.#text;
  }
}
