import { expect } from '@open-wc/testing';
import { textRenderer } from 'hot-grid';
import { componentRenderer } from 'hot-grid/kit';
import { createGrid, frames, scrollerOf, sheetOf, textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const cellsOf = (hot) => [...hot.kit.frame.querySelectorAll('td')];

/** Makes its element once for each td, as a thrifty renderer does. */
const reusing = (tag) => (_hot, td) => td.firstElementChild ?? td.append(document.createElement(tag));

describe('recycling', () => {
  it('a button in an unselected cell works on the first click, once, after 1,000 redraws', async () => {
    const clicks = [];
    const renderer = (hot, td, row, _col, _prop, _value, { signal }) => {
      reusing('button')(hot, td);
      td.firstElementChild.textContent = 'Go';
      td.firstElementChild.addEventListener('click', () => clicks.push(row), { signal });
    };
    const { hot } = createGrid({ data: sheetOf(3, 1), colWidths: 80, renderer });
    for (let count = 0; count < 1000; count++) hot.render();
    await click(hot.getCell(1, 0).firstElementChild);
    expect(clicks).to.eql([1]);
    expect(hot.getSelected()).to.eql([[1, 0, 1, 0]]);
  });

  it('a link that is made anew at each draw works on the first click, also while its row is being edited', async () => {
    let clicks = 0;
    const renderer = (_hot, td) => {
      const onclick = (event) => (event.preventDefault(), clicks++);
      td.replaceChildren(Object.assign(document.createElement('a'), { href: '#', textContent: 'Open', onclick }));
    };
    const { hot } = createGrid({ data: sheetOf(2, 2), colWidths: 80, columns: [{}, { renderer }] });
    await click(hot.getCell(1, 1).firstElementChild);
    await click(hot.getCell(0, 0));
    await type('new');
    await click(hot.getCell(0, 1).firstElementChild);
    expect([clicks, hot.getDataAtCell(0, 0)]).to.eql([2, 'new']);
  });

  it('no cell shows the class, style or attribute that another was given, in a renderer or later', async () => {
    const renderer = (...values) => {
      const [, td, row, col] = values;
      textRenderer(...values);
      if (row === 1 && col === 1) Object.assign(td, { className: 'late', title: 'Late' }).style.color = 'red';
    };
    const { hot } = createGrid({
      data: sheetOf(300, 60),
      colWidths: 80,
      renderer,
      cell: [{ row: 0, col: 0, readOnly: true }],
    });
    hot.getCell(2, 2).dataset.seen = 'yes';
    hot.selectCell(0, 0, 3, 3);
    await frames();
    for (const target of [{ row: 100 }, { row: 0 }, { col: 40 }]) {
      hot.scrollViewportTo(target);
      if (target.row === 0) continue;
      for (const td of cellsOf(hot)) {
        expect(td.getAttributeNames().filter((name) => name !== 'class')).to.have.members([
          'role',
          'style',
          'aria-colindex',
          'part',
        ]);
        expect([td.className, td.style.color, td.part.value]).to.eql(['', '', 'cell']);
      }
    }
  });

  it('children are reused within a column, and never in another or by another renderer', () => {
    const columns = Array.from({ length: 40 }, (_, col) => ({ renderer: reusing(col < 20 ? 'b' : 'i') }));
    const underlined = reusing('u');
    const cells = (row) => (row >= 200 ? { renderer: underlined } : {});
    const { hot } = createGrid({ data: sheetOf(300, 40), colWidths: 80, columns, cells });
    const before = cellsOf(hot).map((td) => td.firstChild);
    const tags = () => [...new Set(cellsOf(hot).map((td) => td.innerHTML))];
    hot.scrollViewportTo({ row: 100 });
    expect(before.every((child) => child.isConnected)).to.equal(true);
    hot.scrollViewportTo({ col: 39 });
    expect(tags()).to.eql(['<i></i>']);
    hot.scrollViewportTo({ row: 280 });
    expect(tags()).to.eql(['<u></u>']);
  });

  it('a cell with focus is never recycled, and its typed text goes to no other record', async () => {
    const { hot } = createGrid({ data: sheetOf(500, 30), colWidths: 200, renderer: reusing('input') });
    const input = hot.getCell(1, 1).firstChild;
    await click(input);
    await type('draft');
    hot.scrollViewportTo({ row: 300, col: 20 });
    await frames();
    expect(input.matches(':focus')).to.equal(true);
    expect(hot.getCell(1, 1).firstChild).to.equal(input);

    await press('Escape');
    hot.scrollViewportTo({ row: 400, col: 1 });
    hot.scrollViewportTo({ row: 450 });
    expect(cellsOf(hot).filter((td) => td.firstChild.value)).to.eql([]);
  });

  it('keeps focus, text and caret when a new function replaces the control', async () => {
    const fresh = () => (_hot, td) => td.replaceChildren(document.createElement('input'));
    const { hot } = createGrid({ data: sheetOf(3, 1), colWidths: 200, renderer: fresh() });
    await click(hot.getCell(1, 0).firstChild);
    await type('ac');
    await press('ArrowLeft');
    hot.updateSettings({ renderer: fresh() });
    await type('b');
    expect(hot.getCell(1, 0).firstChild.value).to.equal('abc');
  });

  it('keeps focus in a cell whose record moves', async () => {
    const { hot } = createGrid({ data: sheetOf(5, 1), colWidths: 200, renderer: reusing('input') });
    const input = hot.getCell(0, 0).firstChild;
    await click(input);
    hot.batch(() => hot.kit.rows.setOrder('sorted', Int32Array.of(4, 3, 2, 1, 0)));
    hot.alter('insert_row_above', 0);
    expect(hot.getCell(5, 0).firstChild).to.equal(input);
    expect(input.matches(':focus')).to.equal(true);
  });

  it('gives focus back to the grid when the record that had it is removed', async () => {
    const { hot } = createGrid({ data: sheetOf(5, 1), colWidths: 200, renderer: reusing('input') });
    await click(hot.getCell(1, 0).firstChild);
    await type('draft');
    hot.alter('remove_row', 1);
    expect(hot.kit.focusField.matches(':focus')).to.equal(true);
    expect(cellsOf(hot).filter((td) => td.firstChild.value)).to.eql([]);
  });

  it('touches one row for a one-row scroll', async () => {
    const rows = new Set();
    const { hot } = createGrid({
      data: sheetOf(500, 3),
      colWidths: 80,
      rowHeights: 30,
      renderer: (_hot, _td, row) => rows.add(row),
    });
    for (const top of [300, 330, 360]) {
      rows.clear();
      scrollerOf(hot).scrollTop = top;
      await frames();
    }
    expect(rows.size).to.equal(1);
  });

  it('pools the content of a component, slots it in from the page’s DOM, and releases all of it', () => {
    let alive = 0;
    const renderer = componentRenderer('counted', (host) => {
      alive++;
      return { update: ({ value }) => (host.textContent = value), release: () => alive-- };
    });
    const element = createGrid({ data: sheetOf(500, 1), colWidths: 80, renderer });
    const { hot } = element;
    hot.scrollViewportTo({ row: 300 });
    expect([textAt(hot, 300, 0), alive]).to.eql(['A301', hot.countRenderedRows()]);
    expect(element.textContent).to.include('A301');
    hot.updateSettings({ renderer: 'text' });
    expect([textAt(hot, 300, 0), alive, element.children.length]).to.eql(['A301', 0, 0]);
  });

  it('a function that reuses children gets none of a component’s', () => {
    const component = componentRenderer('other', (host) => ({ update: () => (host.textContent = 'component') }));
    const { hot } = createGrid({ data: sheetOf(1, 1), colWidths: 80, renderer: component });
    hot.updateSettings({ renderer: reusing('b') });
    expect(hot.getCell(0, 0).innerHTML).to.equal('<b></b>');
  });

  it('gives a cell its own attributes back after a renderer has changed them', () => {
    const renderer = (_hot, td, _row, _col, _prop, value) => {
      for (const name of value ? ['role', 'aria-colindex', 'aria-readonly', 'aria-selected', 'style'] : [])
        td.setAttribute(name, 'x');
    };
    const { hot } = createGrid({ data: [[false]], colWidths: 80, readOnly: true, renderer });
    const attributes = () =>
      Object.fromEntries([...hot.getCell(0, 0).attributes].map(({ name, value }) => [name, value]));
    hot.selectCell(0, 0);
    const before = attributes();
    hot.setDataAtCell(0, 0, true);
    hot.setDataAtCell(0, 0, false);
    expect(attributes()).to.eql(before);
  });
});
