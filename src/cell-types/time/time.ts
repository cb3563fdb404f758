import { formatOf, fromFields, isReal, readClock, readDate, timeOfDay } from '../../kit/index.js';
import type { BuiltInType, CellProperties, DateFormat, TimeReading, WallTime } from '../../kit/index.js';
import { FieldEditor } from '../date/field-editor.js';
import { conversionsFor, readIn, readValue, rendererFor, storedFormat, validatorFor } from '../date/notation.js';
import type { TimeNotation } from '../date/notation.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** The format in which a time is stored, edited and copied, in date-fns or Moment tokens. @default 'h:mm:ss a' */
    timeFormat?: string;
  }
}

const LOCAL_STYLES = [{ timeStyle: 'short' }, { timeStyle: 'medium' }] as const;

function readOther(text: string, { timeFormat, locale }: CellProperties, formats: DateFormat[]): TimeReading {
  const own = readIn(formats, text, true);
  if (own !== undefined) return own;
  // A lone number is the format's first field.
  if (/^\d\d?$/.test(text) && timeFormat?.startsWith('m')) return fromFields([1970, 1, 1, 0, +text, 0, 0]);
  if (/^\d{9,10}$/.test(text)) return +text * 1000;
  if (/^\d{12,13}$/.test(text)) return +text;
  const localFormats = LOCAL_STYLES.map((style) => formatOf(style, locale, 'renderFormat'));
  const clock = readClock(text) ?? readIn(localFormats, text, true);
  // A date alone says nothing of the time.
  return clock ?? (text.includes(':') ? readDate(text, { locales: [locale, 'en'] }) : undefined);
}

const TIMES: TimeNotation = {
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
