import type { Phrase } from '../../kit/index.js';
import type { ReadJob } from '../read-job.js';
import { quote } from '../wording.js';

const CHARSET = /;\s*charset\s*=\s*["']?([^"';,\s]+)/i;
/** What servers and `data:` URLs say of any text. Detection reads these rightly, and also copes if they are untrue. */
const SAYS_NOTHING = /^(?:utf-?8|(?:us-)?ascii)$/i;
/** Text in another encoding is now and then valid UTF-8 by chance, but not with this many different characters. */
const SURELY_UTF8 = 4;
const SAMPLE_SIZE = 1 << 20;

/** Names that Windows, Java and Python give code pages, and that browsers do not know. */
const CODE_PAGE = /^(?:x-)?(?:cp|ms|windows)-?(\d+)$/i;
const ENCODING_BY_CODE_PAGE: Record<string, string> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(ENCODING_BY_CODE_PAGE[CODE_PAGE.exec(label)?.[1] ?? ''] ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** How many different characters beyond ASCII the bytes have as UTF-8, from the first such. 0 if they are not UTF-8. */
function countUtf8Characters(bytes: Uint8Array): number {
  let start = 0;
  while (start < bytes.length && bytes[start] < 0x80) start++;
  const sample = bytes.subarray(start, start + SAMPLE_SIZE);
  const isCut = start + SAMPLE_SIZE < bytes.length;
  const text = new TextDecoder().decode(sample, { stream: isCut });
  return text.includes('\ufffd') ? 0 : new Set(text.match(/\P{ASCII}/gu)).size;
}

/**
 * The encoding that a media type such as `text/csv; charset=windows-1251` names, or `undefined` to have it detected.
 * Many servers name one charset for all their files, so it is not believed against the evidence of the bytes.
 */
export function declaredEncoding(mediaType: string, bytes: Uint8Array, reading: ReadJob): string | undefined {
  const label = CHARSET.exec(mediaType)?.[1];
  if (!label || SAYS_NOTHING.test(label)) return undefined;
  const warn = (phrase: Phrase): void => reading.warn(phrase, { charset: quote(label) });

  const encoding = encodingNamed(label);
  if (!encoding) {
    warn(
      "The file's charset is given as {charset}, which is not known, so its encoding was detected. The encoding option names another.",
    );
    return undefined;
  }
  if (encoding.startsWith('utf-16')) {
    // Every delimiter and line end has a zero byte.
    if (bytes.includes(0)) return encoding;
    warn(
      "The file's charset is given as {charset}, but it does not look like that, so its encoding was detected. The encoding option names another.",
    );
    return undefined;
  }
  const evidence = countUtf8Characters(bytes);
  // Latin-1 was the default of HTTP, and what is valid UTF-8 makes no sense in it.
  if (evidence >= (encoding === 'windows-1252' ? 1 : SURELY_UTF8)) {
    warn(
      "The file's charset is given as {charset}, but it looks like UTF-8, and was read as UTF-8. The encoding option names another.",
    );
    return undefined;
  }
  if (evidence)
    warn(
      "The file's charset is given as {charset}, and it was read as that, but it may be UTF-8. The encoding option names another.",
    );
  return encoding;
}
