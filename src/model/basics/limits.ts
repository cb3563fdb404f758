export const LIMITS = Object.freeze({
  rows: 10_000_000,
  columns: 16_384,
  /** In one paste or fill. */
  cells: 5_000_000,
  /** In one file. */
  bytes: 256 * 1024 * 1024,
});

/** How many records a row source may have. Source indexes far beyond that have other uses. */
export const MOST_SOURCE_ROWS = 1_000_000_000;

/** Throws when `amount` is past a limit. `cause` names the setting or action that asked for it. */
export function checkLimit(unit: keyof typeof LIMITS, amount: number, cause: string): void {
  if (amount <= LIMITS[unit]) return;
  const [asked, most] = [amount, LIMITS[unit]].map((number) => number.toLocaleString('en-US'));
  throw new RangeError(`hot-grid: ${cause} comes to ${asked} ${unit}, and the limit is ${most} ${unit}.`, {
    cause: unit,
  });
}
