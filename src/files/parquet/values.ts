// What the values of a Parquet column become. The schema says what they are, so nothing is guessed from text.
import type { SchemaElement } from 'hyparquet';
import { jsonText } from '../../kit/index.js';
import type { TableColumn } from '../table/table.js';

export interface ColumnReader {
  settings: Pick<TableColumn, 'type' | 'dateFormat' | 'timeFormat'>;
  read(value: never): unknown;
}

const NUMBER_TYPES = ['INT32', 'INT64', 'FLOAT', 'DOUBLE'];
const UNITS_IN_A_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };
/** A float has no more digits than this, but as a double 0.1 is 0.10000000149011612. */
const FLOAT_DIGITS = [6, 7, 8, 9];

const isoOf = (date: Date): string | undefined => date.toJSON()?.replace('T', ' ');
const fromFloat = (value: number): number =>
  FLOAT_DIGITS.map((digits) => Number(value.toPrecision(digits))).find((near) => Math.fround(near) === value) ?? value;

function fromNumber(value: number | bigint): number | string {
  return typeof value === 'number' || Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function fromOther(value: unknown): string {
  if (value instanceof Uint8Array) return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return typeof value === 'object' ? jsonText(value, '') : String(value);
}

/** Moments and times are shown in UTC, as the file has them, and to the millisecond. */
export function columnReaderOf({ type, converted_type: older, logical_type: logical }: SchemaElement): ColumnReader {
  const meaning = older ?? logical?.type ?? type ?? '';
  if (type === 'BOOLEAN') return { settings: { type: 'checkbox' }, read: Boolean };
  if (meaning === 'DATE') {
    const read = (day: Date | number): unknown => isoOf(new Date(older ? day : Number(day) * 864e5))?.slice(0, 10);
    return { settings: { type: 'date' }, read };
  }
  if (meaning.startsWith('TIMESTAMP') || type === 'INT96') {
    return {
      settings: { type: 'date', dateFormat: 'yyyy-MM-dd HH:mm:ss' },
      read: (date: Date) => isoOf(date)?.slice(0, -1),
    };
  }
  if (meaning.startsWith('TIME')) {
    const unit = logical?.type === 'TIME' ? logical.unit : older === 'TIME_MICROS' ? 'MICROS' : 'MILLIS';
    const read = (time: bigint): unknown => isoOf(new Date(Number(time) / UNITS_IN_A_MILLISECOND[unit]))?.slice(11, -1);
    return { settings: { type: 'time', timeFormat: 'HH:mm:ss' }, read };
  }
  if (type === 'FLOAT') return { settings: { type: 'numeric' }, read: fromFloat };
  const isNumber = NUMBER_TYPES.includes(type ?? '') || meaning === 'DECIMAL' || meaning === 'FLOAT16';
  return isNumber
    ? { settings: { type: 'numeric' }, read: fromNumber }
    : { settings: { type: 'text' }, read: fromOther };
}
