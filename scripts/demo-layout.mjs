import { readFileSync } from 'node:fs';

const read = (name) => readFileSync(`demo/shell/${name}`, 'utf8');

/** A plugin for Vite. Each index.html of the demo holds only its own content, and this puts it into layout.html. */
export const demoLayout = {
  name: 'demo-layout',
  transformIndexHtml: {
    order: 'pre',
    handler(content, { path }) {
      const page = JSON.parse(read('pages.json')).find((one) => `${one.path}index.html` === path);
      if (!page) throw new Error(`${path} is not listed in demo/shell/pages.json.`);
      return read('layout.html').replace(/%TITLE%|%PAGE%/g, (mark) => (mark === '%TITLE%' ? page.title : content));
    },
  },
};
