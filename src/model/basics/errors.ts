/** Shows a value in an error message, briefly. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value !== 'object' || value === null) return String(value);
  const keys = Object.keys(value);
  if (!keys.length) return `an object (${Object.prototype.toString.call(value).slice(8, -1)})`;
  return `{ ${keys.slice(0, 4).join(', ')}${keys.length > 4 ? ', …' : ''} }`;
}

/** The error for a setting or argument that has a value it cannot have. */
export function badValue(name: string, value: unknown, expected: string): TypeError {
  return new TypeError(`hot-grid: ${name} must be ${expected}, but it is ${describe(value)}.`);
}

/** Gives `index` back, or throws unless it is a whole number from `least`. */
export function checkIndex(name: string, index: unknown, least = 0): number {
  if (Number.isInteger(index) && (index as number) >= least) return index as number;
  throw badValue(name, index, least > -Infinity ? `a whole number from ${least}` : 'a whole number');
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** An error's message without the library's name, to stand within another sentence. */
export const reasonIn = (error: unknown): string => messageOf(error).replace(/^hot-grid: /, '');
