import { expect } from '@open-wc/testing';
import { HotColumn, HotColumnGroup, HotTable } from 'hot-grid/react';
import { createContext, useContext } from 'react';
import { until } from '../support/grid.js';
import { headersOf } from '../support/header-groups.js';
import { click } from '../support/input.js';
import { mount } from '../support/react.js';

const Unit = createContext('');
const Label = ({ value }) => <i>{`${value}(${useContext(Unit)})`}</i>;
const data = [{ name: 'Box', width: 1, height: 2 }];

const app = (unit) => (
  <Unit.Provider value={unit}>
    <HotTable data={data} colWidths={100} width={600}>
      <HotColumn data="name" title="Name" />
      <HotColumnGroup header="Size" collapsible renderer={Label}>
        <HotColumn data="width" title="W" />
        <HotColumn data="height" title={`H${unit}`} />
      </HotColumnGroup>
    </HotTable>
  </Unit.Provider>
);

describe('HotColumnGroup', () => {
  it('groups columns under a component that sees context, and stays collapsed through a render', async () => {
    const { hot, render } = await mount(app('cm'));
    await until(() => headersOf(hot).join() === '- Size(cm):2,Name W Hcm');
    await click(hot.getCell(-2, 1).querySelector('button'));
    render(app('in'));
    await until(() => headersOf(hot).join() === '- Size(in),Name W');
    await click(hot.getCell(-2, 1).querySelector('button'));
    expect(headersOf(hot)[1]).to.equal('Name W Hin');
  });
});
