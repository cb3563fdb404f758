import type { Action, CellValue, ChangeSource, RowData } from '../../api/data.js';
import type { Axis, Placement } from '../axes/axis.js';
import type { Remap } from '../axes/remap.js';
import type { StoredCell } from '../settings/cell-store.js';
import type { Settings } from '../settings/defaults.js';
import { createField } from '../records/field.js';
import { checkLimit, LIMITS } from '../basics/limits.js';
import { followAbsent, followPresent } from './row-history.js';
import { recordMaker } from '../records/shape.js';
import type { Sheet } from '../sheet.js';
import { insertAt, removeAt } from '../basics/splice.js';
import { sequence } from '../basics/values.js';

/** Rows or columns that are out of the table, with all that it takes to put them in. */
interface Block<Content> {
  placement: Placement;
  content: Content;
  cells: StoredCell[];
  /** Whether they have been put in, so that only `placement.sources` counts. */
  isPresent?: boolean;
}

/** Records that the grid has put into the data or taken out of it. */
export interface RowSplice {
  isInsertion: boolean;
  sourceRows: number[];
  records: RowData[];
  /** The source row that new records were put beside, as it was before they came, or -1. */
  neighbour: number;
  source: ChangeSource | undefined;
}

function remapRowsOf(cells: StoredCell[], remap: Remap): StoredCell[] {
  return cells.map(([row, col, own]): StoredCell => [remap(row), col, own]).filter(([row]) => row >= 0);
}

/** Adds and removes rows or columns, as actions that can be undone. */
abstract class Structure<Content> {
  protected readonly sheet: Sheet;
  protected readonly axis: Axis;
  readonly #name: 'Row' | 'Col';
  readonly #unit: 'rows' | 'columns';

  constructor(sheet: Sheet, name: 'Row' | 'Col') {
    this.sheet = sheet;
    this.axis = name === 'Row' ? sheet.rows : sheet.cols;
    this.#name = name;
    this.#unit = name === 'Row' ? 'rows' : 'columns';
  }

  protected abstract create(sources: number[]): Content;
  protected abstract put(sources: number[], content: Content): void;
  protected abstract take(sources: number[]): Content;
  protected abstract isEmpty(source: number): boolean;
  /** As an action's `followRows`. */
  protected abstract followRows(block: Block<Content>, remap: Remap): Remap | undefined;

  /** Whether entries can be added, or those at `removed` taken out. If not, it has reported why. */
  protected allows(_removed?: number[]): boolean {
    return true;
  }

  /** A block has gone in or out, and hooks are about to hear of it. */
  protected afterSplice?(block: Block<Content>, source?: ChangeSource): void;

  /** Throws unless `amount` more would fit. */
  checkRoom(amount: number, cause: string): void {
    checkLimit(this.#unit, this.axis.sourceCount + amount, cause);
  }

  /** Throws unless the spare entries that `settings` ask for would fit: after `newCount` others, or in this table. */
  checkSpares(settings: Settings, newCount?: number): void {
    const key = `minSpare${this.#name}s` as const;
    const count = newCount ?? this.axis.sourceCount - this.countEmptyAtEnd(settings[key]);
    checkLimit(this.#unit, Math.min(count + settings[key], settings[`max${this.#name}s`]), key);
  }

  /** Adds empty entries beside a visual index, or at the end. Returns how many it added. */
  insert(visual: number, amount: number, side: 'before' | 'after', source?: ChangeSource): number {
    const { axis, sheet } = this;
    amount = Math.min(amount, sheet.settings[`max${this.#name}s`] - axis.sourceCount);
    if (!(amount > 0) || !this.allows()) return 0;
    this.checkRoom(amount, `adding ${amount}`);
    const index = axis.has(visual) ? visual + Number(side === 'after') : axis.count;
    if (sheet.hooks.run(`beforeCreate${this.#name}`, index, amount, source) === false) return 0;

    const placement = axis.placeBeside(visual, amount, side);
    sheet.step(() => this.#did('insert', { placement, content: this.create(placement.sources), cells: [] }, source));
    return amount;
  }

  /** Removes the entries at these visual indexes. */
  remove(visuals: number[], source?: ChangeSource): void {
    const { axis } = this;
    const sources = visuals
      .filter((visual) => axis.has(visual) && !axis.isAdded(visual))
      .map((visual) => axis.toSource(visual));
    this.removeSources(sources, source, visuals[0]);
  }

  /** Removes the entries at these source indexes, in view or not. Hooks are told of the visual `index`. */
  removeSources(wanted: number[], source?: ChangeSource, index = this.#firstVisual(wanted)): void {
    const { sheet } = this;
    const sources = [...new Set(wanted)];
    if (!sources.length || !this.allows(sources)) return;
    if (sheet.hooks.run(`beforeRemove${this.#name}`, index, sources.length, sources, source) === false) return;
    sources.sort((a, b) => a - b);
    sheet.step(() => this.#did('remove', { placement: { sources, orders: {} } } as Block<Content>, source));
  }

  /** How many of the last entries are empty, counting no further than `most`. */
  countEmptyAtEnd(most = Infinity): number {
    const { axis } = this;
    let count = 0;
    for (let visual = axis.count - 1; visual >= 0 && count < most; visual--) {
      if (axis.isAdded(visual)) continue;
      if (!this.isEmpty(axis.toSource(visual))) break;
      count++;
    }
    return count;
  }

  /** Grows the table to its least size and its spare entries, as far as the limit. */
  keepSpares(): void {
    const { settings } = this.sheet;
    const spare = settings[`minSpare${this.#name}s`];
    const least = settings[`min${this.#name}s`];
    if (!spare && !least) return;
    const missing = Math.max(least - this.axis.sourceCount, spare - this.countEmptyAtEnd(spare));
    this.insert(-1, Math.min(missing, LIMITS[this.#unit] - this.axis.sourceCount), 'after', 'auto');
  }

  #did(kind: 'insert' | 'remove', block: Block<Content>, source?: ChangeSource): void {
    const putIn = (cause?: ChangeSource): void => this.#putIn(block, cause);
    const takeOut = (cause?: ChangeSource): void => this.#takeOut(block, cause);
    const [redo, undo] = kind === 'insert' ? [putIn, takeOut] : [takeOut, putIn];
    const followRows = (remap: Remap): Remap | undefined => {
      const beyond = this.followRows(block, remap);
      action.isVoid = !block.placement.sources.length;
      return beyond;
    };
    const action: Action = { actionType: `${kind}_${this.#name.toLowerCase()}`, source, undo, redo, followRows };
    // It goes on record first, since hooks that hear of it may do more.
    this.sheet.did(action);
    redo(source);
  }

  #putIn(block: Block<Content>, source?: ChangeSource): void {
    const { axis, sheet } = this;
    const { placement, content, cells } = block;
    block.isPresent = true;
    sheet.display.batch(() => {
      this.put(placement.sources, content);
      sheet.publish();
      axis.insert(placement);
      for (const cell of cells) sheet.cascade.cells.set(...cell);
    });
    this.afterSplice?.(block, source);
    sheet.hooks.run(`afterCreate${this.#name}`, this.#firstVisual(placement.sources), placement.sources.length, source);
  }

  #takeOut(block: Block<Content>, source?: ChangeSource): void {
    const { axis, sheet } = this;
    const { sources } = block.placement;
    const index = this.#firstVisual(sources);
    block.isPresent = false;
    sheet.display.batch(() => {
      const leaving = new Set(sources);
      block.cells = [...sheet.cascade.cells].filter((cell) => leaving.has(cell[this.#name === 'Row' ? 0 : 1]));
      block.content = this.take(sources);
      sheet.publish();
      block.placement = axis.remove(sources);
    });
    this.afterSplice?.(block, source);
    sheet.hooks.run(`afterRemove${this.#name}`, index, sources.length, sources.slice(), source);
  }

  #firstVisual(sources: number[]): number {
    const visuals = sources.map((source) => this.axis.toVisual(source)).filter((visual) => visual >= 0);
    return visuals.reduce((least, visual) => Math.min(least, visual), visuals[0] ?? -1);
  }
}

export class RowStructure extends Structure<RowData[]> {
  readonly listeners = new Set<(splice: RowSplice) => void>();
  /** The ids of the records, once they have been needed. */
  #ids: Set<unknown> | undefined;

  constructor(sheet: Sheet) {
    super(sheet, 'Row');
    sheet.rows.onChange(() => (this.#ids = undefined));
  }

  /** The limit is that of an array, and another source holds only the new rows in memory. */
  override checkRoom(amount: number, cause: string): void {
    checkLimit('rows', (this.sheet.hasArray ? this.axis.sourceCount : 0) + amount, cause);
  }

  protected override allows(removed?: number[]): boolean {
    const { sheet } = this;
    if (!(removed ? sheet.source.remove : sheet.source.insert)) {
      sheet.report(new Error(`hot-grid: the source of the rows cannot ${removed ? 'remove' : 'add'} any.`));
      return false;
    }
    const lacksRecords = Boolean(removed?.some((source) => sheet.isMissing(source)));
    if (lacksRecords) sheet.report(sheet.missingRowsError());
    return !lacksRecords;
  }

  protected create(sources: number[]): RowData[] {
    return sources.map(recordMaker(this.sheet.sample, this.sheet.columns, this.sheet.settings));
  }

  protected put(sources: number[], records: RowData[]): void {
    this.sheet.source.insert?.(sources, records);
  }

  protected take(sources: number[]): RowData[] {
    return this.sheet.source.remove?.(sources) ?? [];
  }

  protected isEmpty(source: number): boolean {
    return this.sheet.isEmptyRow(source);
  }

  protected override afterSplice({ placement, content, isPresent }: Block<RowData[]>, source?: ChangeSource): void {
    const { sources: sourceRows, neighbour = -1 } = placement;
    for (const listener of this.listeners)
      listener({ isInsertion: Boolean(isPresent), sourceRows, records: content.slice(), neighbour, source });
  }

  protected followRows(block: Block<RowData[]>, remap: Remap): Remap | undefined {
    const { placement } = block;
    if (!this.sheet.hasArray && !this.#staysInView(block, remap)) return undefined;
    if (block.isPresent) {
      const { sources, beyond } = followPresent(placement.sources, remap);
      block.placement = { sources, orders: {} };
      return beyond;
    }
    // New data has brought a removed record back, and it must not be there twice.
    if (block.content.some((record) => this.#hasIdOf(record))) return undefined;
    const { sources, beyond } = followAbsent(placement.sources, remap);
    placement.sources = sources;
    for (const order of Object.values(placement.orders)) order.sources = order.sources.map(beyond);
    placement.sizes &&= placement.sizes.map(([source, size]) => [beyond(source), size]);
    placement.hidden &&= placement.hidden.map(beyond);
    block.cells = remapRowsOf(block.cells, beyond);
    return beyond;
  }

  /** Rows can be taken out or put back only where they, or the rows above them, are in the table. */
  #staysInView({ placement: { sources }, isPresent }: Block<RowData[]>, remap: Remap): boolean {
    const bearings = isPresent ? sources : sources.map((source, index) => source - index - 1).filter((one) => one >= 0);
    return bearings.every((source) => remap(source) >= 0 && remap(source) < this.axis.sourceCount);
  }

  #hasIdOf(record: RowData): boolean {
    const { settings, records } = this.sheet;
    if (settings.rowId == null) return false;
    const { read } = createField(settings.rowId);
    return read(record) != null && (this.#ids ??= new Set(records.data.map((one) => read(one)))).has(read(record));
  }
}

interface ColumnContent {
  /** By source row. New columns have none. */
  values?: CellValue[][];
  headers?: string[];
}

export class ColumnStructure extends Structure<ColumnContent> {
  constructor(sheet: Sheet) {
    super(sheet, 'Col');
  }

  override keepSpares(): void {
    if (this.sheet.canAlterColumns) super.keepSpares();
  }

  protected create(): ColumnContent {
    return {};
  }

  protected put(sources: number[], { values, headers }: ColumnContent): void {
    const blanks = sources.map(() => null);
    // A list that ends before the new columns has nothing to move aside, and stays as short as it is.
    const blanksFor = (list: unknown[]): null[] => (list.length < sources[0] ? [] : blanks);
    this.sheet.records.reshape((record, sourceRow) =>
      insertPadded(record, sources, values?.[sourceRow] ?? blanksFor(record)),
    );
    this.#changeHeaders((list) => insertPadded<string | null>(list, sources, headers ?? blanksFor(list)));
    this.#resize(sources.length);
  }

  protected take(sources: number[]): ColumnContent {
    const content: ColumnContent = { values: [] };
    this.sheet.records.reshape((record) => content.values?.push(removeAt(record, sources)));
    this.#changeHeaders((list) => (content.headers = removeAt(list, sources)));
    this.#resize(-sources.length);
    return content;
  }

  protected isEmpty(source: number): boolean {
    return this.sheet.isEmptyColumn(source);
  }

  protected followRows(block: Block<ColumnContent>, remap: Remap): Remap {
    if (block.isPresent) return remap;
    const values: CellValue[][] = [];
    block.content.values?.forEach((ofRow, sourceRow) => {
      if (remap(sourceRow) >= 0) values[remap(sourceRow)] = ofRow;
    });
    block.content.values = values;
    block.cells = remapRowsOf(block.cells, remap);
    return remap;
  }

  #changeHeaders(change: (headers: string[]) => void): void {
    const { settings } = this.sheet;
    if (Array.isArray(settings.colHeaders)) change((settings.colHeaders = settings.colHeaders.slice()));
  }

  #resize(by: number): void {
    const { sheet } = this;
    sheet.columns = sequence(0, sheet.columns.length + by).map((index) => sheet.column(index));
  }
}

/** A short record is padded up to where the items go. It gave up fewer items than others, and gets only those back. */
function insertPadded<Item>(list: (Item | null)[], indexes: number[], items: Item[]): void {
  const filled = indexes.slice(0, items.length);
  while (list.length + filled.length <= (filled.at(-1) ?? -1)) list.push(null);
  insertAt(list, filled, items);
}
