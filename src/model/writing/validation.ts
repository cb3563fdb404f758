import type { ValidatorFunction } from '../../api/cells.js';
import type { CellValue, ChangeSource } from '../../api/data.js';
import type { CellProperties, CellSettings } from '../../api/settings.js';
import type { StoredCell } from '../settings/cell-store.js';
import { badValue } from '../basics/errors.js';
import type { Sheet } from '../sheet.js';
import { copyOf, isEmpty, isEqual } from '../basics/values.js';

export interface Verdict {
  valid: boolean;
  reason?: string;
  /** The value to store in place of the one that was judged. */
  corrected?: CellValue;
  /** The validator failed, so nothing is known of the value. */
  crashed?: boolean;
  /** What `beforeValidate` had judged in place of the value. */
  standIn?: CellValue;
}

export type ValidatorOf = (cellProperties: CellProperties) => ValidatorFunction | RegExp | undefined;

const VALID: Verdict = { valid: true };

export function needsValidation(cellProperties: CellProperties): boolean {
  return Boolean(cellProperties.validator) || !cellProperties.allowEmpty;
}

/** Whether an empty value may pass is for `allowEmpty` to say, and not for the pattern. */
export function passesPattern(value: CellValue, pattern: RegExp): boolean {
  // `search` keeps no position between calls, as `test` does with a global pattern.
  return isEmpty(value) || String(value).search(pattern) >= 0;
}

/** Asks validators, and keeps their verdicts on the cells. */
export class Validation {
  readonly #sheet: Sheet;
  readonly #validatorOf: ValidatorOf;
  /** The value that each invalid mark is about. */
  readonly #faulted = new WeakMap<CellSettings, CellValue>();

  constructor(sheet: Sheet, validatorOf: ValidatorOf) {
    this.#sheet = sheet;
    this.#validatorOf = validatorOf;
  }

  /** The verdict on a value that is valid in any cell with these settings, if no hook wants a say. */
  verdictWithoutAsking(value: CellValue, settings: CellProperties): Verdict | undefined {
    const { hooks } = this.#sheet;
    const { validator, allowEmpty } = settings;
    const isAccepted = typeof validator === 'function' && validator.alwaysAccepts?.(value);
    if (!isAccepted || (!allowEmpty && isEmpty(value))) return undefined;
    return hooks.has('beforeValidate') || hooks.has('afterValidate') ? undefined : VALID;
  }

  /** Asks the cell's validator. `answer` is called once: at once, or later for a slow validator. */
  ask(value: CellValue, cell: CellProperties, source: ChangeSource, answer: (verdict: Verdict) => void): void {
    const sheet = this.#sheet;
    const given = value;
    let isAnswered = false;
    const finish = (verdict: Verdict): void => {
      if (isAnswered) return;
      isAnswered = true;
      answer(Object.is(value, given) ? verdict : { ...verdict, standIn: value });
    };
    const say = (valid: unknown, reason?: string, corrected?: CellValue): void =>
      finish(valid ? (corrected === undefined ? VALID : { valid: true, corrected }) : { valid: false, reason });
    const crash = (error: unknown): void => {
      sheet.report(error, { row: cell.visualRow, col: cell.visualCol });
      finish({ valid: false, crashed: true });
    };
    const take = (result: unknown, takesCallback: boolean): void => {
      if (typeof result === 'boolean') say(result);
      else if (typeof result === 'string') say(false, result);
      // What comes back from one that will call back, such as a timer's id, is no answer.
      else if (takesCallback || isAnswered) return;
      else if (result === undefined) crash(badValue("a validator's answer", result, 'true, false or a reason'));
      else say(result);
    };

    if (sheet.hooks.has('beforeValidate')) {
      value = sheet.hooks.modify('beforeValidate', value, cell.visualRow, cell.prop, source);
    }
    if (sheet.reader.isFormula(value)) return say(true);
    if (isEmpty(value) && !cell.allowEmpty) return say(false, sheet.phrase('A value is required.'));
    try {
      const validator = this.#validatorOf(cell);
      if (!validator) return say(true);
      if (typeof validator !== 'function') return say(passesPattern(value, validator));
      const result = validator.call(cell, value, say) as PromiseLike<unknown> | undefined;
      const takesCallback = validator.length !== 1;
      if (typeof result?.then === 'function') result.then((late) => take(late, takesCallback), crash);
      else take(result, takesCallback);
    } catch (error) {
      crash(error);
    }
  }

  /** Lets hooks overrule a verdict that still counts, and gives an invalid one its reason. */
  conclude(verdict: Verdict, value: CellValue, cell: CellProperties, source: ChangeSource): Verdict {
    const sheet = this.#sheet;
    if (verdict.crashed) return verdict;
    if ('standIn' in verdict) value = verdict.standIn;
    const valid = sheet.hooks.has('afterValidate')
      ? sheet.hooks.modify('afterValidate', verdict.valid, value, cell.visualRow, cell.prop, source)
      : verdict.valid;
    if (valid) return VALID;
    return { valid: false, reason: cell.invalidMessage || verdict.reason || sheet.phrase('This value is not valid.') };
  }

  /** Keeps a verdict on a cell. With `sparingly`, a valid cell that has no settings of its own gets none. */
  mark(sourceRow: number, sourceCol: number, { valid, reason }: Verdict, sparingly: boolean): void {
    const { cells } = this.#sheet.cascade;
    const own = valid && sparingly ? cells.get(sourceRow, sourceCol) : cells.ensure(sourceRow, sourceCol);
    if (!own) return;
    own.valid = valid;
    own.invalidReason = reason;
    if (valid) this.#faulted.delete(own);
    else this.#faulted.set(own, copyOf(this.#sheet.value(sourceRow, sourceCol)));
  }

  /** Whether a cell has the mark of a value that it no longer holds. */
  isMarkOutdated([sourceRow, sourceCol, own]: StoredCell): boolean {
    if (own.valid !== false || !this.#faulted.has(own)) return false;
    return !isEqual(this.#faulted.get(own), this.#sheet.value(sourceRow, sourceCol));
  }

  /** Takes a cell's mark to be about the value that it holds now, which is being judged. */
  renewMark([sourceRow, sourceCol, own]: StoredCell): void {
    this.#faulted.set(own, copyOf(this.#sheet.value(sourceRow, sourceCol)));
  }
}
