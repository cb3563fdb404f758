// The parts of a ZIP file, in any order and a piece at a time, so that no sheet's XML is ever whole in memory.
// fflate's own readers do only one or the other.
import { Inflate } from 'fflate';
import { checkLimit } from '../../../kit/index.js';
import type { ReadJob } from '../../read-job.js';
import { fileError } from '../../wording.js';
import { crc32 } from './crc32.js';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In a field of 32 bits, this says that the number is in the ZIP64 record. */
const IN_ZIP64 = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const [STORED, DEFLATED] = [0, 8];
/** It unpacks to a thousand times that at the most. */
const PACKED_CHUNK = 1 << 14;
const UNPACKED_SO_FAR = 'the part of the workbook unpacked so far';

export interface Part {
  path: string;
  size: number;
  packedSize: number;
  offset: number;
  method: number;
  checksum: number;
  isEncrypted: boolean;
}

export function damaged(reason: string, cause?: unknown): Error {
  return fileError('the workbook is damaged or cut short: {reason}.', { reason }, { cause });
}

/** Writers disagree on case, on the direction of slashes and on a leading one. */
const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

export class Archive {
  readonly #parts = new Map<string, Part>();
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #unpacked = 0;

  constructor(
    bytes: Uint8Array,
    private readonly reading: Pick<ReadJob, 'warn'>,
  ) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      let at = this.#findDirectory();
      while (this.#long(at) === DIRECTORY_ENTRY) at = this.#addPart(at);
    } catch (cause) {
      throw fileError('the file is a workbook (.xlsx) or a ZIP archive that is damaged or cut short.', {}, { cause });
    }
    checkLimit('bytes', this.size, 'the unpacked workbook');
  }

  /** In small letters. */
  get paths(): string[] {
    return [...this.#parts.keys()];
  }

  /** All parts together, unpacked. */
  get size(): number {
    return [...this.#parts.values()].reduce((sum, { size }) => sum + size, 0);
  }

  find(path: string): Part | undefined {
    return this.#parts.get(keyOf(path));
  }

  countUnpacked(bytes: number): void {
    this.#unpacked += bytes;
    checkLimit('bytes', this.#unpacked, UNPACKED_SO_FAR);
  }

  /** Unpacks a part a piece at a time. */
  *read(part: Part): Generator<Uint8Array> {
    const before = this.#unpacked;
    let checksum = 0;
    let size = 0;
    for (const piece of this.#pieces(part)) {
      const wasAsStated = size <= part.size;
      size += piece.length;
      if (wasAsStated && size > part.size) this.#checkTrueSize(part, before);
      this.countUnpacked(piece.length);
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (checksum !== part.checksum)
      this.reading.warn('The workbook may be damaged: {part} fails its checksum.', { part: part.path });
  }

  /** Measures a part that is larger than the archive says, before any memory is spent on what it holds. */
  #checkTrueSize(part: Part, unpackedBefore: number): void {
    let size = unpackedBefore;
    for (const piece of this.#pieces(part)) {
      size += piece.length;
      checkLimit('bytes', size, UNPACKED_SO_FAR);
    }
  }

  *#pieces(part: Part): Generator<Uint8Array> {
    const packed = this.#packed(part);
    const pieces: Uint8Array[] = [];
    const inflater = new Inflate((piece) => pieces.push(piece));
    for (let at = 0; at < packed.length; at += PACKED_CHUNK) {
      const chunk = packed.subarray(at, at + PACKED_CHUNK);
      try {
        if (part.method === STORED) pieces.push(chunk);
        else inflater.push(chunk, at + PACKED_CHUNK >= packed.length);
      } catch (cause) {
        throw damaged(`${part.path} cannot be unpacked`, cause);
      }
      yield* pieces.splice(0).filter((piece) => piece.length);
    }
  }

  #packed({ path, offset, packedSize, method, isEncrypted }: Part): Uint8Array {
    if (isEncrypted) throw fileError('the workbook has a password. Save a copy without one.');
    if (offset + 30 > this.#bytes.length) throw damaged(`${path} is missing`);
    if (method !== STORED && method !== DEFLATED) throw damaged(`${path} is packed in a way that workbooks are not`);
    const start = offset + 30 + this.#short(offset + 26) + this.#short(offset + 28);
    return this.#bytes.subarray(start, start + packedSize);
  }

  #findDirectory(): number {
    const last = this.#bytes.length - 22;
    for (let end = last; end >= last - LONGEST_COMMENT; end--) {
      if (this.#long(end) !== END_OF_DIRECTORY) continue;
      const isZip64 = end >= 20 && this.#long(end - 20) === ZIP64_LOCATOR;
      return isZip64 ? this.#longLong(this.#longLong(end - 12) + 48) : this.#long(end + 16);
    }
    throw new RangeError('The archive has no end.');
  }

  /** Gives where the next entry starts. */
  #addPart(at: number): number {
    const nameStart = at + 46;
    const extrasStart = nameStart + this.#short(at + 28);
    const extrasEnd = extrasStart + this.#short(at + 30);
    const part: Part = {
      path: new TextDecoder().decode(this.#bytes.subarray(nameStart, extrasStart)),
      isEncrypted: Boolean(this.#short(at + 8) & 1),
      method: this.#short(at + 10),
      checksum: this.#long(at + 16),
      packedSize: this.#long(at + 20),
      size: this.#long(at + 24),
      offset: this.#long(at + 42),
    };
    for (let extra = extrasStart; extra + 4 <= extrasEnd; extra += 4 + this.#short(extra + 2)) {
      if (this.#short(extra) !== 1) continue;
      const large = (['size', 'packedSize', 'offset'] as const).filter((field) => part[field] === IN_ZIP64);
      large.forEach((field, index) => (part[field] = this.#longLong(extra + 4 + index * 8)));
    }
    this.#parts.set(keyOf(part.path), part);
    return extrasEnd + this.#short(at + 32);
  }

  #short(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #long(at: number): number {
    return this.#view.getUint32(at, true);
  }

  #longLong(at: number): number {
    return Number(this.#view.getBigUint64(at, true));
  }
}
