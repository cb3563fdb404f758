import { messageOf } from '../../kit/index.js';
import { fileError } from '../wording.js';

/** Whatever `work` throws becomes the error for a damaged file. */
export async function unlessDamaged<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw fileError('the Parquet file is damaged or cut short ({reason}).', { reason: messageOf(cause) }, { cause });
  }
}

/** A count, a size or a position that the file gives, which must be a whole number from 0 to `most`. */
export function counted(given: unknown, what: string, most = Number.MAX_SAFE_INTEGER): number {
  const number = typeof given === 'bigint' ? Number(given) : given;
  if (typeof number === 'number' && Number.isInteger(number) && number >= 0 && number <= most) return number;
  throw new Error(`${what} is out of range`);
}
