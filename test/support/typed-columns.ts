// Columns of every built-in type, in many formats and locales, for property tests.
import fc from 'fast-check';

export const LOCALES = (
  'en-US en-GB en-IN de-DE de-AT de-CH fr-FR fr-CH nl-NL sv-SE da-DK fi-FI es-ES pt-BR pt-PT pl-PL ru-RU tr-TR el-GR ' +
  'he-IL ar-EG bn-BD ja-JP ko-KR zh-CN zh-TW th-TH vi-VN hu-HU cs-CZ'
).split(' ');

export const anyLocale = fc.constantFrom(...LOCALES);

export const NUMERIC_FORMATS = [
  undefined,
  { minimumFractionDigits: 2 },
  { style: 'percent', maximumFractionDigits: 2 },
  { style: 'currency', currency: 'EUR' },
  { style: 'currency', currency: 'CHF', currencySign: 'accounting' },
  { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
  { style: 'currency', currency: 'SEK', currencyDisplay: 'code' },
  { style: 'unit', unit: 'kilogram', unitDisplay: 'long' },
  { style: 'unit', unit: 'percent' },
  { notation: 'scientific', maximumFractionDigits: 12 },
  { signDisplay: 'always' },
  { pattern: '$0,0.00' },
  { pattern: '(0,0.00 $)' },
  { pattern: '0.00%' },
];

export const DATE_FORMATS = [
  'yyyy-MM-dd',
  'MM/dd/yyyy',
  'dd/MM/yyyy',
  'DD.MM.YY',
  'd MMM yyyy',
  'EEEE, MMMM d, yyyy',
  'yyyyMMdd',
];
export const DATE_TIME_FORMATS = ['yyyy-MM-dd HH:mm', 'dd/MM/yyyy h:mm a', "yyyy-MM-dd'T'HH:mm:ss"];
export const TIME_FORMATS = ['HH:mm', 'h:mm a', 'h:mm:ss a', 'H.mm'];

/** Days since 1970, within the hundred years that two digits can mean. */
export const anyDay = fc.integer({ min: -7000, max: 28_000 });
export const anyMinute = fc.integer({ min: 0, max: 1439 });

/** What a cell with these properties stores for a place on its scale. */
export const valueAt = (place, cell) => cell.valueScale.fromNumber(place, cell);
