import { isExact, messageOf } from '../../kit/index.js';
import { MAX_NESTING, nestedTooDeeply } from '../limits.js';
import { CHUNK, countLineBreaks, type ReadJob } from '../read-job.js';
import { fileError, say, type Wording } from '../wording.js';

const TOKEN = /["[\]{},]|\/\/.*|\/\*[^]*?(?:\*\/|$)|-?Infinity|NaN|-?\d[\d.]*(?:[eE][-+]?\d+)?/g;

export function endOfString(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

/** Whether a double would change the number: a long identifier, too many decimals, or NaN as Python writes it. */
function staysText(token: string): boolean {
  if (/[NI]/.test(token)) return true;
  if (token.length < 16 && !/e/i.test(token)) return false;
  return /^-?\d+$/.test(token) ? !Number.isSafeInteger(Number(token)) : !isExact(token);
}

/**
 * Gives the items of a JSON array, or the values of JSON Lines, a chunk at a time. Comments and trailing commas pass.
 * `JSON.parse` does the parsing; this finds where to cut, and quotes the numbers that it would round.
 */
export async function* jsonValues(text: string, isOneArray: boolean, reading: ReadJob): AsyncGenerator<unknown[]> {
  const tokens = new RegExp(TOKEN);
  const itemDepth = isOneArray ? 1 : 0;
  let [piece, copied, pieceStart, pausedAt, depth] = ['', 0, 0, 0, 0];
  const replace = (start: number, end: number, replacement: string): void => {
    piece += text.slice(copied, start) + replacement;
    copied = end;
  };
  const fail = (cause: string | Wording, options?: ErrorOptions): never => {
    const [first, last] = [pieceStart, copied].map((at) => countLineBreaks(text.slice(0, at).trimEnd()) + 1);
    // A wrong encoding, which has been warned of by now, can be the real cause.
    const warnings = ['', ...reading.takeWarnings()].join(' ');
    throw fileError(
      first === last
        ? 'the file is not valid JSON on line {first}: {cause}{warnings}'
        : 'the file is not valid JSON between lines {first} and {last}: {cause}{warnings}',
      { first, last, cause, warnings },
      { type: SyntaxError, ...options },
    );
  };
  const takePiece = (end: number): unknown[] => {
    replace(end, end, '');
    try {
      const values = JSON.parse(`[${piece.trimEnd().replace(/,$/, '')}]`) as unknown[];
      [piece, pieceStart] = ['', end];
      return values;
    } catch (cause) {
      return fail(messageOf(cause).replace(/ (in JSON )?at position.*| of the JSON data/, ''), { cause });
    }
  };
  const closesNext = /(?:\s|\/\/.*[\r\n])*[\]}]/y;

  for (let match; (match = tokens.exec(text));) {
    const { 0: token, index } = match;
    const end = tokens.lastIndex;
    if (token === '"') {
      tokens.lastIndex = endOfString(text, index);
    } else if (token === '[' || token === '{') {
      if (depth++ < itemDepth) replace(index, end, '');
      if (depth > MAX_NESTING) throw nestedTooDeeply(countLineBreaks(text.slice(0, index)) + 1);
    } else if (token === ']' || token === '}') {
      if (--depth < itemDepth) replace(index, end, depth ? token : '');
      else if (depth === 0) replace(end, end, ',');
      if (depth === 0 && end - pieceStart > CHUNK) yield takePiece(end);
    } else if (token === ',') {
      closesNext.lastIndex = end;
      if (depth === 0 || closesNext.test(text)) replace(index, end, '');
      else if (depth === itemDepth && end - pieceStart > CHUNK) yield takePiece(end);
    } else if (token[0] === '/') {
      replace(index, end, ' ');
    } else if (staysText(token)) {
      replace(index, end, `"${token}"`);
    }
    if (end - pausedAt > CHUNK) await reading.pause('split', (pausedAt = end) / text.length);
  }
  if (depth > 0) {
    copied = text.length;
    fail(say('it ends before its brackets close, so it may have been cut short.'));
  }
  yield takePiece(text.length);
}
