// Checks the counts inside a page's encoded values. Reading past the end of the page throws by itself.
import type { Encoding, ParquetType } from 'hyparquet';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { counted } from './damage.js';

export interface Reader {
  view: DataView;
  offset: number;
}

/** Writers pad their last run or block, but by far less than this. */
const MOST_PADDING = 1 << 16;

export function readerOf({ buffer, byteOffset, length }: Uint8Array, offset = 0): Reader {
  return { view: new DataView(buffer, byteOffset, length), offset };
}

/** Steps over bytes that start with their own length, and gives a reader that is at them. */
export function takeWithLength(reader: Reader): Reader {
  const start = reader.offset + 4;
  reader.offset = start + reader.view.getUint32(reader.offset, true);
  return { view: reader.view, offset: start };
}

/** A run is one value that repeats, or groups of eight values of `bits` each. */
export function checkRuns(reader: Reader, bits: number, count: number): void {
  for (let left = count; left > 0 && reader.offset < reader.view.byteLength;) {
    const header = readVarInt(reader);
    const [isGroups, times] = [header & 1, header >>> 1];
    // The library takes a byte even for groups that have no bits.
    reader.offset += isGroups ? Math.max(times * bits, 1) : Math.ceil(bits / 8);
    left -= counted(isGroups ? times * 8 : times, "a run's length", left + MOST_PADDING);
  }
}

function checkBlocks({ ...reader }: Reader, count: number): void {
  const size = counted(readVarInt(reader), "a block's size", count + MOST_PADDING);
  counted(readVarInt(reader), "a block's count of parts", size);
}

function readLengths(reader: Reader, count: number): Int32Array {
  checkBlocks(reader, count);
  const lengths = new Int32Array(count);
  deltaBinaryUnpack(reader, count, lengths);
  return lengths;
}

/** Each value starts with some bytes of the one before. */
function checkPrefixes(reader: Reader, count: number): void {
  const prefixes = readLengths(reader, count);
  const suffixes = readLengths(reader, count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    length = counted(prefixes[index], "a value's length", length) + suffixes[index];
  }
}

export function checkValues(reader: Reader, encoding: Encoding, type: ParquetType, count: number): void {
  if (!count) return;
  if (encoding === 'RLE' && type === 'BOOLEAN') {
    checkRuns(takeWithLength(reader), 1, count);
  } else if (encoding === 'RLE_DICTIONARY' || encoding === 'PLAIN_DICTIONARY') {
    if (type === 'BOOLEAN') throw new Error('truth values have a dictionary');
    const bits = counted(reader.view.getUint8(reader.offset++), "an index's size", 32);
    checkRuns(reader, bits, count);
  } else if (encoding === 'DELTA_BINARY_PACKED' || encoding === 'DELTA_LENGTH_BYTE_ARRAY') {
    checkBlocks(reader, count);
  } else if (encoding === 'DELTA_BYTE_ARRAY') {
    checkPrefixes(reader, count);
  } else if (encoding === 'RLE') {
    throw new Error('only truth values can be in runs');
  }
}
