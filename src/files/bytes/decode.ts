import { badValue, type Phrase } from '../../kit/index.js';
import { declaredEncoding } from './charset.js';
import { CHUNK, countLineBreaks, type ReadJob } from '../read-job.js';
import { fileError, quote, say, type Wording } from '../wording.js';
import { BINARY_KINDS, lookUp } from './signatures.js';

const MARKS = { '\xef\xbb\xbf': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' };
const HEAD_SIZE = 4096;
/** A text that is joined from parts is also quicker to go through than one that the decoder still owns. */
const DECODED_AT_ONCE = 1 << 20;

function notText(kind: Phrase): Error {
  return fileError('the file is {kind}. Save it as CSV, TSV or JSON, in UTF-8.', { kind: say(kind) });
}

function refuseBinary(head: string): void {
  const controls = [...head].filter((char) => char < '\t' || (char > '\r' && char < '\x1a')).length;
  // Some exports pad a text with NUL here and there.
  if (controls > Math.max(2, head.length / 25) || (controls && controls * 4 >= head.length)) {
    throw notText('binary, not text');
  }
}

/** UTF-16 without a mark shows in its delimiters, digits and line ends, whose high byte is zero. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const leads = (side: number): boolean => zeros[side] > Math.max(1, head.length / 8, zeros[1 - side] * 8);
  return leads(1) ? 'utf-16le' : leads(0) ? 'utf-16be' : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw badValue('encoding', encoding, 'the name of an encoding, such as "utf-8" or "windows-1252"');
  }
}

async function decodeAs(encoding: string, bytes: Uint8Array, reading: ReadJob): Promise<string> {
  const decoder = decoderFor(encoding);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += DECODED_AT_ONCE) {
    parts.push(decoder.decode(bytes.subarray(at, at + DECODED_AT_ONCE), { stream: true }));
    await reading.pause('decode', at / bytes.length);
  }
  return parts.join('') + decoder.decode();
}

function sampleAt(text: string, index: number): Wording['values'] {
  const [sample] = text.slice(index, index + 20).split(/[\r\n]/);
  return { sample: quote(sample), line: countLineBreaks(text.slice(0, index)) + 1 };
}

/** Whether text that has faults as UTF-8 has more letters that came out well. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = /[\x80-\uffff]/g;
  let balance = 0;
  for (let seen = 0, match; seen < 10_000 && (match = beyondAscii.exec(text)); seen++) {
    balance += match[0] === '\ufffd' ? -1 : 1;
  }
  return balance > 0;
}

function holdsReplacementCharacter(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) return true;
  }
  return false;
}

/** UTF-8 in which some bytes are Windows-1252, as after edits in two programs. */
async function decodeMixed(bytes: Uint8Array, reading: ReadJob): Promise<string> {
  const utf8 = decoderFor('utf-8');
  const western = await decodeAs(
    'windows-1252',
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    reading,
  );
  let [text, start, pausedAt] = ['', 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let found = 1;
    while (found < length && bytes[at + found] >> 6 === 2) found++;
    if (found === length) at += length - 1;
    else [text, start] = [text + utf8.decode(bytes.subarray(start, at)) + western[lead], at + 1];
    if (at - pausedAt > CHUNK) await reading.pause('decode', (pausedAt = at) / bytes.length);
  }
  return text + utf8.decode(bytes.subarray(start));
}

async function decodeBytes(bytes: Uint8Array, mediaType: string, reading: ReadJob): Promise<string> {
  const head = bytes.subarray(0, HEAD_SIZE);
  const start = String.fromCharCode(...head);
  const kind = lookUp(BINARY_KINDS, start);
  if (kind) throw notText(kind);
  const known =
    lookUp(MARKS, start) ??
    reading.options.encoding ??
    unmarkedUtf16(head) ??
    declaredEncoding(mediaType, bytes, reading);
  const encoding = known ?? 'utf-8';
  refuseBinary(decoderFor(encoding).decode(head));

  const text = await decodeAs(encoding, bytes, reading);
  const fault = text.indexOf('\ufffd');
  if (fault < 0) return text;

  // The file may hold the replacement character itself, as valid UTF-8.
  if (!known && !holdsReplacementCharacter(bytes)) {
    const isMixed = isMostlyUtf8(text);
    const guess = isMixed
      ? 'windows-1252'
      : (await import('./code-pages.js')).guessCodePage(bytes, reading.options.locales);
    const mended = await (isMixed ? decodeMixed(bytes, reading) : decodeAs(guess, bytes, reading));
    const sample = sampleAt(mended, isMixed ? fault : mended.search(/[\x80-\uffff]/));

    const name = guess.toUpperCase().replace('WINDOWS', 'Windows').replace('SHIFT_', 'Shift_');
    reading.warn(
      isMixed
        ? 'Part of the file is not UTF-8, so its encoding was taken to be {encoding}: see {sample} on line {line}. If that looks wrong, set the encoding option or save the file as UTF-8.'
        : 'The file is not UTF-8, so its encoding was taken to be {encoding}: see {sample} on line {line}. If that looks wrong, set the encoding option or save the file as UTF-8.',
      { ...sample, encoding: name },
    );
    reading.guessedEncoding = guess;
    return mended;
  }
  const sample = sampleAt(text, fault);
  reading.warn(
    'Some characters are not valid in the {encoding} encoding and show as \ufffd: see {sample} on line {line}. If that looks wrong, set the encoding option or save the file as UTF-8.',
    { ...sample, encoding },
  );
  return text;
}

/** Drops a byte-order mark, the NULs that fixed-width exports pad with, and the mark that ends a DOS file. */
function withoutPadding(text: string): string {
  const bare = text.replace(/^\ufeff/, '').replaceAll('\0', '');
  return bare.endsWith('\x1a') ? bare.slice(0, -1) : bare;
}

/** Text copied from a chat or a README. The fences become empty lines, so that line numbers hold. */
function withoutCodeFence(text: string): string {
  const opening = /^\s*```\w*(?=[\r\n])/.exec(text)?.[0];
  const body = opening && text.slice(opening.length).trimEnd();
  return body?.endsWith('```') ? body.slice(0, -3) : text;
}

/** The text of a file, whatever its encoding. */
export async function decode(content: string | Uint8Array, mediaType: string, reading: ReadJob): Promise<string> {
  if (typeof content === 'string') refuseBinary(content.slice(0, HEAD_SIZE));
  const decoded = typeof content === 'string' ? content : await decodeBytes(content, mediaType, reading);
  const text = withoutCodeFence(withoutPadding(decoded));
  if (/^\s*<(!doctype|html|\?xml)\b/i.test(text)) throw notText('an HTML or XML document');
  // An accent stored apart from its letter looks the same, but would not match what people type.
  const hasLooseAccents = /[\u0300-\u036f]|[\u1161-\u1175]|\u3099|\u309a/.test(text);
  return hasLooseAccents ? text.replace(/\p{L}[\p{M}\u1161-\u11c2]+/gu, (letter) => letter.normalize()) : text;
}
