import type { Phrase } from '../api/phrase.js';
import { SourceError } from '../source/source-error.js';

/** Failures that a person can mend, by PostgreSQL's code or the start of DuckDB's message. */
const MENDABLE: { sign: RegExp; status: number; message: Phrase }[] = [
  { sign: /^(22...$|Conversion Error)/, status: 400, message: 'A value does not fit its column.' },
  { sign: /^(23...$|Constraint Error)/, status: 400, message: 'The database does not allow this change.' },
  {
    sign: /^(40001$|40P01$|TransactionContext Error: .*conflict)/i,
    status: 409,
    message: 'Someone else is changing the same rows.',
  },
];

/** Puts such a failure in our own words, since the database's may name tables, columns and other people's values. */
export function explained(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof SourceError) return error;
  const { code } = error as { code?: unknown };
  const known = MENDABLE.find(({ sign }) => sign.test(String(code)) || sign.test(error.message));
  return known ? new SourceError(known.message, { status: known.status, cause: error }) : error;
}
