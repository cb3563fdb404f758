// Loans, savings and cash flows. Money that is paid out is negative. With `in_advance`, payments fall at the start of a period.
import { DIV0, need, NUM, VALUE } from '../values/errors.js';
import { wholeDay } from '../values/serials.js';
import type { Table } from '../values/value.js';
import { allValuesOf, numbersIn, sumOf } from './collect.js';
import { fn, SINGLE_KINDS, type FormulaFunction, type Functions } from './define.js';
import { divide, strictNumbersIn } from './math.js';
import { solveRate } from './solve.js';

/** What a payment of 1 in each period has grown to after the last. */
function annuity(rate: number, periods: number, inAdvance: number): number {
  if (rate === 0) return periods;
  const growth = rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : (1 + rate) ** periods - 1;
  return (growth / rate) * (inAdvance ? 1 + rate : 1);
}

const futureValue = (rate: number, periods: number, payment: number, present = 0, inAdvance = 0): number =>
  -(present * (1 + rate) ** periods + payment * annuity(rate, periods, inAdvance));

function paymentOf(rate: number, periods: number, present: number, future = 0, inAdvance = 0): number {
  need(rate > -1);
  return -(present * (1 + rate) ** periods + future) / annuity(rate, periods, inAdvance);
}

function interestIn(rate: number, period: number, periods: number, present: number, future = 0, inAdvance = 0): number {
  need(period >= 1 && period < periods + 1);
  const payment = paymentOf(rate, periods, present, future, inAdvance);
  if (inAdvance && period === 1) return 0;
  return (futureValue(rate, period - 1, payment, present, inAdvance) * rate) / (inAdvance ? 1 + rate : 1);
}

/** `partOf` gets the principal and the whole of the payments from one period to another. */
const cumulative = (partOf: (principal: number, paid: number) => number): FormulaFunction =>
  fn(
    'rate: strict, periods: strict, present_value: strict, first: strict, last: strict, in_advance: strict',
    (rate, periods, present, start, end, inAdvance) => {
      const [first, last] = [Math.ceil(start), Math.floor(end)];
      need(rate > 0 && present > 0 && start >= 1 && start <= end && end <= periods && [0, 1].includes(inAdvance));
      const payment = paymentOf(rate, periods, present, 0, inAdvance);
      const owedAfter = (period: number): number =>
        period ? -futureValue(rate, period, payment, present, inAdvance) / (inAdvance ? 1 + rate : 1) : present;
      return partOf(owedAfter(last) - owedAfter(first - 1), payment * (last - first + 1));
    },
  );

/** The worth of flows at time 0. Unless `times` are given, they are one period apart. */
const presentValue = (rate: number, flows: readonly number[], times?: readonly number[]): number =>
  sumOf(flows.map((flow, index) => flow && flow / (1 + rate) ** (times?.[index] ?? index)));

function returnOf(flows: readonly number[], guess: number, times?: readonly number[]): number {
  need(guess > -1 && flows.some((flow) => flow > 0) && flows.some((flow) => flow < 0));
  return solveRate((rate) => presentValue(rate, flows, times), guess);
}

/** The flows, and their times in years from the first. */
function datedFlows(values: Table, dates: Table): [flows: number[], times: number[]] {
  need(values.size === dates.size);
  const days = allValuesOf(dates).map((date) => wholeDay(SINGLE_KINDS.strict(date)));
  need(days.every((day) => day >= days[0]));
  return [allValuesOf(values).map(SINGLE_KINDS.strict), days.map((day) => (day - days[0]) / 365)];
}

export const finance: Functions = {
  FV: fn('rate, periods, payment, present_value?, in_advance?', (rate, periods, ...rest) =>
    rate === -1 && periods < 0 ? DIV0 : futureValue(rate, periods, ...rest),
  ),
  PV: fn('rate, periods, payment, future_value?, in_advance?', (rate, periods, payment, future = 0, inAdvance = 0) =>
    divide(-future - payment * annuity(rate, periods, inAdvance), (1 + rate) ** periods),
  ),
  PMT: fn('rate, periods, present_value, future_value?, in_advance?', paymentOf),
  IPMT: fn('rate, period, periods, present_value, future_value?, in_advance?', interestIn),
  PPMT: fn(
    'rate, period, periods, present_value, future_value?, in_advance?',
    (rate, period, ...rest) => paymentOf(rate, ...rest) - interestIn(rate, period, ...rest),
  ),
  CUMIPMT: cumulative((principal, paid) => paid - principal),
  CUMPRINC: cumulative((principal) => principal),
  ISPMT: fn(
    'rate, period, periods, present_value',
    (rate, period, periods, present) => present * rate * (divide(period, periods) - 1),
  ),
  NPER: fn(
    'rate, payment, present_value, future_value?, in_advance?',
    (rate, payment, present, future = 0, inAdvance = 0) => {
      if (rate === 0) return divide(-(present + future), payment);
      need(rate > -1);
      const perpetuity = (payment * (inAdvance ? 1 + rate : 1)) / rate;
      return Math.log((perpetuity - future) / (perpetuity + present)) / Math.log1p(rate);
    },
  ),
  RATE: fn(
    'periods, payment, present_value, future_value?, in_advance?, guess?',
    (periods, payment, present, future = 0, inAdvance = 0, guess = 0.1) => {
      need(guess > -1, VALUE);
      need(periods > 0);
      return solveRate((rate) => futureValue(rate, periods, payment, present, inAdvance) - future, guess);
    },
  ),
  NPV: fn('rate, ...value: values', (rate, ...args) =>
    rate === -1 ? DIV0 : presentValue(rate, [0, ...numbersIn(args)]),
  ),
  IRR: fn('values: table, guess?', (table, guess = 0.1) => (guess > -1 ? returnOf(numbersIn([table]), guess) : VALUE)),
  MIRR: fn('values: table, finance_rate, reinvest_rate', (table, financeRate, reinvestRate) => {
    const flows = numbersIn([table]);
    const worthOf = (rate: number, part: (a: number, b: number) => number): number =>
      presentValue(
        rate,
        flows.map((flow) => part(flow, 0)),
      );
    const ratio = divide(-worthOf(reinvestRate, Math.max), worthOf(financeRate, Math.min));
    return ratio ** divide(1, flows.length - 1) * (1 + reinvestRate) - 1;
  }),
  XNPV: fn('rate: strict, values: table, dates: table', (rate, values, dates) =>
    rate > 0 ? presentValue(rate, ...datedFlows(values, dates)) : NUM,
  ),
  XIRR: fn('values: table, dates: table, guess?: strict', (values, dates, guess = 0.1) => {
    const [flows, times] = datedFlows(values, dates);
    return returnOf(flows, guess, times);
  }),
  EFFECT: fn('nominal_rate: strict, periods_a_year: strictInt', (rate, periods) =>
    rate > 0 && periods >= 1 ? (1 + rate / periods) ** periods - 1 : NUM,
  ),
  NOMINAL: fn('effective_rate: strict, periods_a_year: strictInt', (rate, periods) =>
    rate > 0 && periods >= 1 ? ((1 + rate) ** (1 / periods) - 1) * periods : NUM,
  ),
  RRI: fn('periods, present_value, future_value', (periods, present, future) => {
    need(periods > 0);
    return present === future ? 0 : (future / present) ** (1 / periods) - 1;
  }),
  PDURATION: fn('rate, present_value, future_value', (rate, present, future) =>
    Math.min(rate, present, future) > 0 ? Math.log(future / present) / Math.log1p(rate) : NUM,
  ),
  FVSCHEDULE: fn('principal: strict, rates: values', (principal, rates) =>
    strictNumbersIn([rates]).reduce((value, rate) => value * (1 + rate), principal),
  ),
};
