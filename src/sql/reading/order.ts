// The order of rows, and finding a place in it by a row's key.
//
// An offset makes the database work out and drop every row before it. A key holds a row's value for each term of the
// order, and "the rows beyond these values" is a condition like any other: it costs the same at any depth, an index can
// serve it, and rows that come or go further up do not shift the block.
import { sql } from 'kysely';
import type { QuerySort } from '../../api/data-source.js';
import { checkChoice, checkObjects, mustBe } from '../checks.js';
import type { Column } from '../columns/column.js';
import { allOf, anyOf, compare, isNull, type Sql } from '../logic.js';
import type { Table, Texts } from '../table.js';

export interface Term {
  value: Sql;
  isDescending: boolean;
  /** Where the blanks go, if there can be any. */
  blanks?: 'first' | 'last';
  /** Some drivers fail in words of their own on other text for such a value. */
  isBoolean?: boolean;
}

export interface SortedColumn {
  column: Column;
  isDescending: boolean;
}

export function sortedColumns(table: Table, sort: QuerySort[] | undefined): SortedColumn[] {
  return checkObjects('sort', sort).map(({ prop, order }) => ({
    column: table.column(prop),
    isDescending: checkChoice('An order', order, { asc: false, desc: true }),
  }));
}

/** The id comes last, so that no two rows tie. */
export function termsOf(table: Table, sort: SortedColumn[]): Term[] {
  const terms: Term[] = [];
  for (const { column, isDescending } of sort) {
    if (column === table.id && column.type !== 'text') return [...terms, { value: column.stored, isDescending }];
    terms.push({ value: column.order, isDescending, blanks: 'last', isBoolean: column.type === 'checkbox' });
  }
  return [...terms, { value: table.id.stored, isDescending: false }];
}

export function reversed(terms: Term[]): Term[] {
  return terms.map(({ value, isDescending, blanks }) => ({
    value,
    isDescending: !isDescending,
    blanks: blanks && (blanks === 'last' ? 'first' : 'last'),
  }));
}

export function orderBy(terms: Term[]): Sql {
  const clauseOf = ({ value, isDescending, blanks }: Term): Sql =>
    sql`${value} ${sql.raw(isDescending ? 'desc' : 'asc')}${sql.raw(blanks ? ` nulls ${blanks}` : '')}`;
  return sql`order by ${sql.join(terms.map(clauseOf))}`;
}

export function checkKey(name: string, key: unknown, terms: Term[]): Texts {
  const fits = (part: unknown, index: number): boolean => {
    const { blanks, isBoolean } = terms[index];
    if (typeof part !== 'string') return part === null && Boolean(blanks);
    return isBoolean ? part === 'true' || part === 'false' : !part.includes('\0');
  };
  if (Array.isArray(key) && key.length === terms.length && key.every(fits)) return key as Texts;
  throw mustBe(name, 'a key from an answer with the same sort', key);
}

/**
 * The rows that follow a key, as stretches in their order. Blanks are a stretch of their own, since one condition for
 * "greater or blank" would keep an index from starting at the key.
 */
export function stretchesAfter([term, ...laterTerms]: Term[], [text, ...laterTexts]: Texts): Sql[] {
  const { value, isDescending, blanks } = term;
  const winsTie = anyOf(laterTerms.length ? stretchesAfter(laterTerms, laterTexts) : []);
  if (text === null) {
    const laterBlanks = allOf([isNull(value), winsTie]);
    return blanks === 'first' ? [laterBlanks, sql`${value} is not null`] : [laterBlanks];
  }
  const isReached = compare(value, isDescending ? '<=' : '>=', text);
  const isPassed = compare(value, isDescending ? '<' : '>', text);
  const laterValues = allOf([isReached, anyOf([isPassed, winsTie])]);
  return blanks === 'last' ? [laterValues, isNull(value)] : [laterValues];
}
