// Asks a data source for rows, and makes sure of what comes back.
import { badValue, type DataSource, type Query, type QueryResult } from '../../../kit/index.js';
import { BLOCK_SIZE, type RowList } from './row-list.js';

/** What all the queries of one view have in common. */
export type Criteria = Pick<Query, 'sort' | 'filters' | 'search' | 'groupBy' | 'aggregates'>;

/** Blocks that follow each other in one list. */
export interface Stretch {
  list: RowList;
  firstBlock: number;
  blockCount: number;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

export function checkResult(result: QueryResult, holdsGroups: boolean): QueryResult {
  if (!Array.isArray(result?.rows)) throw badValue('the answer of getRows', result, 'an object with an array of rows');
  const total = result.total ?? undefined;
  if (total !== undefined && !isCount(total)) throw badValue('the total of getRows', total, 'a whole number from 0');
  for (const row of result.rows) {
    if (Object(row) !== row) throw badValue('a row of getRows', row, 'an object');
    if (holdsGroups && !isCount(row.count)) throw badValue('a group of getRows', row, '{ key, count, values }');
  }
  return { ...result, total };
}

/** The key of a neighbour spares the database the rows before it. */
function keyBeside({ list, firstBlock, blockCount }: Stretch): Pick<Query, 'after' | 'before'> {
  const [above, below] = [list.blocks.get(firstBlock - 1), list.blocks.get(firstBlock + blockCount)];
  if (above?.lastKey != null && !above.isStale) return { after: above.lastKey };
  return below?.firstKey != null && !below.isStale ? { before: below.firstKey } : {};
}

/**
 * Gives all the rows of a stretch. A source may send fewer at a time, and is asked for the rest. Where the rows end
 * within the stretch, the result has a `total` even if the source gave none.
 */
export async function askFor(
  stretch: Stretch,
  source: DataSource,
  criteria: Criteria,
  signal: AbortSignal,
): Promise<QueryResult> {
  const { list, firstBlock, blockCount } = stretch;
  const [start, end] = [firstBlock * BLOCK_SIZE, (firstBlock + blockCount) * BLOCK_SIZE];
  const shared = { ...criteria, ...(criteria.groupBy && { groupKeys: list.groupKeys }), end, signal };
  const whole: QueryResult = { rows: [] };
  // A stale length says nothing of where the rows end now.
  const knownTotal = list.isComplete && !list.blocks.get(firstBlock)?.isStale ? list.length : undefined;
  let key = keyBeside(stretch);

  for (let next = start; ;) {
    const part = checkResult(await source.getRows({ ...shared, start: next, ...key }), list.holdsGroups);
    signal.throwIfAborted();
    const isShort = part.rows.length < end - next;
    if (isShort && key.before !== undefined) {
      // These are the last rows of the stretch, and nothing tells where they start.
      key = {};
      continue;
    }
    whole.rows = whole.rows.concat(part.rows.slice(0, end - next));
    whole.total = part.total ?? whole.total;
    whole.summary = part.summary ?? whole.summary;
    if (next === start) Object.assign(whole, { firstKey: part.firstKey, columns: part.columns });
    whole.lastKey = part.rows.length > end - next ? undefined : part.lastKey;
    next = start + whole.rows.length;

    if (!isShort) return whole;
    if (!part.rows.length && next < (part.total ?? 0)) {
      throw new Error(`hot-grid: getRows gave no rows from ${next} on, although its total is ${part.total}.`);
    }
    const hasMore = part.rows.length > 0 && next < (whole.total ?? knownTotal ?? 0);
    if (!hasMore) return { ...whole, total: whole.rows.length ? next : Math.min(whole.total ?? next, next) };
    key = part.lastKey == null ? {} : { after: part.lastKey };
  }
}
