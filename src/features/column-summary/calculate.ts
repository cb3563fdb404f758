import { badValue, isEmpty, type CellValue } from '../../kit/index.js';
import type { SummaryEndpoint } from './endpoints.js';

/** The numbers among `values`. `report` hears of the first value that is none, if the entry asks for that. */
function numbersIn(values: CellValue[], endpoint: SummaryEndpoint, report: (error: Error) => void): number[] {
  const { forceNumeric, suppressDataTypeErrors = true, destinationColumn, sourceColumn = destinationColumn } = endpoint;
  const toNumber = (value: CellValue): number => {
    if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
    if (typeof value !== 'string' || !value.trim()) return NaN;
    return forceNumeric ? parseFloat(value) : Number(value);
  };
  const odd = suppressDataTypeErrors ? -1 : values.findIndex((value) => Number.isNaN(toNumber(value)));
  if (odd >= 0) report(badValue(`a value in column ${sourceColumn} for columnSummary`, values[odd], 'a number'));
  return values.map(toNumber).filter((number) => !Number.isNaN(number));
}

/** Fifteen digits, as in a spreadsheet, so that 0.1 and 0.2 make 0.3. Whole numbers are exact as they are. */
function sumOf(numbers: number[]): number {
  const sum = numbers.reduce((total, number) => total + number, 0);
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
}

/** The result of a built-in type. Blanks never count, and with no number there is no least, most or average. */
export function calculate(endpoint: SummaryEndpoint, all: CellValue[], report: (error: Error) => void): number | null {
  const values = all.filter((value) => !isEmpty(value));
  if (endpoint.type === 'count') return values.length;
  const numbers = numbersIn(values, endpoint, report);
  if (endpoint.type === 'sum') return sumOf(numbers);
  if (!numbers.length) return null;
  if (endpoint.type === 'average') return sumOf(numbers) / numbers.length;
  const pick = endpoint.type === 'min' ? Math.min : Math.max;
  return numbers.reduce((best, number) => pick(best, number));
}

export function rounded(result: CellValue, { roundFloat = false }: SummaryEndpoint): CellValue {
  if (typeof result !== 'number' || roundFloat === false) return result;
  return Number(result.toFixed(roundFloat === true ? 0 : roundFloat));
}
