// How a value goes from one cell to another, in a paste or a fill. It goes as what it is wherever the other cell can
// hold that, and as text only where it cannot.
import {
  asMeantByPerson,
  DAY,
  deepCopy,
  hasOptions,
  isDate,
  labelText,
  readableText,
  storedDay,
  storesYear,
  type CellProperties,
  type CellValue,
  type CellWrite,
  type ValueScale,
} from '../kit/index.js';

/** A value that has left its cell, with what another cell must know to understand it. */
export interface Cargo {
  value: CellValue;
  /** The family of the cell that it left. */
  family: string;
  /**
   * What the value means in any cell of its family: the number, the place on the `valueScale`, whether a box is checked,
   * or the label of a key.
   */
  meaning?: number | boolean | string;
  /** The formula that gave the value, and the source cell that it was copied from. One that was cut has no cell. */
  formula?: [text: string, sourceRow?: number, sourceCol?: number];
}

/** What to write to a cell. */
export type Delivery = Pick<CellWrite, 'value' | 'isParsed'>;

const SECONDS_IN_DAY = DAY / 1000;
const SECONDS_IN_HOUR = 3600;
/** The family of a date such as `5 Mar`, which only a format without a year can take. */
const YEARLESS = 'date without a year';

/** Cells of one family can hold each other's values. A `plain` cell can hold any. */
function familyOf(cell: CellProperties): string {
  const { CELL_TYPE: builtIn, valueParser, type } = cell;
  if (!valueParser) return 'plain';
  if (builtIn === 'multiselect') return builtIn;
  if (hasOptions(cell)) return 'option';
  return ['numeric', 'date', 'time', 'checkbox'].includes(builtIn) ? builtIn : `custom ${type}`;
}

const isList = (family: string): boolean => family === 'option' || family === 'multiselect';

function meaningOf(value: CellValue, family: string, cell: CellProperties): Cargo['meaning'] {
  if (isList(family)) return labelText(value, cell);
  if (family === 'date' || family === 'time') return cell.valueScale?.toNumber(value, cell);
  if (family === 'numeric' && typeof value === 'string') {
    const number: unknown = cell.valueParser?.(value, cell);
    return typeof number === 'number' ? number : undefined;
  }
  if (family === 'checkbox') {
    const { checkedTemplate = true, uncheckedTemplate = false } = cell;
    const state: unknown = cell.valueParser?.(value, cell);
    return state === checkedTemplate || state === uncheckedTemplate ? state === checkedTemplate : undefined;
  }
  return undefined;
}

/** Gives nothing for plain text, which is all that it says. */
export function pack(value: CellValue, cell: CellProperties): Cargo | undefined {
  const family = familyOf(cell);
  if (family === 'plain' && typeof value === 'string' && !cell.valueToText) return undefined;
  const meaning = value == null ? undefined : meaningOf(value, family, cell);
  const isYearless = family === 'date' && typeof value === 'string' && !storesYear(cell);
  return { value: value ?? null, family: isYearless ? YEARLESS : family, meaning };
}

/** As `pack`, for a cell of a grid. A formula goes beside its result, for a grid that can take it. */
export function packCell(value: CellValue, cell: CellProperties, isCut: boolean): Cargo | undefined {
  const { values } = cell.instance.kit;
  const stored: CellValue = value == null ? null : values.stored(cell.row, cell.col);
  if (!values.isFormula(stored)) return pack(value, cell);
  return { value, family: 'plain', ...pack(value, cell), formula: isCut ? [stored] : [stored, cell.row, cell.col] };
}

/** A delivery that no parser touches. No two records may share a list, an object or a date. */
export const asValue = (value: CellValue): Delivery => ({ value: deepCopy(value), isParsed: true });

/** Text is read as if it were typed. */
export const asText = (text: CellValue, target: CellProperties): Delivery => ({
  value: typeof text === 'string' ? asMeantByPerson(text, target) : text,
});

/** The same day in the target's format. Where that would make another century of it, it is in ISO form, and invalid. */
function asDate(days: number, target: CellProperties): Delivery {
  return asValue(storedDay(days, target) ?? new Date(days * DAY).toISOString().split('T')[0]);
}

/** The same for a time, which `hh:mm` would move by twelve hours and `mm:ss` would rob of its hours. */
function asTime(seconds: number, scale: ValueScale, target: CellProperties): Delivery {
  const written: CellValue = scale.fromNumber(seconds, target);
  const isGarbled = Math.abs((scale.toNumber(written, target) ?? seconds) - seconds) >= SECONDS_IN_HOUR;
  return asValue(isGarbled ? new Date(Math.round(seconds * 1000)).toISOString().slice(11, 19) : written);
}

function onScale({ value, family, meaning }: Cargo, target: CellProperties): Delivery | undefined {
  const { valueScale: scale, CELL_TYPE: type } = target;
  if (typeof meaning !== 'number' || !scale) return undefined;
  if (type === 'time' && (family === 'date' || family === YEARLESS)) {
    const seconds = (meaning - Math.floor(meaning)) * SECONDS_IN_DAY;
    return seconds ? asTime(Math.round(seconds * 1000) / 1000, scale, target) : undefined;
  }
  if (family === YEARLESS ? storesYear(target) : family !== type) return undefined;
  if (scale.toNumber(value, target) === meaning) return asValue(value);
  return type === 'date' ? asDate(meaning, target) : asTime(meaning, scale, target);
}

/** Whether `target` has the same text for a value as the cell that it left. */
function hasText(value: CellValue, text: string, target: CellProperties): boolean {
  try {
    return readableText(value, target) === text;
  } catch {
    // A `valueToText` need only know the values of its own column.
    return false;
  }
}

/** Whether a cell of a custom type takes `value` for `text`. One whose parser makes other text of it does not. */
function takesCustom(value: CellValue, text: string, target: CellProperties): boolean {
  if (!hasText(value, text, target)) return false;
  return typeof value === 'object' || hasText(target.valueParser?.(text, target), text, target);
}

/** A numeric cell may have a parser of its own, such as one that stores cents, and its values have been through that. */
function asNumber(value: CellValue, text: string, target: CellProperties): Delivery {
  const parsed: CellValue = target.valueParser?.(value, target);
  return asValue(parsed !== value && takesCustom(value, text, target) ? value : parsed);
}

function convert(cargo: Cargo, text: string, target: CellProperties): Delivery | undefined {
  const { value, family, meaning } = cargo;
  const targetFamily = familyOf(target);
  const isNumber = typeof value === 'number' || typeof value === 'bigint';

  switch (targetFamily) {
    case 'plain':
      if (isList(family)) return { value: family === 'option' ? meaning : text };
      if (family === 'numeric' && isNumber) return { value };
      return hasText(value, text, target) ? asValue(value) : undefined;
    case 'numeric':
      if (family === 'numeric') return asNumber(meaning ?? value, text, target);
      return family === 'plain' && isNumber ? { value } : undefined;
    case 'date':
    case 'time':
      return family === 'plain' && isDate(value) ? { value } : onScale(cargo, target);
    case 'checkbox': {
      const { checkedTemplate = true, uncheckedTemplate = false } = target;
      return typeof meaning === 'boolean' ? asValue(meaning ? checkedTemplate : uncheckedTemplate) : undefined;
    }
    case 'option':
    case 'multiselect':
      if (family === targetFamily && labelText(value, target) === meaning) return asValue(value);
      return family === 'option' ? { value: meaning } : undefined;
    default:
      return family === targetFamily && takesCustom(value, text, target) ? asValue(value) : undefined;
  }
}

/** What `target` gets for a value whose text, in its own cell, is `text`. */
export function deliver(cargo: Cargo | undefined, text: string, target: CellProperties): Delivery {
  if (Array.isArray(cargo?.formula) && target.instance.kit.values.isFormula(cargo.formula[0])) {
    const [formula, row = target.row, col = target.col] = cargo.formula;
    return { value: target.instance.kit.values.shifted(formula, target.row - row, target.col - col) };
  }
  if (cargo?.value === null) return target.keepsEmptyText ? { value: '' } : asValue(null);
  return (cargo && convert(cargo, text, target)) ?? asText(text, target);
}

/** What `target` gets for the `value` of the cell `source`. */
export function carry(value: CellValue, source: CellProperties, target: CellProperties): Delivery {
  if (value == null) return asValue(null);
  return deliver(pack(value, source), readableText(value, source), target);
}
