import type { Engine } from '../grid/engine.js';
import type { RangeTuple } from '../grid/methods/selecting.js';
import type { CellRange, CellValue, Grid, GridSettings, Hooks, Prop, RowData } from '../kit/index.js';
import { createField } from '../model/field.js';
import { propsIn } from '../model/shape.js';
import { addOldHooks, modifiedRecord, PLAIN_NAMED_HOOKS, UNNAMED_SOURCE } from './old-hooks.js';
import { OldMethods } from './old-methods.js';
import { OldSelection } from './old-selection.js';
import { translate } from './old-settings.js';
import { excuseBadSorts } from './old-sorting.js';
import { OldWriting } from './old-writing.js';
import { warnIfUnsupported } from './unsupported.js';

/** The arguments of a setter, which takes one cell or a list, with a source also where the caller named none. */
function withSource(values: unknown[]): never {
  const [first, second, third, fourth] = values;
  const named = Array.isArray(first)
    ? [first, second ?? fourth ?? UNNAMED_SOURCE]
    : [first, second, third, fourth ?? UNNAMED_SOURCE];
  return named as never;
}

/**
 * The engine's methods, where Handsontable's behave otherwise.
 *
 * Hooks run inside the engine's constructor, before a field of this class could exist. So `setUp` assigns them.
 */
export class OldManners extends OldMethods {
  declare private oldSelection: OldSelection;
  declare private oldWriting: OldWriting;

  constructor(container: HTMLElement, settings: GridSettings) {
    super(container, settings, { setUp: (hot) => (hot as OldManners).setUp(hot, settings) });
  }

  override updateSettings(given: GridSettings): void {
    const before = { ...this.getSettings() };
    const settings = translate(given);
    super.updateSettings(settings);
    this.swapPlainNamedHooks(before, settings);
  }

  override addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    warnIfUnsupported(name);
    super.addHook(name, listener);
  }

  override setDataAtCell(...values: unknown[]): void {
    super.setDataAtCell(...(withSource(values) as [[]]));
  }

  override setDataAtRowProp(...values: unknown[]): void {
    this.oldWriting.as('setDataAtRowProp', () => super.setDataAtRowProp(...(withSource(values) as [[]])));
  }

  override populateFromArray(...values: Parameters<Grid['populateFromArray']>): void {
    const [, , , , , source, method] = values;
    // A shift or a splice moves what is there, and would lose whatever it was not allowed to put down.
    if (method?.startsWith('shift') || source?.startsWith('splice')) super.populateFromArray(...values);
    else this.oldWriting.as('overwrite', () => super.populateFromArray(...values));
  }

  /** One record may stand for a table of one row. */
  override loadData(data: readonly RowData[] | object | null, source?: string): void {
    const selected = this.getSelectedRangeLast();
    super.loadData(translate({ data } as GridSettings).data ?? null, source);
    this.oldSelection.restoreOntoSpares(selected);
  }

  override selectCells(ranges?: readonly (RangeTuple | CellRange)[], scroll?: boolean, takeFocus?: boolean): boolean {
    return this.oldSelection.byCode(() => super.selectCells(ranges ?? [], scroll, takeFocus));
  }

  override selectRows(row: number, row2?: number): boolean {
    return this.oldSelection.byCode(() => super.selectRows(row, row2));
  }

  override selectColumns(col: Prop, col2?: Prop): boolean {
    return this.oldSelection.byCode(() => super.selectColumns(col, col2));
  }

  override selectAll(): void {
    this.oldSelection.byCode(() => super.selectAll());
  }

  /** With no columns there are no rows of values either. */
  override getData(row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
    return this.countCols() ? super.getData(row, col, row2, col2) : [];
  }

  override getSourceDataAtRow(sourceRow: number): RowData {
    return modifiedRecord(this.engine, sourceRow);
  }

  /** `null` outside the data. */
  override getSourceDataAtCell(sourceRow: number, column: Prop): CellValue {
    const record: RowData = this.getSourceDataAtRow(sourceRow);
    if (record == null) return null;
    return (
      typeof column === 'number'
        ? this.kit.reader(column)
        : createField(column, this.getSettings().dataDotNotation).read
    )(record);
  }

  /** How many values a record has, whichever of them the columns show. */
  override countSourceCols(): number {
    return propsIn(this.data.slice(0, 1), this.getSettings()).length;
  }

  /** `undefined` while there are no row headers. */
  override getRowHeader(): (string | number | null)[];
  override getRowHeader(row: number): string | number | null;
  override getRowHeader(row?: number): unknown {
    return row === undefined ? super.getRowHeader() : (super.getRowHeader(row) ?? undefined);
  }

  private setUp(hot: Grid, settings: GridSettings): void {
    const engine: Engine = this.engine;
    addOldHooks(hot, engine);
    this.oldSelection = new OldSelection(engine);
    this.oldWriting = new OldWriting(hot, engine);
    this.swapPlainNamedHooks({}, settings);
    excuseBadSorts(hot);

    const { classList } = this.rootElement;
    if (classList.contains('handsontable')) return;
    classList.add('handsontable');
    this.addHook('afterDestroy', () => classList.remove('handsontable'));
  }

  private swapPlainNamedHooks(before: GridSettings, given: GridSettings): void {
    for (const name of PLAIN_NAMED_HOOKS.filter((one) => one in given)) {
      if (before[name]) this.removeHook(name, before[name]);
      if (given[name]) this.addHook(name, given[name]);
    }
  }
}
