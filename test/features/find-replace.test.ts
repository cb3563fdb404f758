import { expect } from '@open-wc/testing';
import { sheetOf, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { connected, MockSource, orders, saved } from '../support/mock-source.js';
import { controlNamed, find, findAll, hasFocus, namesIn, stockGrid, textOf } from '../support/tools.js';

const statusOf = (hot) => textOf(find(hot, '.ht-find-status'));
const activeOf = (hot) => hot.getSelectedLast().slice(0, 2);

async function finder(settings) {
  const { hot } = await stockGrid({ findReplace: true, ...settings });
  return { hot, plugin: hot.getPlugin('findReplace') };
}

describe('findReplace', () => {
  it('keeps room to type a replacement in a narrow grid with long labels', async () => {
    const { hot } = await finder({ width: 340, phrases: { Replace: 'Remplacer', 'Replace all': 'Tout remplacer' } });
    hot.selectCell(0, 0);
    await press('Control+h');
    expect(find(hot, '[part~=replace-field]').offsetWidth).to.be.at.least(100);
  });

  it('counts, marks and steps through the matches by keys', async () => {
    const { hot } = await finder();
    hot.selectCell(0, 1);
    await press('Control+f');
    await type('TEA');
    expect([statusOf(hot), activeOf(hot), findAll(hot, '.htSearchResult').length]).to.eql(['2 of 2', [1, 0], 2]);
    await press('Enter');
    expect([statusOf(hot), activeOf(hot)]).to.eql(['1 of 2', [0, 0]]);
    await press('Shift+Enter', 'Escape');
    expect([activeOf(hot), hasFocus(hot.kit.focusField)]).to.eql([[1, 0], true]);
    expect(findAll(hot, '.htSearchResult, .ht-find-status')).to.eql([]);
    await press('Control+f');
    expect([controlNamed(hot, 'Find').value, statusOf(hot)]).to.eql(['TEA', 'Matches: 2']);
  });

  it('can tell case apart, and ask for the whole cell', async () => {
    const { hot, plugin } = await finder({ columns: undefined, data: [['tea', 'Tea', 'teapot']] });
    expect(await plugin.find('tea')).to.equal(3);
    await click(controlNamed(hot, 'Match case'));
    expect(statusOf(hot)).to.equal('1 of 2');
    await click(controlNamed(hot, 'Whole cell'));
    expect(statusOf(hot)).to.equal('1 of 1');
  });

  it('replaces one match, and then all in one step that spares read-only cells', async () => {
    const { hot } = await finder({ cell: [{ row: 1, col: 1, readOnly: true }] });
    const origins = () => hot.getDataAtCol(1);
    hot.selectCell(0, 0);
    await press('Control+h');
    await type('i');
    await click(controlNamed(hot, 'Replace with'));
    await type('$&');
    await press('Enter');
    expect([origins(), activeOf(hot)]).to.eql([
      ['As$&a', 'Asia', 'Africa', 'America'],
      [1, 1],
    ]);
    await click(controlNamed(hot, 'Replace all'));
    expect([origins(), namesIn(hot)[2]]).to.eql([['As$&a', 'Asia', 'Afr$&ca', 'Amer$&ca'], 'Roo$&bos']);
    expect(statusOf(hot)).to.equal('Replaced 3 of 4');
    hot.undo();
    expect([origins(), namesIn(hot)[2]]).to.eql([['As$&a', 'Asia', 'Africa', 'America'], 'Rooibos']);
    expect(statusOf(hot)).to.contain('4');
  });

  for (const [column, value, text, replacement, expected] of [
    [{ type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } }, 1200, '12', '34', 3400],
    [{ type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } }, 1200, '$', '€', 1200],
    [{ type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } }, 1200, '1,200', '1,350', 1350],
    [{ type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } }, 5, '$5.00', '$6.50', 6.5],
    [{ type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } }, 5, '0', '1', 5],
    [{ type: 'date', renderFormat: 'dd/MM/yyyy' }, '2024-01-31', '31/01', '28/02', '2024-02-28'],
    [{ type: 'date', renderFormat: 'd MMM yyyy' }, '2024-01-05', 'jan', 'Mar', '2024-03-05'],
    [{ type: 'date', renderFormat: 'MMM yyyy' }, '2024-01-05', 'Jan', 'Mar', '2024-01-05'],
    [{ type: 'numeric', numericFormat: { style: 'percent' } }, 0.25, '25', '50', 0.5],
    [{ type: 'numeric', locale: 'de-DE' }, 1.5, ',5', ',75', 1.75],
    [{}, 120, '2', '5', 150],
    [{}, 'Straße, STRASSE', 'strasse', 'Weg', 'Weg, Weg'],
    [{ type: 'date' }, '2024-01-05', '2024', '2025', '2025-01-05'],
    [{ type: 'select', selectOptions: { s: 'Small', l: 'Large' } }, 's', 'small', 'Large', 'l'],
    [{ type: 'password' }, 'secret', 'secret', 'x', 'secret'],
    [{ valueGetter: (stored) => `${stored}!` }, 'a', 'a', 'b', 'a'],
  ]) {
    it(`makes ${expected} of ${value}, replacing ${text}`, async () => {
      const { hot, plugin } = await finder({ columns: [column], data: [[value]] });
      await plugin.find(text);
      await plugin.replaceAll(replacement);
      expect(hot.data).to.eql([[expected]]);
    });
  }

  it('finds the result of a formula, and never writes over the formula', async () => {
    const { hot, plugin } = await finder({ columns: undefined, data: [[12, '=A1*10']], formulas: true });
    expect(await plugin.find('12')).to.equal(2);
    await plugin.replaceAll('3');
    expect([hot.data, hot.getData(), statusOf(hot)]).to.eql([[[3, '=A1*10']], [[3, 30]], 'Replaced 1 of 2']);
  });

  it('replaces in text that an apostrophe keeps from being a number or a formula', async () => {
    const { hot, plugin } = await finder({ columns: undefined, data: [["'1007", "'=007", "'007"]], formulas: true });
    await plugin.find('007');
    await plugin.replaceAll('5');
    expect(hot.data).to.eql([["'15", "'=5", "'5"]]);
  });

  it('does not count a replacement that was refused', async () => {
    const columns = [{}, { type: 'dropdown', source: ['tea'], allowInvalid: false }];
    const { hot, plugin } = await finder({ columns, data: [['tea', 'tea']] });
    await plugin.find('tea');
    expect(await plugin.replaceAll('rum')).to.equal(1);
    expect([hot.data, statusOf(hot)]).to.eql([[['rum', 'tea']], 'Replaced 1 of 2']);
  });

  it('follows edits and filters, passes over group rows, and turns pages', async () => {
    const { hot, plugin } = await finder({ groupBy: 'origin', pagination: { pageSize: 3 } });
    expect(await plugin.find('asia')).to.equal(2);
    expect(hot.getPlugin('pagination').getPaginationData().currentPage).to.equal(2);
    hot.setDataAtCell(1, 0, 'Not from Asia');
    expect(statusOf(hot)).to.equal('2 of 3');
    hot.getPlugin('outline').collapse(0);
    expect(statusOf(hot)).to.equal('Matches: 3');
  });

  it('finds what is in closed groups, and opens only those that it steps into', async () => {
    const { hot, plugin } = await finder({ groupBy: ['origin', 'organic'], startCollapsed: true });
    const shown = () => namesIn(hot).filter(Boolean);
    expect(await plugin.find('tea')).to.equal(2);
    expect([statusOf(hot), hot.getValue(), shown()]).to.eql(['1 of 2', 'Black tea', ['Black tea']]);
    await plugin.next();
    expect([statusOf(hot), hot.getValue(), shown()]).to.eql(['2 of 2', 'Green tea', ['Black tea', 'Green tea']]);
  });

  it('replaces all in closed nodes, which stay closed', async () => {
    const data = [{ name: 'Tea', __children: [{ name: 'Green tea' }] }];
    const { hot, plugin } = await finder({ data, nestedRows: true, startCollapsed: true });
    await plugin.find('tea');
    expect(await plugin.replaceAll('mate')).to.equal(2);
    expect([data[0].__children[0].name, namesIn(hot)]).to.eql(['Green mate', ['mate']]);
  });

  it('goes on from a detail row to the next record', async () => {
    const { hot, plugin } = await finder({ groupBy: 'origin', detailRenderer: () => {} });
    await plugin.find('tea');
    const [row] = activeOf(hot);
    hot.getPlugin('outline').expand(row);
    hot.selectCell(row + 1, 0);
    await plugin.next();
    expect(hot.getValue()).to.equal('Black tea');
  });

  it('says that it has not seen the closed groups of a data source', async () => {
    const settings = { findReplace: true, groupBy: 'region', startCollapsed: true };
    const { hot } = await connected(new MockSource(orders(8)), settings);
    await hot.getPlugin('findReplace').find('Order');
    expect(statusOf(hot)).to.equal('No matches in the loaded rows');
    await hot.getPlugin('findReplace').replaceAll('x');
    expect(statusOf(hot)).to.equal('Replaced 0 of 0 in the loaded rows');
  });

  it('counts a large table in slices', async () => {
    const { hot, plugin } = await finder({ columns: undefined, data: sheetOf(60_000, 4) });
    void plugin.find('a');
    const count = plugin.find('D5999');
    expect(statusOf(hot)).to.equal('Searching…');
    expect([await count, hot.getValue()]).to.eql([11, 'D5999']);
    await plugin.previous();
    expect([statusOf(hot), hot.getValue()]).to.eql(['11 of 11', 'D59999']);
  });

  it('says that it has seen only the loaded rows of a data source, and fetches the rest to replace all', async () => {
    const { hot, source, plugin: server } = await connected(new MockSource(orders(1000)), { findReplace: true });
    const plugin = hot.getPlugin('findReplace');
    await plugin.find('99');
    await until(() => statusOf(hot).endsWith(' in the loaded rows'));
    expect(await plugin.replaceAll('x')).to.equal(19);
    await saved(server);
    expect([source.rows[990].name, source.saves.length]).to.eql(['Order x0', 1]);
  });
});
