import { expect } from '@open-wc/testing';
import { activeCell, draft } from '../../support/editing.js';
import { textAt, until } from '../../support/grid.js';
import { click, drag, press, type } from '../../support/input.js';
import { sheetWith } from './support.js';

const numbers = () => [
  [3, 10, null, null],
  [1, 20, null, null],
  [2, 30, null, '=A1+B1'],
];
const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility()).map((one) => one.textContent.trim());
const options = () => textsOf('.ht-formula-popup [role=option] b');
const boxesIn = (hot) => [...hot.kit.frame.querySelectorAll('.ht-reference-box')];

async function typing(text, settings = {}) {
  const hot = await sheetWith(numbers(), settings);
  hot.selectCell(0, 2);
  await type(text);
  return hot;
}

describe('the editor of formulas', () => {
  it('opens with the formula, in a column of any type, and leaves it alone if nothing is typed', async () => {
    const columns = [{ type: 'date' }, { type: 'dropdown', source: ['a'] }, { type: 'numeric' }];
    const hot = await sheetWith([['=DATE(2024,3,5)', null, 4]], { columns });
    hot.selectCell(0, 0);
    await press('Enter');
    expect(draft(hot)).to.equal('=DATE(2024,3,5)');
    await press('Tab');
    expect(hot.isUndoAvailable()).to.be.false;
    await type('="a"');
    await press('Tab', 'F2', 'Home');
    await type('=1+');
    await press('Enter');
    expect(hot.getSourceData()).to.deep.equal([['=DATE(2024,3,5)', '="a"', '=1+4']]);
  });

  it('keeps a malformed formula, and puts the caret where it is wrong', async () => {
    const hot = await typing('=1+*2');
    await press('Enter', 'ArrowUp');
    expect([textAt(hot, 0, 2), hot.getCell(0, 2).title]).to.deep.equal([
      '#ERROR!',
      'The formula cannot be read at character 4: *',
    ]);
    await press('F2', 'Delete', 'Enter');
    expect(textAt(hot, 0, 2)).to.equal('3');
  });

  it('completes the names of functions, and then shows their parameters', async () => {
    const hot = await typing('=rou');
    await until(() => options().length);
    expect(options()).to.deep.equal(['ROUND', 'ROUNDUP', 'ROUNDDOWN']);
    await press('ArrowDown');
    const field = hot.getActiveEditor().TEXTAREA;
    expect(document.getElementById(field.getAttribute('aria-activedescendant')).textContent).to.contain('ROUNDUP');
    await press('Enter');
    await type('1.2,');
    await until(() => textsOf('.ht-formula-hint b')[0] === 'digits');
    await type('0)');
    await press('Enter');
    expect([hot.getSourceDataAtCell(0, 2), textsOf('.ht-formula-popup')]).to.deep.equal(['=ROUNDUP(1.2,0)', []]);
  });

  it('takes a name by click, and closes the list before the editor on Escape', async () => {
    const hot = await typing('=ma');
    await click(await until(() => options().length && document.querySelector('.ht-formula-popup [role=option]')));
    await type('su');
    expect(draft(hot)).to.equal('=MAX(su');
    await press('Escape');
    expect([draft(hot), options()]).to.deep.equal(['=MAX(su', []]);
    await press('Escape');
    expect(draft(hot)).to.equal(undefined);
  });

  it('takes clicked and dragged cells where a reference can stand, and else saves', async () => {
    const hot = await typing('=SUM(', { columnSorting: true });
    await click(hot.getCell(1, 1));
    expect(draft(hot)).to.equal('=SUM(B2');
    await drag(hot.getCell(0, 0), hot.getCell(2, 1));
    await type(',');
    await click(hot.getCell(-1, 0));
    await type(')');
    expect([draft(hot), hot.getDataAtCell(0, 0)]).to.deep.equal(['=SUM(A1:B3,A:A)', 3]);
    await click(hot.getCell(2, 0));
    expect([textAt(hot, 0, 2), activeCell(hot)]).to.deep.equal(['72', [2, 0]]);
  });

  it('points at the records that a sort shows', async () => {
    const hot = await typing('=SUM(', { columnSorting: { initialConfig: { column: 0, sortOrder: 'desc' } } });
    await drag(hot.getCell(0, 0), hot.getCell(1, 0));
    expect(draft(hot)).to.equal('=SUM(A1,A3');
  });

  it('points with the arrow keys', async () => {
    const hot = await typing('=');
    await press('ArrowLeft', 'ArrowLeft');
    await type('*SUM(');
    await press('ArrowLeft', 'Shift+ArrowDown');
    await type(')');
    await press('ArrowDown');
    expect([hot.getSourceDataAtCell(0, 2), activeCell(hot)]).to.deep.equal(['=A1*SUM(B1:B2)', [1, 2]]);
  });

  /** The draft after each key, from a formula that is begun in a cell. */
  async function pointedFrom(hot, [row, col], ...keys) {
    hot.selectCell(row, col);
    await type('=');
    const drafts = [];
    for (const key of keys) {
      await press(key);
      drafts.push(draft(hot));
    }
    await press('Escape');
    return drafts;
  }

  it('points past hidden rows and columns', async () => {
    const hot = await sheetWith(numbers(), { hiddenColumns: { columns: [1] }, hiddenRows: { rows: [1] } });
    const drafts = await pointedFrom(hot, [0, 2], 'ArrowLeft', 'ArrowDown', 'ArrowDown');
    expect(drafts).to.deep.equal(['=A1', '=A3', '=A3']);
  });

  it('points at the value that a merged cell shows, and leaves it in one step', async () => {
    const hot = await sheetWith(numbers(), { mergeCells: [{ row: 1, col: 0, rowspan: 2, colspan: 2 }] });
    expect(await pointedFrom(hot, [2, 2], 'ArrowLeft', 'ArrowUp')).to.deep.equal(['=A2', '=B1']);
  });

  it('points past the rows of groups, and not off the page', async () => {
    const grouped = await sheetWith(numbers(), { groupBy: 1 });
    expect(await pointedFrom(grouped, [1, 2], 'ArrowDown', 'ArrowDown')).to.deep.equal(['=C2', '=C3']);
    const paged = await sheetWith(numbers(), { pagination: { pageSize: 2 } });
    expect(await pointedFrom(paged, [0, 2], 'ArrowDown', 'ArrowDown')).to.deep.equal(['=C2', '=C2']);
  });

  it('points as the screen has it from right to left', async () => {
    const hot = await sheetWith(numbers(), { layoutDirection: 'rtl' });
    expect(await pointedFrom(hot, [0, 2], 'ArrowRight')).to.deep.equal(['=B1']);
  });

  it('gives each reference one colour, in the text and around its cells', async () => {
    const hot = await typing('=A2:A3+B2+$B$2');
    const colours = (elements) => [...elements].map((element) => getComputedStyle(element).color);
    const inText = colours(document.querySelectorAll('.ht-formula-copy span'));
    expect([inText[0] !== inText[1], inText[1] === inText[2]]).to.deep.equal([true, true]);
    expect(colours(boxesIn(hot))).to.deep.equal(inText);
    const [box, first, last] = [boxesIn(hot)[0], hot.getCell(1, 0), hot.getCell(2, 0)].map((one) =>
      one.getBoundingClientRect(),
    );
    for (const gap of [box.top - first.top, box.left - first.left, box.bottom - last.bottom])
      expect(gap).to.be.closeTo(0, 1);
    const copy = document.querySelector('.ht-formula-copy');
    expect(copy.scrollHeight).to.be.at.most(hot.getActiveEditor().TEXTAREA.scrollHeight + 1);
    await press('Escape');
    expect([boxesIn(hot), document.querySelector('.ht-formula-copy')]).to.deep.equal([[], null]);
  });
});

describe('the formula bar', () => {
  const partOf = (hot, name) => hot.kit.frame.getRootNode().querySelector(`[part=formula-${name}]`);
  const shown = (hot) => [partOf(hot, 'address').textContent, partOf(hot, 'input').value];

  it("shows the active cell's address and formula, what is being typed, and the cause of an error", async () => {
    const hot = await sheetWith(numbers(), { formulaBar: true });
    expect(partOf(hot, 'input').disabled).to.be.true;
    await click(hot.getCell(2, 3));
    expect(shown(hot)).to.deep.equal(['D3', '=A1+B1']);
    await type('=1/0');
    expect(shown(hot)).to.deep.equal(['D3', '=1/0']);
    await press('Enter');
    expect(partOf(hot, 'note').textContent).to.equal('The formula divides by zero.');
  });

  it('edits the cell, takes clicked cells, and gives the keys back', async () => {
    const hot = await typing('=2*', { formulaBar: true });
    await click(partOf(hot, 'input'));
    await press('End');
    await click(hot.getCell(1, 1));
    await press('Enter', 'ArrowDown');
    expect([hot.getSourceDataAtCell(0, 2), activeCell(hot)]).to.deep.equal(['=2*B2', [1, 2]]);
    hot.undo();
    expect(hot.isUndoAvailable()).to.be.false;
  });

  it('saves when another cell is chosen, and not on Escape', async () => {
    const hot = await sheetWith(numbers(), { formulaBar: true });
    hot.selectCell(0, 2);
    await click(partOf(hot, 'input'));
    await type('no');
    await press('Escape');
    await click(partOf(hot, 'input'));
    await type('yes');
    await click(hot.getCell(1, 0));
    expect([hot.getDataAtCell(0, 2), ...shown(hot)]).to.deep.equal(['yes', 'A2', '1']);
  });

  it('keeps refused text with the reason, shows a column formula without editing it, and hides a password', async () => {
    const columns = [{ type: 'numeric', allowInvalid: false }, { type: 'password' }, { formula: '[0] + 1' }];
    const hot = await sheetWith(numbers(), { formulaBar: true, columns });
    hot.selectCell(0, 1);
    expect(shown(hot)).to.deep.equal(['B1', '']);
    hot.selectCell(0, 2);
    expect([...shown(hot), partOf(hot, 'input').readOnly]).to.deep.equal(['C1', '=[0] + 1', true]);
    hot.selectCell(0, 0);
    await click(partOf(hot, 'input'));
    await type('x');
    await press('Enter');
    expect([...shown(hot), hot.getDataAtCell(0, 0)]).to.deep.equal(['A1', '3x', 3]);
    expect(partOf(hot, 'note').textContent).to.contain('not a number');
  });
});
