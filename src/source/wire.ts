// What `httpSource` and `createHandler` agree on.
import type { DataSource, SourceFailure } from '../api/data-source.js';

/** The body of a request. */
export interface Call {
  method: keyof DataSource;
  params: object;
}

/** The body of an answer whose status is no success. */
export interface Refusal {
  error: Pick<SourceFailure, 'message' | 'conflicts'>;
}

/** JSON has no long integers, so they travel as text. */
export function toJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, part: unknown) => (typeof part === 'bigint' ? String(part) : part));
}
