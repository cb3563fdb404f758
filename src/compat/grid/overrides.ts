import type { RangeTuple } from '../../grid/methods/selecting.js';
import type { CellRange, CellValue, Grid, GridSettings, Hooks, Prop, RowData } from '../../kit/index.js';
import { createField } from '../../model/records/field.js';
import { propsIn } from '../../model/records/shape.js';
import { editors } from '../statics/catalogues.js';
import editorStyles from '../editors/editor-parts.css?inline';
import { placeHolders } from '../editors/holder.js';
import { isPlainNamedHook } from '../hooks/hook-names.js';
import { HookTaps, UNNAMED_SOURCE } from '../hooks/hook-taps.js';
import { lendListMembers } from '../editors/list-members.js';
import { describeActions } from '../hooks/undo-details.js';
import { AutofillHooks } from '../hooks/autofill.js';
import { adoptFocusedField, refreshOpenEditor, tellOfTakenKeys } from '../editors/opening.js';
import { unfreezeRemoved } from './frozen.js';
import { letModifyIndexes, letTrimRows } from '../hooks/indexes.js';
import { tellOfFocus, tellOfSettings } from '../hooks/lifecycle.js';
import { runCommandsAtOnce } from './menus.js';
import { emptyCoveredCells } from './merges.js';
import { ExtraMethods } from './extra-methods.js';
import { SelectionHooks } from '../hooks/selection.js';
import { asTable, translate } from './settings.js';
import { excuseBadSorts } from '../hooks/sorting.js';
import { letModifyValues, modifiedRecord } from '../hooks/values.js';
import { WritingHooks, reportUncorrected } from '../hooks/writing.js';
import { warnIfUnsupported } from '../../grid/unsupported.js';

/** The arguments of a setter, which takes one cell or a list, with a source also where the caller named none. */
function withSource(values: unknown[]): [changes: []] {
  const [first, second, third, fourth] = values;
  const named = Array.isArray(first)
    ? [first, second ?? fourth ?? UNNAMED_SOURCE]
    : [first, second, third, fourth ?? UNNAMED_SOURCE];
  return named as unknown as [changes: []];
}

/**
 * The engine's methods, where Handsontable's behave otherwise.
 *
 * Hooks run inside the engine's constructor, before a field of this class could exist. So `setUp` assigns them.
 */
export class OverriddenMethods extends ExtraMethods {
  declare private selectionHooks: SelectionHooks;
  declare private writingHooks: WritingHooks;
  declare private autofillHooks: AutofillHooks;
  declare private trimRows: () => void;
  declare private isTakingFocus: boolean | undefined;

  constructor(container: HTMLElement, settings: GridSettings) {
    super(container, settings, { setUp: (hot) => (hot as OverriddenMethods).setUp(settings) });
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

  override addHookOnce<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    warnIfUnsupported(name);
    super.addHookOnce(name, listener);
  }

  /** An editor's `focus` may call this, which in turn asks the open editor to take focus. */
  override listen(): void {
    const { focus } = this.engine;
    if (this.isTakingFocus) return focus.isNowhere ? focus.take() : undefined;
    this.isTakingFocus = true;
    try {
      super.listen();
    } finally {
      this.isTakingFocus = false;
    }
  }

  override render(): void {
    this.batch(() => {
      super.render();
      this.trimRows();
    });
  }

  /** @internal Callers are held to the engine's signatures. */
  override setDataAtCell(...values: unknown[]): void {
    super.setDataAtCell(...withSource(values));
  }

  /** @internal Callers are held to the engine's signatures. */
  override setDataAtRowProp(...values: unknown[]): void {
    this.writingHooks.as('setDataAtRowProp', () => super.setDataAtRowProp(...withSource(values)));
  }

  override populateFromArray(...values: Parameters<Grid['populateFromArray']>): void {
    const [row, col, input, , , source, method] = values;
    if (source === 'Autofill.fill') this.autofillHooks.takeFrom(input, { row, col });
    // A shift or a splice moves what is there, and would lose whatever it was not allowed to put down.
    if (method?.startsWith('shift') || source?.startsWith('splice')) super.populateFromArray(...values);
    else this.writingHooks.as('overwrite', () => super.populateFromArray(...values));
  }

  /** One record may stand for a table of one row. */
  override loadData(data: readonly RowData[] | object | null, source?: string): void {
    const selected = this.getSelectedRangeLast();
    super.loadData(asTable(data), source);
    this.selectionHooks.restoreOntoSpares(selected);
  }

  override selectCells(ranges?: readonly (RangeTuple | CellRange)[], scroll?: boolean, takeFocus?: boolean): boolean {
    return this.selectionHooks.byCode(() => super.selectCells(ranges ?? [], scroll, takeFocus));
  }

  override selectRows(row: number, row2?: number): boolean {
    return this.selectionHooks.byCode(() => super.selectRows(row, row2));
  }

  override selectColumns(col: Prop, col2?: Prop): boolean {
    return this.selectionHooks.byCode(() => super.selectColumns(col, col2));
  }

  override selectAll(): void {
    this.selectionHooks.byCode(() => super.selectAll());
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
    if (typeof column === 'number') return this.kit.reader(column)(record);
    return createField(column, this.getSettings().dataDotNotation).read(record);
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

  private setUp(settings: GridSettings): void {
    const { engine } = this;
    const taps = new HookTaps();
    engine.sheet.hooks.adapter = taps;
    this.trimRows = letTrimRows(this, engine);
    letModifyIndexes(engine, 'Row');
    letModifyIndexes(engine, 'Col');
    letModifyValues(engine, taps);
    tellOfSettings(this);
    tellOfFocus(this);
    this.selectionHooks = new SelectionHooks(engine);
    this.writingHooks = new WritingHooks(this, taps);
    reportUncorrected(engine, taps);
    this.autofillHooks = new AutofillHooks(engine, taps);
    describeActions(this, engine);
    unfreezeRemoved(this, engine);
    emptyCoveredCells(this);
    this.swapPlainNamedHooks({}, settings);
    excuseBadSorts(this);
    runCommandsAtOnce(this);
    this.setUpEditors(taps);

    // Pages write both `.handsontable td` and `#grid .handsontable td`, where #grid is the container.
    this.kit.frame.classList.add('handsontable');
    const { classList } = this.rootElement;
    if (classList.contains('handsontable')) return;
    classList.add('handsontable');
    this.addHook('afterDestroy', () => classList.remove('handsontable'));
  }

  private setUpEditors(taps: HookTaps): void {
    const { engine } = this;
    this.kit.addStyles(editorStyles);
    placeHolders(engine);
    adoptFocusedField(this, engine);
    refreshOpenEditor(this, engine);
    tellOfTakenKeys(taps);
    if ('AutocompleteEditor' in editors) lendListMembers(editors.AutocompleteEditor);
  }

  private swapPlainNamedHooks(before: GridSettings, given: GridSettings): void {
    for (const name of Object.keys(given).filter(isPlainNamedHook)) {
      if (before[name]) for (const listener of [before[name]].flat()) this.removeHook(name, listener);
      if (given[name]) this.addHook(name, given[name]);
    }
  }
}
