import { DELIMITERS } from './delimiter.js';

/** Quotes and line breaks, and what a reader may trim or take for a byte-order mark. */
const ALWAYS_QUOTED = /["\r\n\ufeff]|^\s|\s$/;
/** How JSON, a comment, HTML and a code fence start. */
const OTHER_FORMAT = /^[[{/<`]/;

/** A number's text is marked, as its decimal comma needs no quotes beside another delimiter. */
export type Field = string | { number: string };

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** One line of a file, without its end. It has quotes wherever a reader that detects the delimiter could go wrong. */
export function joinFields(fields: Field[], delimiter: string, isFirstLine: boolean): string {
  // Tabs before it would be taken for indentation.
  const opening = isFirstLine ? fields.findIndex(Boolean) : -1;
  const written = fields.map((field, col) => {
    const text = typeof field === 'string' ? field : field.number;
    const mayMislead = typeof field === 'string' || fields.length === 1;
    const needsQuotes =
      text.includes(delimiter) ||
      ALWAYS_QUOTED.test(text) ||
      (mayMislead && DELIMITERS.some((other) => text.includes(other))) ||
      (col === opening && OTHER_FORMAT.test(text));
    return needsQuotes ? quoted(text) : text;
  });
  // Readers skip a line that has nothing but delimiters.
  if (written.length && !written.some(Boolean)) written[0] = quoted('');
  return written.join(delimiter);
}
