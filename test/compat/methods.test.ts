import { expect } from '@open-wc/testing';
import { createEngine, sheetOf, textAt } from '../support/grid.js';
import { createHandsontable, recordWarnings } from '../support/handsontable.js';
import { press } from '../support/input.js';

describe("Handsontable's methods", () => {
  it('splices a column and a row, each as one step to undo', () => {
    const hot = createHandsontable({ data: sheetOf(3, 3) });
    expect(hot.spliceCol(0, 1, 1, 'x', 'y')).to.eql(['A2']);
    expect(hot.getDataAtCol(0)).to.eql(['A1', 'x', 'y', 'A3', null]);
    hot.undo();
    expect(hot.data).to.eql(sheetOf(3, 3));
    expect(hot.spliceRow(0, 0, 2)).to.eql(['A1', 'B1']);
    expect(hot.getDataAtRow(0)).to.eql(['C1', null, null]);
  });

  it('gives copyable text, without the cells that may not be copied', () => {
    const hot = createHandsontable({ data: sheetOf(2, 2), cell: [{ row: 0, col: 1, copyable: false }] });
    expect(hot.getCopyableText(0, 0, 1, 1)).to.equal('A1\t\nA2\tB2');
  });

  it("gives the shape of the data, and every drawn cell's settings", () => {
    const hot = createHandsontable({ data: [{ name: { first: 'Ann' }, cars: [{ make: 'Fiat' }] }] });
    expect(hot.getSchema()).to.eql({ name: { first: null }, cars: [{ make: null }] });
    expect(hot.getCellsMeta().map(({ prop }) => prop)).to.eql(['name.first', 'cars']);
  });

  it('moves cell settings without the data', () => {
    const hot = createHandsontable({ data: sheetOf(3, 1), cell: [{ row: 2, col: 0, note: 'last' }] });
    hot.spliceCellsMeta(0, 2, [{ note: 'new' }]);
    expect([0, 1, 2].map((row) => hot.getCellMeta(row, 0).note)).to.eql(['new', 'last', undefined]);
  });

  it('judges a value for one cell without storing it', () => {
    const hot = createHandsontable({ data: [[1]], type: 'numeric' });
    const verdicts = [];
    hot.validateCell('x', hot.getCellMeta(0, 0), (isValid) => verdicts.push(isValid));
    expect([verdicts, hot.getDataAtCell(0, 0)]).to.eql([[false], 1]);
  });

  it('lays no plain value over an object, but shifts one along', () => {
    const hot = createHandsontable({ data: [[{ id: 1 }, 'b']] });
    hot.populateFromArray(0, 0, [['x', 'y']]);
    hot.populateFromArray(0, 0, [['z']], null, null, null, 'shift_right');
    expect(hot.data).to.eql([['z', { id: 1 }, 'y']]);
  });

  it('freezes one row fewer when a frozen one is removed, until that is undone', () => {
    const hot = createHandsontable({ data: sheetOf(6, 1), fixedRowsTop: 2 });
    hot.alter('remove_row', 1, 3);
    expect(hot.getSettings().fixedRowsTop).to.equal(1);
    hot.undo();
    expect([hot.getSettings().fixedRowsTop, hot.data]).to.eql([2, sheetOf(6, 1)]);
  });

  it('adds a row when Enter leaves the last spare one', async () => {
    const hot = createHandsontable({ data: [['a']], minSpareRows: 1, enterBeginsEditing: false });
    hot.selectCell(1, 0);
    await press('Enter');
    expect(hot.getSelectedLast()).to.eql([2, 0, 2, 0]);
  });
});

describe("Handsontable's hooks", () => {
  it('get no source from validation where the caller named none', () => {
    const sources = [];
    const hot = createHandsontable({ type: 'numeric', afterValidate: (...values) => void sources.push(values[4]) });
    hot.addHook('afterChange', (_, source) => sources.push(source));
    hot.setDataAtCell(0, 0, 1);
    hot.setDataAtCell(0, 0, 2, 'import');
    expect(sources).to.eql([undefined, 'edit', 'import', 'import']);
  });

  it('may change what is being set and read', () => {
    const data = [['a', 'b']];
    const hot = createHandsontable({
      data,
      afterSetDataAtCell: (changes) => (changes[0][3] += '!'),
      modifyData(_row, col, holder, mode) {
        if (col === 1) holder.value = mode === 'get' ? `<${holder.value}>` : holder.value.toUpperCase();
      },
    });
    hot.setDataAtCell(0, 1, 'x');
    expect([data, textAt(hot, 0, 1)]).to.eql([[['a', 'X!']], '<X!>']);
  });

  it('may show rows in another order, and an edit reaches the record shown', () => {
    const hot = createHandsontable({ data: sheetOf(3, 1), modifyRow: (row) => 2 - row });
    hot.setDataAtCell(0, 0, 'x');
    expect(hot.data).to.eql([['A1'], ['A2'], ['x']]);
    expect([0, 1, 2].map((row) => textAt(hot, row, 0))).to.eql(['x', 'A2', 'A1']);
  });

  it('may store another value, and undoing brings back the one that was stored', () => {
    const modifyData = (_row, _col, holder, mode) => void (mode === 'set' && (holder.value *= 100));
    const hot = createHandsontable({ data: [[100]], modifyData });
    hot.setDataAtCell(0, 0, 2);
    hot.undo();
    expect(hot.data).to.eql([[100]]);
    hot.redo();
    expect(hot.data).to.eql([[200]]);
  });

  it('may leave rows out, and are asked again on a render and for new data', () => {
    const gone = new Set([1]);
    const hot = createHandsontable({ data: sheetOf(4, 1), modifyRow: (row) => (gone.has(row) ? null : row) });
    expect([hot.getDataAtCol(0), textAt(hot, 1, 0), hot.toVisualRow(1)]).to.eql([['A1', 'A3', 'A4'], 'A3', null]);
    gone.add(3);
    hot.render();
    expect([hot.countRows(), hot.getCell(2, 0)]).to.eql([2, null]);
    hot.loadData(sheetOf(5, 1));
    expect(hot.getDataAtCol(0)).to.eql(['A1', 'A3', 'A5']);
    hot.updateSettings({ modifyRow: undefined });
    expect(hot.countRows()).to.equal(5);
  });

  it('leave rows out beside a filter', () => {
    const hot = createHandsontable({ data: sheetOf(5, 1), filters: true, modifyRow: (row) => (row ? row : null) });
    const filters = hot.getPlugin('filters');
    filters.addCondition(0, 'neq', ['A4']);
    filters.filter();
    hot.alter('remove_row', 0);
    expect(hot.getDataAtCol(0)).to.eql(['A3', 'A5']);
    filters.clearConditions();
    filters.filter();
    expect(hot.getDataAtCol(0)).to.eql(['A3', 'A4', 'A5']);
  });

  it('may replace each value of a fill', () => {
    const hot = createHandsontable({
      data: [['a'], ['b'], ['c'], ['x'], ['y']],
      beforeAutofillInsidePopulate: ({ row, col }, direction, input) =>
        row ? undefined : { value: `${input[row][col]} ${direction}` },
    });
    hot.selectCell(3, 0, 4, 0);
    hot.getPlugin('autofill').fillTo(0, 0);
    expect(hot.getDataAtCol(0)).to.eql(['y', 'x up', 'y', 'x', 'y']);
    hot.populateFromArray(0, 0, [['pasted']]);
    expect(hot.getDataAtCell(0, 0)).to.equal('pasted');
  });

  it('may move the start and the end of a selection', async () => {
    const hot = createHandsontable({ beforeSetRangeStart: (start) => (start.col = 2) });
    hot.selectCell(0, 0);
    await press('ArrowDown');
    expect(hot.getSelectedLast()).to.eql([1, 2, 1, 2]);
    hot.addHook('beforeSetRangeEnd', (end) => (end.col = 99));
    await press('Shift+ArrowDown');
    expect(hot.getSelectedLast()).to.eql([1, 2, 2, 4]);
  });

  it('hear focus come and go, but not into an editor', async () => {
    const heard = [];
    const hot = createHandsontable({ afterListen: () => heard.push('in'), afterUnlisten: () => heard.push('out') });
    hot.selectCell(0, 0);
    await press('Enter', 'Escape');
    hot.unlisten();
    expect(heard).to.eql(['in', 'out']);
  });

  it('learn what is being undone', () => {
    const actions = [];
    const hot = createHandsontable({ data: sheetOf(2, 1), afterUndo: (action) => actions.push(action) });
    hot.setDataAtCell(0, 0, 'x');
    hot.alter('remove_row', 1);
    hot.undo();
    hot.undo();
    expect(actions[0]).to.deep.include({ actionType: 'remove_row', index: 1, data: [['A2']] });
    expect([actions[1].changes, actions[1].source]).to.eql([[[0, 0, 'A1', 'x']], 'edit']);
  });

  it('are told whether a sort can be done', () => {
    const [warnings, answers] = [recordWarnings(), []];
    const hot = createHandsontable({ columnSorting: true, afterColumnSort: (...values) => answers.push(values[2]) });
    for (const column of [0, 99]) hot.getPlugin('columnSorting').sort({ column, sortOrder: 'asc' });
    expect([answers, warnings.length]).to.eql([[true, false], 1]);
  });
});

describe('the engine, as Handsontable code uses it', () => {
  it('sorts only the rows within maxRows', () => {
    const hot = createEngine({ data: sheetOf(4, 1), maxRows: 2, columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    expect(hot.getDataAtCol(0)).to.eql(['A2', 'A1']);
  });

  it('tells afterValidate the value that beforeValidate gave', () => {
    const judged = [];
    const hot = createEngine({ data: [[1]], type: 'numeric', beforeValidate: () => 9 });
    hot.addHook('afterValidate', (_, value) => void judged.push(value));
    hot.setDataAtCell(0, 0, 2);
    expect([judged, hot.data]).to.eql([[9], [[2]]]);
  });

  it('lets a hook lengthen the step of a key, and tells of the edge', async () => {
    const edges = [];
    const hot = createEngine({ data: sheetOf(3, 1), modifyTransformStart: (step) => void (step.row *= 2) });
    hot.addHook('afterModifyTransformStart', ({ row }, direction) => edges.push([row, direction]));
    hot.selectCell(0, 0);
    await press('ArrowDown', 'ArrowDown');
    expect(edges).to.eql([
      [2, 0],
      [2, 1],
    ]);
  });

  it('reads a lone number as minutes where the format starts with them', () => {
    const hot = createEngine({ data: [['']], type: 'time', timeFormat: 'mm:ss', correctFormat: true });
    hot.setDataAtCell(0, 0, '57');
    expect(hot.data).to.eql([['57:00']]);
  });
});
