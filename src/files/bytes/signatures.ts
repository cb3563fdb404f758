// The bytes that files of each kind start with.
import type { Phrase } from '../../kit/index.js';

export const ZIP = 'PK\x03\x04';
/** The container of .xls and .doc, and of any Office document that has a password. */
export const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
export const PARQUET = 'PAR1\x15';

/** What to call a file that was to be read as text. */
export const BINARY_KINDS: Record<string, Phrase> = {
  [ZIP]: 'a workbook (.xlsx, .ods) or a ZIP archive',
  [COMPOUND_FILE]: 'an Excel workbook (.xls) or another Office document',
  [PARQUET]: 'a Parquet file',
  '\x1f\x8b': 'a gzip archive',
  '%PDF-': 'a PDF document',
  '\x89PNG': 'an image',
  '\xff\xd8\xff': 'an image',
  '\xff\xfe\0\0': 'UTF-32 text',
};

export const lookUp = (bySignature: Record<string, string>, head: string): string | undefined =>
  Object.entries(bySignature).find(([start]) => head.startsWith(start))?.[1];

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
