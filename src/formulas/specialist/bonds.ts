// Securities. Prices are for a face value of 100, and `frequency` is the number of coupons in a year.
import { sequence } from '../../model/basics/values.js';
import { sumOf } from '../functions/collect.js';
import { checkBasis, daysBetween, daysInYear, yearFraction } from '../functions/day-counts.js';
import { fn, type FormulaFunction, type Functions } from '../functions/define.js';
import { solveRate } from '../functions/solve.js';
import { spend } from '../values/effort.js';
import { DIV0, need } from '../values/errors.js';
import { addMonths, calendarDayOf, endOfMonth, isEndOfMonth } from '../values/serials.js';

const TERM = 'settlement: strictDate, maturity: strictDate';
const SCHEDULE = 'frequency: strictInt, basis?: strictInt';

/** Gives the date of the coupon so many periods after a known one. Coupons at the end of a month stay there. */
function scheduleFrom(known: number, frequency: number): (periods: number) => number {
  need([1, 2, 4].includes(frequency));
  const step = isEndOfMonth(calendarDayOf(known)) ? endOfMonth : addMonths;
  return (periods) => step(known, (periods * 12) / frequency);
}

/** The coupon period in which a bond is bought. */
class Coupons {
  /** How many are still to come. */
  readonly count: number;
  readonly previous: number;
  readonly next: number;
  readonly daysInPeriod: number;
  readonly daysGone: number;
  readonly daysLeft: number;
  readonly #frequency: number;

  constructor(settlement: number, maturity: number, frequency: number, basis = 0) {
    need(settlement < maturity);
    checkBasis(basis);
    const dateOf = scheduleFrom(maturity, frequency);
    this.count = Math.floor(((maturity - settlement) / 366) * frequency);
    while (dateOf(-this.count) > settlement) this.count++;
    this.previous = dateOf(-this.count);
    this.next = dateOf(1 - this.count);
    this.daysInPeriod = basis === 1 ? this.next - this.previous : daysInYear(0, 0, basis) / frequency;
    this.daysGone = daysBetween(this.previous, settlement, basis);
    this.daysLeft = basis === 0 ? this.daysInPeriod - this.daysGone : daysBetween(settlement, this.next, basis);
    this.#frequency = frequency;
  }

  /** Each payment's time in periods, and its worth today. */
  flows(rate: number, yearly: number, redemption: number): { time: number; worth: number }[] {
    spend(this.count);
    const coupon = (100 * rate) / this.#frequency;
    return sequence(1, this.count).map((nth) => {
      const time = nth - this.daysGone / this.daysInPeriod;
      const amount = nth === this.count ? coupon + redemption : coupon;
      // Within the last period, interest is simple.
      const growth = this.count === 1 ? 1 + (time * yearly) / this.#frequency : (1 + yearly / this.#frequency) ** time;
      return { time, worth: amount / growth };
    });
  }

  price(rate: number, yearly: number, redemption: number): number {
    const accrued = ((100 * rate) / this.#frequency) * (this.daysGone / this.daysInPeriod);
    return sumOf(this.flows(rate, yearly, redemption).map(({ worth }) => worth)) - accrued;
  }
}

const ofCoupons = (key: Exclude<keyof Coupons, 'flows' | 'price'>): FormulaFunction =>
  fn(`${TERM}, ${SCHEDULE}`, (...args) => new Coupons(...args)[key]);

const duration = (isModified: boolean): FormulaFunction =>
  fn(`${TERM}, coupon: strict, yield: strict, ${SCHEDULE}`, (settlement, maturity, rate, yearly, frequency, basis) => {
    need(rate >= 0 && yearly >= 0);
    const flows = new Coupons(settlement, maturity, frequency, basis).flows(rate, yearly, 100);
    const periods = sumOf(flows.map(({ time, worth }) => time * worth)) / sumOf(flows.map(({ worth }) => worth));
    return periods / (isModified ? frequency + yearly : frequency);
  });

/** For a security that pays no interest. `calculate` gets the two amounts, and its term in years. */
function discounted(
  first: string,
  second: string,
  calculate: (a: number, b: number, years: number) => number,
): FormulaFunction {
  const amounts = `${first}: strict, ${second}: strict` as 'a: strict, b: strict';
  return fn(`${TERM}, ${amounts}, basis?: strictInt`, (settlement, maturity, a, b, basis = 0) => {
    need(settlement < maturity && a > 0 && b > 0);
    return calculate(a, b, yearFraction(settlement, maturity, basis));
  });
}

/** For a security that pays all its interest at maturity. `calculate` gets what is paid then, and what has accrued so far. */
function atMaturity(
  name: string,
  calculate: (given: number, paid: number, accrued: number, years: number) => number,
): FormulaFunction {
  const signature = `${TERM}, issue: strictDate, rate: strict, ${name as 'given'}: strict, basis?: strictInt` as const;
  return fn(signature, (settlement, maturity, issue, rate, given, basis = 0) => {
    need(issue < settlement && settlement < maturity && rate >= 0 && given >= 0);
    const year = daysInYear(issue, settlement, basis);
    const [all, gone] = [maturity, settlement].map((day) => daysBetween(issue, day, basis) / year);
    return calculate(given, 100 * (1 + all * rate), 100 * gone * rate, all - gone);
  });
}

function treasuryBill(name: string, calculate: (given: number, days: number) => number): FormulaFunction {
  return fn(`${TERM}, ${name as 'given'}: strict`, (settlement, maturity, given) => {
    need(settlement < maturity && maturity <= addMonths(settlement, 12) && given > 0);
    return calculate(given, maturity - settlement);
  });
}

function billPrice(discount: number, days: number): number {
  const price = 100 * (1 - (discount * days) / 360);
  need(price > 0);
  return price;
}

/** Past half a year, a bond would have paid a coupon, which earns interest too. */
function bondEquivalent(discount: number, days: number): number {
  const gain = 100 / billPrice(discount, days) - 1;
  if (days <= 182) return (gain * 365) / days;
  const years = days / Math.max(days, 365);
  return (Math.sqrt(years ** 2 + (2 * years - 1) * gain) - years) / (years - 0.5);
}

/** `convert` gets the digits after the point, the denominator, and the power of ten that holds it. */
const dollars = (convert: (part: number, denominator: number, scale: number) => number): FormulaFunction =>
  fn('amount: strict, denominator: strict', (amount, given) => {
    need(given >= 0);
    need(given >= 1, DIV0);
    const denominator = Math.floor(given);
    return Math.trunc(amount) + convert(amount % 1, denominator, 10 ** Math.ceil(Math.log10(denominator)));
  });

export const bonds: Functions = {
  COUPDAYBS: ofCoupons('daysGone'),
  COUPDAYS: ofCoupons('daysInPeriod'),
  COUPDAYSNC: ofCoupons('daysLeft'),
  COUPNCD: ofCoupons('next'),
  COUPNUM: ofCoupons('count'),
  COUPPCD: ofCoupons('previous'),
  PRICE: fn(
    `${TERM}, rate: strict, yield: strict, redemption: strict, ${SCHEDULE}`,
    (settlement, maturity, rate, yearly, redemption, frequency, basis) => {
      need(rate >= 0 && yearly >= 0 && redemption > 0);
      return new Coupons(settlement, maturity, frequency, basis).price(rate, yearly, redemption);
    },
  ),
  YIELD: fn(
    `${TERM}, rate: strict, price: strict, redemption: strict, ${SCHEDULE}`,
    (settlement, maturity, rate, price, redemption, frequency, basis) => {
      need(rate >= 0 && price > 0 && redemption > 0);
      const coupons = new Coupons(settlement, maturity, frequency, basis);
      return solveRate((yearly) => coupons.price(rate, yearly, redemption) - price, rate, -frequency);
    },
  ),
  DURATION: duration(false),
  MDURATION: duration(true),
  DISC: discounted('price', 'redemption', (price, redemption, years) => (1 - price / redemption) / years),
  INTRATE: discounted('investment', 'redemption', (paid, redemption, years) => (redemption / paid - 1) / years),
  YIELDDISC: discounted('price', 'redemption', (price, redemption, years) => (redemption / price - 1) / years),
  PRICEDISC: discounted('discount', 'redemption', (discount, redemption, years) => redemption * (1 - discount * years)),
  RECEIVED: discounted('investment', 'discount', (paid, discount, years) => paid / Math.max(1 - discount * years, 0)),
  PRICEMAT: atMaturity('yield', (yearly, paid, accrued, years) => paid / (1 + years * yearly) - accrued),
  YIELDMAT: atMaturity('price', (price, paid, accrued, years) => (paid / (price + accrued) - 1) / years),
  ACCRINTM: fn(
    'issue: strictDate, settlement: strictDate, rate: strict, par: strict, basis?: strictInt',
    (issue, settlement, rate, par, basis = 0) => {
      need(issue <= settlement && rate > 0 && par > 0);
      return par * rate * yearFraction(issue, settlement, basis);
    },
  ),
  TBILLPRICE: treasuryBill('discount', billPrice),
  TBILLYIELD: treasuryBill('price', (price, days) => ((100 / price - 1) * 360) / days),
  TBILLEQ: treasuryBill('discount', bondEquivalent),
  DOLLARDE: dollars((part, denominator, scale) => (part * scale) / denominator),
  DOLLARFR: dollars((part, denominator, scale) => (part * denominator) / scale),
};
