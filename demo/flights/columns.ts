import { registerRenderer, type ColumnSettings, type RendererFunction, type RowData } from 'hot-grid';
import { barRenderer, drawSpan, numberRenderer } from '../cells/draw.js';

/** The Bureau counts a flight as late from this many minutes on. */
const LATE = 15;
const VERY_LATE = 60;
const miles = new Intl.NumberFormat('en-US', { style: 'unit', unit: 'mile' });
const signed = new Intl.NumberFormat('en-US', {
  style: 'unit',
  unit: 'minute',
  signDisplay: 'exceptZero',
  maximumFractionDigits: 1,
});

// A plain function.
const statusBadge: RendererFunction = (_hot, td, _row, _col, _prop, status) => {
  if (status) drawSpan(td, `badge ${{ Late: 'fair', 'Very late': 'poor' }[status as string] ?? 'good'}`, status);
  else td.replaceChildren();
};

// An alias, which any column can then name.
registerRenderer('distance', barRenderer(3000, miles.format));

function statusOf(flight: RowData): string | null {
  const { delay } = flight as { delay: unknown };
  if (typeof delay !== 'number') return null;
  if (delay >= VERY_LATE) return 'Very late';
  if (delay >= LATE) return 'Late';
  return delay < 0 ? 'Early' : 'On time';
}

/** 13.5 is 13:30. */
function clockTime(hours: number): string {
  const minutes = Math.round(hours * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** The file stores decimal hours, and people read and type a clock time. */
export const timeColumn: ColumnSettings = {
  data: 'time',
  title: 'Time',
  width: 110,
  renderer: numberRenderer((td, hours) =>
    drawSpan(td, 'clock', clockTime(hours), { '--hour-hand': `${hours * 30}deg` }),
  ),
  valueToText: (value) => (typeof value === 'number' ? clockTime(value) : String(value ?? '')),
  valueParser(value) {
    const match = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(String(value));
    return match ? Number(match[1]) + Number(match[2] ?? 0) / 60 : value;
  },
  validator: (value, callback) =>
    callback(!value || (typeof value === 'number' && value > 0 && value < 24), 'Type a time such as 13:30.'),
};

export const delayColumn: ColumnSettings = {
  data: 'delay',
  title: 'Delay',
  type: 'numeric',
  width: 110,
  valueFormatter: (value) => (typeof value === 'number' ? signed.format(value) : value),
};

export const statusColumn: ColumnSettings = {
  data: statusOf,
  title: 'Status',
  width: 120,
  readOnly: true,
  renderer: statusBadge,
};

export const delayColumns: ColumnSettings[] = [delayColumn, statusColumn];

export const airportSettings: ColumnSettings = {
  width: 105,
  className: 'strong',
  validator: /^[A-Z]{3}$/,
  invalidMessage: 'Type a code such as JFK.',
};

export const distanceColumn: ColumnSettings = {
  data: 'distance',
  title: 'Distance',
  type: 'numeric',
  width: 240,
  renderer: 'distance',
};
