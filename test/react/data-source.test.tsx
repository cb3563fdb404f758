import { expect } from '@open-wc/testing';
import { HotTable } from 'hot-grid/react';
import { httpSource } from 'hot-grid/source';
import { useState } from 'react';
import { afterTest, frames, textAt, until } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { COLUMNS, failure, MockSource, orders } from '../support/mock-source.js';
import { mount } from '../support/react.js';

/** Answers the requests of `httpSource` from a source that refuses every save. */
function serve() {
  const source = new MockSource(orders(4));
  const { fetch } = window;
  source.beforeSave = () => {
    throw failure('No.');
  };
  window.fetch = async (_url, { body }) => {
    const { method, params } = JSON.parse(body);
    return source[method](params).then(Response.json.bind(Response), () => new Response('', { status: 400 }));
  };
  afterTest(() => (window.fetch = fetch));
  return source;
}

function Orders({ sourceOf }) {
  const [pending, setPending] = useState(0);
  const props = { columns: COLUMNS, rowId: 'id', width: 400, height: 200, afterError: () => false };
  return <HotTable {...props} dataSource={sourceOf()} afterPendingChange={setPending} data-pending={pending} />;
}

async function shown(sourceOf) {
  const parts = await mount(<Orders sourceOf={sourceOf} />);
  parts.grid.addEventListener('hot-error', (event) => event.preventDefault());
  await until(() => parts.hot.countRows() === 4);
  return parts;
}

describe('a data source in React', () => {
  const token = () => ({ headers: { token: 'a' } });
  const methods = httpSource('/orders');
  const inline = {
    'httpSource with options': () => httpSource('/orders', token()),
    'httpSource with a lasting function': () => httpSource('/orders', token),
    'an object of lasting functions': () => ({ ...methods }),
  };
  for (const [name, sourceOf] of Object.entries(inline)) {
    it(`keeps its rows and unsaved values through renders, as an inline ${name}`, async () => {
      const source = serve();
      const { grid, hot } = await shown(sourceOf);
      await click(hot.getCell(1, 0));
      await type('tea\n');
      await until(() => hot.getCell(1, 0).classList.contains('htSaveFailed'));
      await frames();
      expect([grid.dataset.pending, textAt(hot, 1, 0), source.queries.length]).to.eql(['1', 'tea', 1]);
    });
  }

  it('starts afresh with another URL or other headers', async () => {
    const source = serve();
    const { render } = await shown(() => httpSource('/orders'));
    render(<Orders sourceOf={() => httpSource('/returns')} />);
    await source.call(1);
    render(<Orders sourceOf={() => httpSource('/returns', { headers: new Headers({ shop: 'b' }) })} />);
    await source.call(2);
    expect(source.starts).to.eql([0, 0, 0]);
  });
});
