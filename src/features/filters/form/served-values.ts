// The values of a column whose rows are in a data source. That may list only some, so a search asks it for more.
import { messageOf, type CellValue, type Grid, type Phrase } from '../../../kit/index.js';
import type { ColumnConditions } from '../conditions.js';
import { identityOf } from '../tests.js';
import { inOrder, ListedValue } from './listed-values.js';
import { ValueList } from './value-list.js';

/** For this many milliseconds the typing must pause before the source is asked. */
const PAUSE = 250;
/** With this many, the source has probably left some out, and they would not be ticked. */
const LONG_LIST = 10_000;

/** Gives nothing if the source cannot list values. Without `ticked`, all are ticked. */
export function servedValueList(
  hot: Grid,
  sourceCol: number,
  otherColumns: ColumnConditions[],
  ticked: CellValue[] | undefined,
): ValueList | undefined {
  const { kit } = hot;
  const source = hot.getPlugin('dataSource');
  if (!source?.listsValues) return undefined;
  const column = kit.columnProperties(sourceCol);
  const list = new ValueList(hot, [], Infinity);
  const known = new Map<CellValue, ListedValue>();
  let search = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function learn(values: CellValue[], isTicked: boolean): void {
    for (const value of values) {
      const identity = identityOf(value, column);
      if (known.has(identity)) continue;
      known.set(identity, Object.assign(new ListedValue(value ?? '', () => column), { isTicked }));
    }
  }

  async function ask(text: string, signal: AbortSignal): Promise<void> {
    list.say(kit.phrase('Loading…'));
    try {
      const values = await source.listValues(sourceCol, otherColumns, text, signal);
      // A ticked value that is not listed must not be unticked unseen.
      learn(ticked ?? [], true);
      learn(values, !ticked);
      list.setValues(inOrder([...known.values()], column));
      if (values.length >= LONG_LIST) list.say(kit.phrase('Not all values are listed'));
    } catch (error) {
      if (signal.aborted) return;
      list.say(kit.phrase(messageOf(error) as Phrase));
      kit.report(error);
    }
  }

  list.onSearch = (text) => {
    clearTimeout(timer);
    search.abort();
    const { signal } = (search = new AbortController());
    if (text) timer = setTimeout(() => list.element.isConnected && ask(text, signal), PAUSE);
  };
  void ask('', new AbortController().signal);
  return list;
}
