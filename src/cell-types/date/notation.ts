import {
  describeRenderer,
  emptied,
  formatOf,
  fromDate,
  isBlank,
  isDate,
  isEmpty,
  isReal,
  stringify,
  textRenderer,
  type CellProperties,
  type CellType,
  type CellValue,
  type DateField,
  type DateFormat,
  type Phrase,
  type RendererFunction,
  type TimeReading,
  type ValidatorFunction,
  type WallTime,
} from '../../kit/index.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** How a date or a time is shown: format tokens, or `Intl.DateTimeFormat` options. @default the stored format */
    renderFormat?: string | Intl.DateTimeFormatOptions;
    /** Whether a date or a time in another clear form is rewritten in the stored format. @default false */
    correctFormat?: boolean;
    /** Whose meaning the token `a` has in a stored format: date-fns writes `PM` and Moment `pm`. @default 'date-fns' */
    formatTokens?: 'date-fns' | 'moment';
    /** Whether a date or a time is picked with the browser's own control. @default false */
    nativePicker?: boolean;
  }

  interface CellProperties {
    /** As it was given. A renderer of one's own knows which kind that is, and passes it on to its library. */
    renderFormat?: CellValue;
  }
}

/** How a cell type writes its values as text. It is all that dates and times differ in. */
export interface TimeNotation {
  stored(cell: CellProperties): DateFormat;
  /** Reads the other forms that `correctFormat` takes. `formats` are the cell's own, the stored one first. */
  readOther(text: string, cell: CellProperties, formats: DateFormat[]): TimeReading;
}

/** An afternoon at the end of a year, in which no field can be taken for another. */
const EXAMPLE = Date.UTC(2025, 11, 31, 14, 30);

const DAY_FIELDS: DateField[] = ['year', 'month', 'day'];

function shownFormat({ renderFormat, locale, twoDigitYearMax }: CellProperties): DateFormat | undefined {
  return renderFormat ? formatOf(renderFormat, locale, 'renderFormat', twoDigitYearMax) : undefined;
}

/** Beside a renderer of one's own, `renderFormat` may be in tokens that only that renderer knows. */
function knownShownFormat(cell: CellProperties): DateFormat | undefined {
  try {
    return shownFormat(cell);
  } catch {
    return undefined;
  }
}

const hasWholeHour = ({ fields }: DateFormat): boolean =>
  fields.includes('hour') || (fields.includes('hourOf12') && fields.includes('dayPeriod'));

/** The stored format, and the shown one if it says enough: `5 Mar` has no year, and `9:30` may be in the evening. */
function readableFormats(notation: TimeNotation, cell: CellProperties): DateFormat[] {
  const stored = notation.stored(cell);
  const shown = knownShownFormat(cell);
  if (!shown) return [stored];
  const needed = DAY_FIELDS.filter((field) => stored.fields.includes(field));
  const tellsDay = needed.every((field) => shown.fields.includes(field));
  const tellsHour = hasWholeHour(shown) || (needed.length > 0 && !shown.fields.includes('hourOf12'));
  return tellsDay && tellsHour ? [stored, shown] : [stored];
}

/** The stored format that a setting names. */
export function storedFormat(cell: CellProperties, setting: 'dateFormat' | 'timeFormat', standard: string): DateFormat {
  const tokens = cell[setting] ?? standard;
  const isMoment = cell.formatTokens === 'moment' && typeof tokens === 'string';
  const spelled = isMoment ? tokens.replace(/\[.*?]|'.*?'|a+/g, (token) => (token === 'a' ? 'aaa' : token)) : tokens;
  return formatOf(spelled, cell.locale, setting, cell.twoDigitYearMax);
}

export function readValue(notation: TimeNotation, value: CellValue, cell: CellProperties): TimeReading {
  return isDate(value) ? fromDate(value) : notation.stored(cell).read(stringify(value));
}

/** The first format whose shape fits decides. So 13/01 is not tried as day and month once it fails as month and day. */
export function readIn(formats: DateFormat[], text: string, loosely?: boolean): TimeReading {
  for (const format of formats) {
    const time = format.read(text, loosely);
    if (time !== undefined) return time;
  }
  return undefined;
}

/** Reads any clear form. */
export function readLoosely(notation: TimeNotation, value: CellValue, cell: CellProperties): TimeReading {
  if (isDate(value)) return fromDate(value);
  const text = stringify(value).trim();
  const formats = readableFormats(notation, cell);
  return readIn(formats, text) ?? notation.readOther(text, cell, formats);
}

function textIn(
  shown: DateFormat | undefined,
  notation: TimeNotation,
  value: CellValue,
  cell: CellProperties,
): CellValue {
  const format = shown ?? (isDate(value) && notation.stored(cell));
  if (!format) return value;
  const time = readValue(notation, value, cell);
  return isReal(time) ? format.write(time) : value;
}

export function rendererFor(notation: TimeNotation): RendererFunction {
  const renderer: RendererFunction = (hot, td, row, col, prop, value, cell) =>
    textRenderer(hot, td, row, col, prop, textIn(shownFormat(cell), notation, value, cell), cell);
  renderer.drawsText = true;
  describeRenderer(renderer, conversionsFor(notation).valueToShownText);
  return renderer;
}

/** `objection` gives the reason against a value that is real. */
export function validatorFor(
  notation: TimeNotation,
  unreal: Phrase,
  objection?: (time: WallTime, cell: CellProperties) => string | undefined,
): ValidatorFunction {
  return function (value, callback) {
    if (isEmpty(value)) return callback(true);
    const { kit } = this.instance;
    const time = readValue(notation, value, this);
    const reason = isReal(time)
      ? objection?.(time, this)
      : time === undefined
        ? kit.phrase('Write it like {example}.', { example: notation.stored(this).write(EXAMPLE) })
        : kit.phrase(unreal);
    callback(!reason, reason);
  };
}

/** Whether a format would make another day or time of it: 1948 as `yy` is 2048, and 14:30 as `hh:mm` is 2:30. */
function isGarbledBy(format: DateFormat, time: WallTime): boolean {
  const [written, readBack] = [new Date(time), new Date(format.read(format.write(time)) ?? NaN)];
  if (format.fields.includes('year') && readBack.getUTCFullYear() !== written.getUTCFullYear()) return true;
  return format.fields.includes('hourOf12') && readBack.getUTCHours() !== written.getUTCHours();
}

type Conversions = Required<Pick<CellType, 'valueParser' | 'valueToText' | 'valueToShownText'>>;

export function conversionsFor(notation: TimeNotation): Conversions {
  const read = (value: CellValue, cell: CellProperties): TimeReading => {
    if (cell.correctFormat || isDate(value)) return readLoosely(notation, value, cell);
    const text = stringify(value).trim();
    const [stored, shown] = readableFormats(notation, cell);
    // Text in the stored format stays as it was typed.
    return shown && stored.read(text) === undefined ? shown.read(text) : undefined;
  };
  return {
    valueParser(value, cell) {
      if (isBlank(value)) return emptied(value, cell);
      const time = read(value, cell);
      const format = notation.stored(cell);
      return isReal(time) && !isGarbledBy(format, time) ? format.write(time) : value;
    },
    valueToText: (value, cell) =>
      isDate(value) ? stringify(textIn(undefined, notation, value, cell)) : stringify(value),
    valueToShownText: (value, cell) => stringify(textIn(knownShownFormat(cell), notation, value, cell)),
  };
}
