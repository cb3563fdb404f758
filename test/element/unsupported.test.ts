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
    void addToPage('<hot-grid merge-cells><hot-column skip-column-on-paste></hot-column></hot-grid>').hot;
    const { hot } = createGrid({ mergeCells: true, nestedHeaders: [['a']], modifyRow: (row) => row });
    hot.updateSettings({ comments: true, nestedHeaders: [['b']] });
    expect(names).to.have.members(['mergeCells', 'skipColumnOnPaste', 'nestedHeaders', 'modifyRow', 'comments']);
  });

  it('gets none when it is off, or may be a cell’s own', () => {
    const names = collectWarnings();
    createGrid({ formulas: false, licenseKey: 'x', mine: 1, columns: [{ language: 'sql' }] });
    expect(names).to.eql([]);
  });
});
