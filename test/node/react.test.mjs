import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HotColumn, HotTable } from 'hot-grid/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

test('HotTable renders on a server as an empty element, with no warning', ({ mock }) => {
  const error = mock.method(console, 'error');
  const column = createElement(HotColumn, { data: 'name', renderer: () => 'cell', editor: () => 'editor' });
  const table = createElement(HotTable, { data: [{ name: 'A' }], className: 'wide', style: { height: 300 } }, column);
  assert.equal(
    renderToString(table),
    '<hot-grid style="height:300px" class="wide"><hot-column></hot-column></hot-grid>',
  );
  assert.equal(error.mock.callCount(), 0);
});
