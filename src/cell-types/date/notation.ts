import {
  isEmpty,
  stringify,
  textRenderer,
  type CellProperties,
  type CellType,
  type CellValue,
  type RendererFunction,
  type ValidatorFunction,
  type Phrase,
} from '../../kit/index.js';
import { formatOf, type Format } from './format.js';
import { fromDate, isDate, isReal, type Reading, type WallTime } from './wall-clock.js';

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
}

/** How a cell type writes its values as text. It is all that dates and times differ in. */
export interface Notation {
  stored(cell: CellProperties): Format;
  /** Reads the other forms that `correctFormat` takes. */
  readOther(text: string, cell: CellProperties): Reading;
}

/** An afternoon at the end of a year, in which no field can be taken for another. */
const EXAMPLE = Date.UTC(2025, 11, 31, 14, 30);

const shown = ({ renderFormat, locale }: CellProperties): Format | undefined =>
  renderFormat ? formatOf(renderFormat, locale, 'renderFormat') : undefined;

/** The stored format that a setting names. */
export function storedFormat(cell: CellProperties, setting: 'dateFormat' | 'timeFormat', standard: string): Format {
  const tokens = cell[setting] ?? standard;
  const isMoment = cell.formatTokens === 'moment' && typeof tokens === 'string';
  const spelled = isMoment ? tokens.replace(/\[.*?]|'.*?'|a+/g, (token) => (token === 'a' ? 'aaa' : token)) : tokens;
  return formatOf(spelled, cell.locale, setting);
}

export function readValue(notation: Notation, value: CellValue, cell: CellProperties): Reading {
  return isDate(value) ? fromDate(value) : notation.stored(cell).read(stringify(value));
}

/** The first format whose shape fits decides. So 13/01 is not tried as day and month once it fails as month and day. */
export function readLoosely(notation: Notation, value: CellValue, cell: CellProperties): Reading {
  const text = stringify(value).trim();
  return (
    readValue(notation, value, cell) ??
    notation.stored(cell).read(text, true) ??
    shown(cell)?.read(text, true) ??
    notation.readOther(text, cell)
  );
}

export function rendererFor(notation: Notation): RendererFunction {
  const renderer: RendererFunction = (hot, td, row, col, prop, value, cell) => {
    const time = readValue(notation, value, cell);
    const format = shown(cell) ?? (isDate(value) && notation.stored(cell));
    textRenderer(hot, td, row, col, prop, format && isReal(time) ? format.write(time) : value, cell);
  };
  renderer.drawsText = true;
  return renderer;
}

/** `objection` gives the reason against a value that is real. */
export function validatorFor(
  notation: Notation,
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

export function conversionsFor(notation: Notation): Required<Pick<CellType, 'valueParser' | 'valueToText'>> {
  const rewrite = (value: CellValue, cell: CellProperties, isWanted?: boolean): CellValue => {
    const time = isWanted || isDate(value) ? readLoosely(notation, value, cell) : undefined;
    return isReal(time) ? notation.stored(cell).write(time) : value;
  };
  return {
    valueParser: (value, cell) => rewrite(value, cell, cell.correctFormat),
    valueToText: (value, cell) => stringify(rewrite(value, cell)),
  };
}
