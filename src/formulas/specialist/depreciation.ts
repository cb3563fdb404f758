import { fn, type Functions } from '../functions/define.js';
import { divide } from '../functions/math.js';
import { round } from '../functions/rounding.js';
import { LIMITS } from '../limits.js';
import { spend } from '../values/effort.js';
import { need } from '../values/errors.js';

function decliningBalance(cost: number, salvage: number, life: number, period: number, factor: number): number {
  const kept = 1 - Math.min(factor / life, 1);
  const before = cost * kept ** Math.max(period - 1, 0);
  return Math.max(before - Math.max(before * kept, salvage), 0);
}

export const depreciation: Functions = {
  SLN: fn('cost, salvage, life', (cost, salvage, life) => divide(cost - salvage, life)),
  SYD: fn('cost, salvage, life, period', (cost, salvage, life, period) => {
    need(salvage >= 0 && period > 0 && period <= life);
    return ((cost - salvage) * (life - period + 1) * 2) / (life * (life + 1));
  }),
  DB: fn('cost, salvage, life, period, months?: int', (cost, salvage, life, period, months = 12) => {
    need(cost >= 0 && salvage >= 0 && life > 0 && months >= 1 && months <= 12);
    need(period > 0 && Math.floor(period) <= life + Number(months < 12));
    if (cost === 0) return 0;
    const rate = round(1 - (salvage / cost) ** (1 / life), 3);
    const first = (cost * rate * months) / 12;
    if (period < 2) return first;
    const whole = (cost - first) * (1 - rate) ** (Math.floor(period) - 2) * rate;
    return Math.floor(period) > life ? (whole * (12 - months)) / 12 : whole;
  }),
  DDB: fn('cost, salvage, life, period, factor?', (cost, salvage, life, period, factor = 2) => {
    need(cost >= 0 && salvage >= 0 && period > 0 && period <= life && factor > 0);
    return decliningBalance(cost, salvage, life, period, factor);
  }),
  VDB: fn(
    'cost, salvage, life, start, end, factor?, no_switch?: bool',
    (cost, salvage, life, start, end, factor = 2, neverSwitches = false) => {
      need(cost >= 0 && start >= 0 && start <= end && end <= life && end < LIMITS.arraySize && factor >= 0);
      spend(end);
      let [left, total] = [cost - salvage, 0];
      for (let period = 1; period - 1 < end; period++) {
        const declining = Math.min(((left + salvage) * factor) / life, left);
        const amount = neverSwitches ? declining : Math.max(declining, left / (life - period + 1));
        total += amount * Math.max(Math.min(end, period) - Math.max(start, period - 1), 0);
        left -= amount;
      }
      return total;
    },
  ),
};
