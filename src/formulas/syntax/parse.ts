import { parse, tokenTypes, type AstExpression, type Token } from '@borgar/fx';
import { LIMITS } from '../limits.js';
import { FormulaError, type ErrorDetail } from '../values/errors.js';

export const malformed = (detail: ErrorDetail): FormulaError => new FormulaError('#ERROR!', detail);

export const tooDeep = (position?: number): FormulaError =>
  malformed({ phrase: 'A formula may have at most {limit} levels.', values: { limit: LIMITS.levels }, position });

/** Marks an optional parameter of a `LAMBDA`, as it does in Excel's files. */
export const OPTIONAL = '_xlop.';

/** A name of a function or a variable in capitals, without the prefixes that it has in Excel's files. */
export const plainName = (name: string): string => name.replace(/^(_xl(fn|ws|pm|op)\.)+/i, '').toUpperCase();

/** Gives each token its place, checks the depth, and rewrites the two forms that the parser does not know. */
function prepare(tokens: readonly Token[]): Token[] {
  const prepared: Token[] = [];
  /** What stands before each open bracket. */
  const callers: string[] = [];
  let position = 0;
  for (const [index, { type, value, unterminated }] of tokens.entries()) {
    const token: Token = { type, value, unterminated, loc: [position, position + value.length] };
    if (value === '(') callers.push(plainName(tokens[index - 1]?.value ?? ''));
    if (value === ')') callers.pop();
    if (callers.length > LIMITS.levels) throw tooDeep(position);

    const isParameter = callers.at(-1) === 'LAMBDA' && tokens[index + 1]?.value === ',' && /^\[\w+]$/.test(value);
    if (isParameter) Object.assign(token, { type: tokenTypes.REF_NAMED, value: OPTIONAL + value.slice(1, -1) });
    // `Sheet1!#REF!` is what is left of a reference to a cell that was removed.
    if (type === tokenTypes.ERROR && prepared.at(-1)?.value === '!') prepared.splice(-2);
    prepared.push(token);
    position += value.length;
  }
  return prepared;
}

/** The first token that means nothing, or an operator that has nothing on its left. */
function strayIn(tokens: Token[]): Token | undefined {
  const lacksOperand = (index: number): boolean => /^[-+*/^&=<>]+$/.test(tokens[index - 1]?.value ?? '');
  return tokens.find(
    ({ type, value }, index) => type === tokenTypes.UNKNOWN || (/^[*/^&=<>%),]+$/.test(value) && lacksOperand(index)),
  );
}

/** The parser tells how much text it had taken when it gave up, which may be a token past the fault. */
function faultAt(taken: number, tokens: Token[], length: number): FormulaError {
  let end = 0;
  const token = tokens.find(({ value }) => (end += value.length) >= taken) ?? tokens[tokens.length - 1];
  const stray = strayIn(tokens.filter(({ value }) => value.trim()));
  const count = (bracket: string): number => tokens.filter(({ value }) => value === bracket).length;
  const isLast = token === tokens.findLast(({ value }) => value.trim());
  const isCutShort = token.unterminated || count('(') > count(')') || /^[-+*/^&=<>,:{]+$/.test(token.value);
  if (isLast && isCutShort && !stray) return malformed({ phrase: 'The formula ends too early.', position: length });

  const { value, loc: [position] = [0] } = stray ?? token;
  return malformed({
    phrase: 'The formula cannot be read at character {place}: {text}',
    values: { place: position + 1, text: value.slice(0, 20) },
    position,
  });
}

/** The tree of a formula. Throws an `#ERROR!` that says where a malformed one is wrong. */
export function parseFormula(tokens: readonly Token[]): AstExpression {
  const length = tokens.reduce((sum, { value }) => sum + value.length, 0);
  const limit = LIMITS.formulaLength;
  if (length > limit) {
    throw malformed({ phrase: 'A formula may have at most {limit} characters.', values: { limit }, position: limit });
  }
  const prepared = prepare(tokens);
  try {
    return parse(prepared, { looseRefCalls: true });
  } catch (error) {
    throw faultAt((error as { sourceOffset?: number }).sourceOffset ?? length, prepared, length);
  }
}
