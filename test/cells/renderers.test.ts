import { expect } from '@open-wc/testing';
import { getRenderer, numericRenderer, registerRenderer, rendererFactory, textRenderer } from 'hot-grid';
import { afterTest, createGrid, record, sheetOf, textAt, until } from '../support/grid.js';

describe('renderers', () => {
  it('gives a function the grid, a real td, the position, the prop, the value and the settings', () => {
    const calls = [];
    const { hot } = createGrid({
      data: [{ name: 'Oslo' }],
      columns: [{ data: 'name', width: 80, unit: 'km', renderer: (...values) => calls.push(values) }],
    });
    const [instance, td, row, col, prop, value, cellProperties] = calls.at(-1);
    expect(instance === hot).to.equal(true);
    expect(td).to.be.instanceOf(HTMLTableCellElement).and.equal(hot.getCell(0, 0));
    expect([row, col, prop, value, cellProperties.unit]).to.eql([0, 0, 'name', 'Oslo', 'km']);
  });

  it('gives a factory the same by name', () => {
    const renderer = rendererFactory(
      ({ td, row, column, prop, value }) => (td.textContent = [row, column, prop, value]),
    );
    const { hot } = createGrid({ data: [{ a: 1, b: 2 }], renderer });
    expect(textAt(hot, 0, 1)).to.equal('0,1,b,2');
  });

  it('lets a function call a built-in by apply', () => {
    function renderer(_hot, td) {
      // eslint-disable-next-line prefer-rest-params
      numericRenderer.apply(this, arguments);
      td.style.fontWeight = 'bold';
    }
    const { hot } = createGrid({ data: [[5]], renderer });
    const { fontWeight, textAlign } = getComputedStyle(hot.getCell(0, 0));
    expect([textAt(hot, 0, 0), fontWeight, textAlign]).to.eql(['5', '700', 'right']);
  });

  it('finds an alias with dots in it, and lists near names for an unknown one', () => {
    registerRenderer('my.stars', (_hot, td, _row, _col, _prop, value) => (td.textContent = '*'.repeat(value)));
    const { hot } = createGrid({ data: [[3]], renderer: 'my.stars' });
    expect(textAt(hot, 0, 0)).to.equal('***');
    expect(() => hot.updateSettings({ renderer: 'my.star' })).to.throw(
      /renderer is "my.star".*Did you mean "my.stars"/,
    );
    expect(textAt(hot, 0, 0)).to.equal('***');
  });

  it('replaces a built-in for every cell that resolves to its name', () => {
    const { hot } = createGrid({ data: [['a', 1]], columns: [{}, { type: 'numeric' }] });
    for (const name of ['text', 'numeric']) {
      const original = getRenderer(name);
      afterTest(() => registerRenderer(name, original));
      registerRenderer(name, (_hot, td) => (td.textContent = name));
    }
    hot.render();
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1)]).to.eql(['text', 'numeric']);
  });

  it('shows the result of valueFormatter, and keeps the raw value', () => {
    const { hot } = createGrid({ data: [[5]], unit: 'kg', valueFormatter: (value, { unit }) => `${value} ${unit}` });
    expect([textAt(hot, 0, 0), hot.getDataAtCell(0, 0)]).to.eql(['5 kg', 5]);
  });

  it('keeps values and headers as text', () => {
    const markup = '<img src="data:," onerror="window.ran = true">';
    const { hot } = createGrid({ data: [[markup]], colHeaders: [markup], rowHeaders: [markup] });
    expect([textAt(hot, 0, 0), textAt(hot, -1, 0), textAt(hot, 0, -1)]).to.eql([markup, markup, markup]);
  });

  it('sanitises headers under htmlHeaders, and puts them in the page’s DOM', async () => {
    const element = createGrid({
      data: [[1]],
      htmlHeaders: true,
      colHeaders: ['<b onclick="x()">Bold</b><script>1</script>'],
    });
    const bold = await until(() => element.querySelector('b'));
    expect(bold.parentNode.innerHTML).to.equal('<b>Bold</b>');
    expect(textAt(element.hot, -1, 0)).to.equal('Bold');
  });

  it('keeps its marks and its width on a cell whose renderer assigns className and style whole', () => {
    const renderer = (_hot, td) => Object.assign(td, { className: 'own' }).setAttribute('style', 'color: red');
    const { hot } = createGrid({ data: [[1]], colWidths: 120, readOnly: true, className: 'late', renderer });
    const td = hot.getCell(0, 0);
    expect([...td.classList]).to.have.members(['own', 'late', 'htDimmed']);
    expect([...td.part]).to.include.members(['own', 'late']);
    expect([td.offsetWidth, td.ariaReadOnly, td.style.color]).to.eql([120, 'true', 'red']);
  });

  it('runs when a record changes and on render, and never for selection', () => {
    const drawn = [];
    const renderer = (_hot, _td, row, col) => drawn.push(`${row},${col}`);
    const { hot } = createGrid({ data: sheetOf(2, 2), colWidths: 80, renderer });
    expect(drawn.splice(0)).to.eql(['0,0', '0,1', '1,0', '1,1']);
    hot.selectCell(0, 0, 1, 1);
    hot.selectAll();
    hot.deselectCell();
    expect(drawn).to.eql([]);
    hot.setDataAtCell(1, 0, 'x');
    expect(drawn.splice(0)).to.eql(['1,0', '1,1']);
    hot.render();
    expect(drawn).to.have.length(4);
  });

  it('aborts the signal when the drawing ends: on a redraw, a scroll and destroy', () => {
    const signals = [];
    const renderer = (_hot, _td, row, _col, _prop, _value, { signal }) => (signals[row] = signal);
    const { hot } = createGrid({ data: sheetOf(200, 1), colWidths: 80, renderer });
    const [first, second] = signals;
    hot.setDataAtCell(0, 0, 'x');
    expect([first.aborted, second.aborted, signals[0].aborted]).to.eql([true, false, false]);
    hot.scrollViewportTo({ row: 150 });
    expect([second.aborted, signals[150].aborted]).to.eql([true, false]);
    hot.destroy();
    expect(signals[150].aborted).to.equal(true);
  });

  it('marks only the cell whose renderer throws, raises hot-error, and recovers', () => {
    const renderer = (...values) => {
      if (values[5] === 'bad') throw new Error('no good');
      textRenderer(...values);
    };
    const element = createGrid({ data: sheetOf(2, 2), colWidths: 80, renderer });
    const { hot } = element;
    const errors = record(element, 'hot-error');
    hot.setDataAtCell(1, 0, 'bad');
    expect(errors.map(({ error, row, col }) => [error.message, row, col])).to.eql([['no good', 1, 0]]);
    expect([hot.getCell(1, 0).className, hot.getCell(1, 0).title, textAt(hot, 1, 1)]).to.eql([
      'htError',
      'no good',
      'B2',
    ]);
    hot.setDataAtCell(1, 0, 'good');
    expect([hot.getCell(1, 0).className, hot.getCell(1, 0).title, textAt(hot, 1, 0)]).to.eql(['', '', 'good']);
  });

  it('shows the placeholder in an empty cell', () => {
    const { hot } = createGrid({ data: [[null, 0]], placeholder: 'none' });
    expect([textAt(hot, 0, 0), hot.getCell(0, 0).className, textAt(hot, 0, 1)]).to.eql(['none', 'htPlaceholder', '0']);
  });
});
