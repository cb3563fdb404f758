import { expect } from '@open-wc/testing';
import { addToPage, afterTest, createGrid } from '../support/grid.js';

function collectWarnings() {
  const names = [];
  const { warn } = console;
  console.warn = (message) => names.push(/"(\w+)"/.exec(message)?.[1]);
  afterTest(() => (console.warn = warn));
  return names;
}

describe('a setting of Handsontable’s that <hot-grid> lacks', () => {
  it('is named in one warning, however it is given', () => {
    const names = collectWarnings();
    void addToPage('<hot-grid gantt-chart></hot-grid>').hot;
    const { hot } = createGrid({ ganttChart: true, dataProvider: { a: 1 }, modifyRow: (row) => row });
    hot.updateSettings({ observeChanges: true, dataProvider: { b: 1 } });
    expect(names).to.have.members(['ganttChart', 'dataProvider', 'modifyRow', 'observeChanges']);
  });

  it('gets none when it is off, or may be a cell’s own', () => {
    const names = collectWarnings();
    createGrid({ formulas: false, licenseKey: 'x', mine: 1, columns: [{ language: 'sql' }] });
    expect(names).to.eql([]);
  });
});
