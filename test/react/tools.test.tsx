import { expect } from '@open-wc/testing';
import { HotColumn, HotTable } from 'hot-grid/react';
import { shownText, until } from '../support/grid.js';
import { mount } from '../support/react.js';
import { find, findAll, stock } from '../support/tools.js';

const data = stock();
const Loud = ({ value }) => <b>{value}!</b>;

async function table() {
  await mount(
    <HotTable data={data} width={400} height={200}>
      <HotColumn data="name" renderer={Loud} tooltip={Loud} />
    </HotTable>,
  );
  const grid = document.querySelector('hot-grid');
  await grid.updateComplete;
  return grid.hot;
}

describe('components in the tools', () => {
  it('draw a tooltip', async () => {
    const hot = await table();
    hot.selectCell(2, 0);
    await until(() => shownText(find(hot, '[part~=tooltip]')) === 'Rooibos!');
  });

  it('are drawn for a print before the next task', async () => {
    const hot = await table();
    dispatchEvent(new Event('beforeprint'));
    // A browser runs the microtasks of a listener before it lays the pages out.
    await Promise.resolve();
    const texts = findAll(hot, '.ht-paper td').map(shownText);
    dispatchEvent(new Event('afterprint'));
    expect(texts).to.eql(data.map(({ name }) => `${name}!`));
  });
});
