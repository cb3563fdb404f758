// One array or one text has its limit, but a short formula could make thousands of them, each within that. So whatever
// makes values or goes round a loop counts that here, towards one limit for the cell that is being worked out.
import { LIMITS } from '../limits.js';
import { FormulaError, need } from './errors.js';

/** So many characters take the memory of one value. */
const CHARACTERS_IN_STEP = 8;

export const TOO_MUCH_WORK = new FormulaError('#NUM!', { phrase: 'The formula takes too much work.' });

const TOO_LONG = new FormulaError('#VALUE!', {
  phrase: 'Text may have at most {limit} characters.',
  values: { limit: LIMITS.textLength },
});

/** The steps that the innermost formula under way has taken. */
export const effort = { steps: 0 };

/** Call it before the work. Once a formula is past its limit, all further work is refused too. */
export function spend(steps: number): void {
  need((effort.steps += steps) <= LIMITS.steps, TOO_MUCH_WORK);
}

export const checkLength = (length: number): void => need(length <= LIMITS.textLength, TOO_LONG);

/** Text that a function or an operator has made, or the error for one that is too long. */
export function madeText(text: string): string | FormulaError {
  if (text.length > LIMITS.textLength) return TOO_LONG;
  effort.steps += text.length / CHARACTERS_IN_STEP;
  return effort.steps > LIMITS.steps ? TOO_MUCH_WORK : text;
}
