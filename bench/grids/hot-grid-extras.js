// The scenarios that only hot-grid runs.
import { rendererFactory } from 'hot-grid';
import { readTable } from 'hot-grid/csv';
import { HotColumn, HotTable } from 'hot-grid/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { settingsFor } from './shared-api.js';

/** The same cell three times: the value in bold, with the row's number as its title. */
const RENDERERS = {
  functions: rendererFactory(({ td, row, value }) => {
    const bold = td.firstElementChild ?? td.appendChild(document.createElement('b'));
    bold.title = row;
    (bold.firstChild ?? bold.appendChild(new Text())).data = value;
  }),
  templates: Object.assign(document.createElement('template'), { innerHTML: '<b title="{{ row }}">{{ value }}</b>' }),
  react: ({ row, value }) => createElement('b', { title: row }, value),
};

export function show(host, table, cells) {
  const settings = { ...settingsFor(table), filters: true };
  if (cells) for (const column of settings.columns.slice(0, 5)) column.renderer = RENDERERS[cells];
  if (cells === 'react') {
    const { columns, ...props } = settings;
    return createRoot(host).render(
      createElement(HotTable, props, ...columns.map((one) => createElement(HotColumn, one))),
    );
  }

  const element = host.appendChild(Object.assign(document.createElement('hot-grid'), { settings }));
  const { hot } = element;
  return {
    filter(col, condition, value) {
      hot.getPlugin('filters').addCondition(col, condition, [value]);
      hot.getPlugin('filters').filter();
    },
    paste(text) {
      hot.selectCell(0, 0);
      hot.getPlugin('copyPaste').paste(text);
    },
    async read(file) {
      const { data, columns } = await readTable(file);
      hot.updateSettings({ data, columns });
    },
  };
}
