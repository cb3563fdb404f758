// How a file keeps a spreadsheet from taking text for a formula or a number, and how to get the text back.

// Apostrophes that the text has of its own get one more, so that taking one away always gives the text back.
const FORMULA = /^'*(?:[\t\r]|\s*[-+=@\uff0b\uff0d\uff1d\uff20])/;
const HARMLESS = /^'*-(?:\d[\d.,]*(?:e[-+]?\d+)?)?$/i;
// How exports keep a spreadsheet from dropping the zeros of 00123.
const TEXT_FORMULA = /^="([^"]*)"$/;

const needsEscape = (text: string): boolean => FORMULA.test(text) && !HARMLESS.test(text);

export function escapeFormula(text: string): string {
  return needsEscape(text) ? `'${text}` : text;
}

/** The text that `'=1+1` or `="007"` stands for. */
export function unescapeFormula(text: string): string {
  if (text[0] === "'") return needsEscape(text) ? text.slice(1) : text;
  return text[0] === '=' ? text.replace(TEXT_FORMULA, '$1') : text;
}

/** The text for a grid with formulas, which takes one apostrophe away. One that escapes nothing is the text's own. */
export function keepApostrophe(text: string): string {
  return text[0] === "'" && text.length > 1 && !needsEscape(text) ? `'${text}` : text;
}
