// Parquet files to damage, and ways to damage them.
import { gzipSync } from 'fflate';
import { ByteWriter, parquetWriteBuffer } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { parquetMetadata } from 'hyparquet';

export const ROWS = 12;

const valuesOf = (valueAt) => Array.from({ length: ROWS }, (_, row) => (row % 7 === 3 ? null : valueAt(row)));
const COLUMNS = [
  { name: 'word', type: 'STRING', data: valuesOf((row) => `word ${row % 2}`) },
  { name: 'prefixed', type: 'STRING', encoding: 'DELTA_BYTE_ARRAY', data: valuesOf((row) => `item ${row * 5}`) },
  { name: 'square', type: 'INT32', encoding: 'DELTA_BINARY_PACKED', data: valuesOf((row) => row * row) },
  { name: 'done', type: 'BOOLEAN', encoding: 'RLE', data: valuesOf((row) => row % 3 === 0) },
  { name: 'share', type: 'DOUBLE', data: valuesOf((row) => row / 3) },
  { name: 'when', type: 'TIMESTAMP', data: valuesOf((row) => new Date(row * 1e9)) },
  { name: 'nested', type: 'JSON', data: valuesOf((row) => ({ row })) },
];

/** A zstd frame of one block that is stored as it is. */
function zstdFrame(bytes) {
  const block = (bytes.length << 3) | 1;
  return Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, block & 255, block >> 8, 0, ...bytes);
}

export function written(options = {}) {
  const compressors = { GZIP: (bytes) => gzipSync(bytes, { mtime: 0 }), ZSTD: zstdFrame };
  const standard = { columnData: COLUMNS, rowGroupSize: 8, codec: 'UNCOMPRESSED', statistics: false, compressors };
  return new Uint8Array(parquetWriteBuffer({ ...standard, ...options }));
}

/** Texts, truth values and lists that we wrote with PyArrow, since the writer above makes no pages of version 1. */
const OF_VERSION_1 = `
  UEFSMRUEFcoBFcoBTBUUFQASAAAGAAAAaXRlbSAwBgAAAGl0ZW0gMQYAAABpdGVtIDIGAAAAaXRlbSA0BgAAAGl0ZW0gNQYAAABpdGVtIDYGAAAA
  aXRlbSA3BgAAAGl0ZW0gOAYAAABpdGVtIDkHAAAAaXRlbSAxMRUAFSIVIiwVGBUQFQYVBhwAAAADAAAABfcLBAUQMlR2mAAAABUAFRIVEiwVGBUA
  FQYVBhwAAAADAAAABfcLIQEVBBUwFTBMFQYVABIAAAAAAAAAAAAAAQAAAAAAAAACAAAAAAAAABUAFTIVMiwVJBUQFQYVBhwAAAAEAAAABwgNAwcA
  AAAH/fT/zQ8AAgUQREICFQQZbDUAGAZzY2hlbWEVBgAVDCUCGAFzJQBMHAAAABUAJQIYAWIANQIYBGxpc3QVAhUGTDwAAAA1BBgEbGlzdBUCABUE
  JQIYB2VsZW1lbnQAFhgZHBk8JgAcFQwZNQAGEBkYAXMVABYYFrICFrICJvIBJggpLBUEFQAVAgAVABUQFQIAPBZ6GQYZJgQUAAAAJgAcFQAZJQYA
  GRgBYhUAFhgWOBY4JroCSRwVABUAFQIAPCkGGSYEFAAAACYAHBUEGTUABhAZOARsaXN0BGxpc3QHZWxlbWVudBUAFiQWpAEWpAEmvgMm8gIpLBUE
  FQAVAgAVABUQFQIAPCkmGAwZRgQGABoAAAAWjgQWGCYIFo4EACggcGFycXVldC1jcHAtYXJyb3cgdmVyc2lvbiAyNS4wLjEZPBwAABwAABwAAABA
  AQAAUEFSMQ==`;

export const FILES = {
  'not packed': () => written(),
  'packed with Snappy': () => written({ codec: 'SNAPPY', statistics: true }),
  'packed with gzip': () => written({ codec: 'GZIP' }),
  'packed with zstd': () => written({ codec: 'ZSTD' }),
  'with pages of version 1': () => Uint8Array.from(atob(OF_VERSION_1), (letter) => letter.charCodeAt(0)),
};

/** The same pages under a footer that `change` has edited. */
export function withFooter(bytes, change) {
  const metadata = parquetMetadata(bytes.slice().buffer);
  const writer = new ByteWriter();
  writer.appendBytes(bytes.subarray(0, -(metadata.metadata_length + 8)));
  change(metadata);
  writeMetadata(writer, metadata);
  writer.appendBytes(bytes.subarray(-4));
  return new Uint8Array(writer.getBuffer());
}
