// The library believes every count and size in a page. A wrong one could have it loop for ever or fill the memory, and
// neither can be caught. So they are checked before it reads them.
import type { CompressionCodec, ParquetType } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { COMPRESSORS } from './codecs.js';
import { counted } from './damage.js';
import { checkRuns, checkValues, readerOf, takeWithLength, type Reader } from './encodings.js';

export interface Page {
  header: ReturnType<typeof parquetHeader>;
  packed: Uint8Array;
  unpackedSize: number;
}

/** The pages of one leaf of the schema, in one row group. */
export interface Chunk {
  type: ParquetType;
  codec: CompressionCodec;
  mostDefinition: number;
  mostRepetition: number;
  /** One for each row, or for each entry of a list. */
  values: number;
  pages: Page[];
}

const bitsFor = (most: number): number => 32 - Math.clz32(most);

/** It reads only their headers. Without lists in the column, what follows its last value is never looked at. */
export function pagesOf(bytes: Uint8Array, values: number, isFlat: boolean): Page[] {
  const reader = readerOf(bytes);
  const pages: Page[] = [];
  let left = values;
  while (reader.offset < bytes.length - 1 && (left > 0 || !isFlat)) {
    const header = parquetHeader(reader);
    const size = counted(header.compressed_page_size, "a page's size", bytes.length - reader.offset);
    const unpackedSize = counted(header.uncompressed_page_size, "a page's unpacked size");
    if (header.type === 'DICTIONARY_PAGE') {
      counted(header.dictionary_page_header?.num_values, "a dictionary's count of values", unpackedSize * 8);
    } else {
      const own = header.type === 'DATA_PAGE' ? header.data_page_header : header.data_page_header_v2;
      left -= counted(own?.num_values, "a page's count of values", left);
    }
    pages.push({ header, unpackedSize, packed: bytes.subarray(reader.offset, (reader.offset += size)) });
  }
  return pages;
}

/** Its levels are packed with its values, and each list of them starts with its length. */
function checkPageOfVersion1({ header, packed, unpackedSize }: Page, chunk: Chunk): void {
  const { num_values: count, encoding } = header.data_page_header!;
  const reader = readerOf(decompressPage(packed, unpackedSize, chunk.codec, COMPRESSORS));
  const { mostRepetition, mostDefinition } = chunk;
  if (mostRepetition) checkRuns(takeWithLength(reader), bitsFor(mostRepetition), count);
  const filled = mostDefinition ? countFilled(takeWithLength(reader), mostDefinition, count) : count;
  checkValues(reader, encoding, chunk.type, filled);
}

/** A value is there where its level is the highest. */
function countFilled(reader: Reader, mostDefinition: number, count: number): number {
  checkRuns({ ...reader }, bitsFor(mostDefinition), count);
  const levels = new Int32Array(count);
  readRleBitPackedHybrid(reader, bitsFor(mostDefinition), levels, 0);
  return levels.reduce((sum, level) => sum + Number(level === mostDefinition), 0);
}

/** Its levels come first, and are not packed. */
function checkPageOfVersion2({ header, packed, unpackedSize }: Page, chunk: Chunk): void {
  const own = header.data_page_header_v2!;
  const repetitionsEnd = counted(own.repetition_levels_byte_length, "a page's size of levels", packed.length);
  const levelsEnd = repetitionsEnd + counted(own.definition_levels_byte_length, "a page's size of levels");
  const size = counted(unpackedSize - levelsEnd, "a page's unpacked size");
  const nulls = counted(own.num_nulls, "a page's count of nulls", own.num_values);
  if (chunk.mostRepetition) checkRuns(readerOf(packed), bitsFor(chunk.mostRepetition), own.num_values);
  if (chunk.mostDefinition) checkRuns(readerOf(packed, repetitionsEnd), bitsFor(chunk.mostDefinition), own.num_values);
  const rest = packed.subarray(chunk.mostDefinition ? levelsEnd : repetitionsEnd);
  const values = own.is_compressed !== false && size ? decompressPage(rest, size, chunk.codec, COMPRESSORS) : rest;
  checkValues(readerOf(values), own.encoding, chunk.type, own.num_values - nulls);
}

export function checkPages(chunk: Chunk): void {
  for (const page of chunk.pages) {
    if (page.header.type === 'DATA_PAGE') checkPageOfVersion1(page, chunk);
    else if (page.header.type === 'DATA_PAGE_V2') checkPageOfVersion2(page, chunk);
  }
}
