// Files that look like a workbook from outside. Each gets an error that says what it is.
import type { Phrase } from '../../../kit/index.js';
import { COMPOUND_FILE, startsWith, ZIP } from '../../bytes/signatures.js';
import { fileError, say } from '../../wording.js';
import type { Archive } from './archive.js';

/** The names in a compound file's directory stand at multiples of this. */
const ENTRY_SIZE = 128;
const ENCRYPTED_PACKAGE = [...'EncryptedPackage'].join('\0');

const KIND_BY_PATH: [RegExp, Phrase][] = [
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (.xlsb)'],
  [/^content\.xml$/, 'an OpenDocument file (.ods)'],
  [/^index\/.*\.iwa$/, 'an Apple Numbers document'],
  [/^word\//, 'a Word document'],
  [/^ppt\//, 'a PowerPoint presentation'],
];

const notXlsx = (kind: Phrase): Error =>
  fileError('the file is {kind}. Save it as .xlsx or as CSV.', { kind: say(kind) });

function hasPassword(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += ENTRY_SIZE) {
    if (bytes[at] === ENCRYPTED_PACKAGE.charCodeAt(0) && startsWith(bytes.subarray(at), ENCRYPTED_PACKAGE)) return true;
  }
  return false;
}

export function checkIsZip(bytes: Uint8Array): void {
  if (startsWith(bytes, ZIP)) return;
  if (!startsWith(bytes, COMPOUND_FILE)) {
    throw fileError(bytes.length ? 'the file is not an Excel workbook (.xlsx).' : 'the file is empty.');
  }
  if (hasPassword(bytes)) throw fileError('the workbook has a password. Save a copy without one.');
  throw notXlsx('an old Excel workbook (.xls) or another Office document');
}

/** The error for an archive that has no workbook in it. */
export function notAWorkbook({ paths }: Archive): Error {
  const kind = KIND_BY_PATH.find(([pattern]) => paths.some((path) => pattern.test(path)))?.[1];
  return kind ? notXlsx(kind) : fileError('the file is a ZIP archive, and no workbook. Unpack it first.');
}
