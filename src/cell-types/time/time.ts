import type { CellProperties, BuiltInType } from '../../kit/index.js';
import { FieldEditor } from '../date/field-editor.js';
import { conversionsFor, readValue, rendererFor, storedFormat, validatorFor, type Notation } from '../date/notation.js';
import { fromFields, isReal, readIso, timeOfDay, type Reading, type WallTime } from '../date/wall-clock.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The format in which a time is stored, edited and copied, in date-fns or Moment tokens. @default 'h:mm:ss a' */
    timeFormat?: string;
  }
}

const CLOCK = /^(\d\d?)(?:([:.]?)(\d\d)(?:\2(\d\d)(?:\.(\d{1,3}))?)?)?\s*(?:([ap])\.?(?:m\.?)?)?$/i;

function readOther(text: string, { timeFormat }: CellProperties): Reading {
  // A lone number is the format's first field.
  if (/^\d\d?$/.test(text) && timeFormat?.startsWith('m')) return fromFields([1970, 1, 1, 0, +text, 0, 0]);
  if (/^\d{9,10}$/.test(text)) return +text * 1000;
  if (/^\d{12,13}$/.test(text)) return +text;
  const match = CLOCK.exec(text);
  // A date alone says nothing of the time.
  if (!match) return text.includes(':') ? readIso(text) : undefined;
  const [, hour, , minute = 0, second = 0, fraction = '', half] = match;
  if (half && (+hour < 1 || +hour > 12)) return NaN;
  const hourOf24 = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  return fromFields([1970, 1, 1, hourOf24, +minute, +second, +fraction.padEnd(3, '0')]);
}

const TIMES: Notation = {
  stored: (cell) => storedFormat(cell, 'timeFormat', 'h:mm:ss a'),
  readOther,
};

/** Shows a time in `renderFormat`, and any other value as it is. */
export const timeRenderer = rendererFor(TIMES);
timeRenderer.RENDERER_TYPE = 'time';

/** Accepts a real time of day in `timeFormat`. */
export const timeValidator = validatorFor(TIMES, 'There is no such time.');
timeValidator.VALIDATOR_TYPE = 'time';

/** A text field, or under `nativePicker` the browser's time control. */
export class TimeEditor extends FieldEditor {
  static override EDITOR_TYPE = 'time';

  /** @internal */
  protected readonly notation = TIMES;
  /** @internal */
  protected readonly nativeType = 'time';

  get #hasSeconds(): boolean {
    return this.textFor(0) !== this.textFor(1000);
  }

  override open(event?: Event): void {
    this.TEXTAREA.step = this.#hasSeconds ? '1' : '60';
    super.open(event);
  }

  /** @internal */
  protected textFor(time: WallTime): string {
    return TIMES.stored(this.cellProperties).write(time);
  }

  /** @internal */
  protected toNative(time: WallTime): string {
    return new Date(time).toISOString().slice(11, this.#hasSeconds ? 19 : 16);
  }
}

/** A time of day, stored as text in `timeFormat`. */
export const TimeCellType: BuiltInType<typeof TimeEditor> = {
  CELL_TYPE: 'time',
  renderer: timeRenderer,
  editor: TimeEditor,
  validator: timeValidator,
  ...conversionsFor(TIMES),
  valueScale: {
    toNumber(value, cell) {
      const time = readValue(TIMES, value, cell);
      return isReal(time) ? timeOfDay(time) / 1000 : undefined;
    },
    fromNumber: (seconds, cell) => TIMES.stored(cell).write(Math.round(seconds * 1000)),
  },
};
