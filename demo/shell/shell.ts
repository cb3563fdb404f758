// What every page shares. To add a page, make a folder with an index.html, which holds the content of
// <main>, and list it in pages.json.
import { html, nothing, render } from 'lit';
import { highlight } from './highlight.js';
import logo from './logo.svg';
import pages from './pages.json';
import { themeSwitch } from './theme.js';

const currentPath = location.pathname.replace(/index\.html$/, '');

const header = html`
  <header class="site-header">
    <a class="brand" href="/"><img src=${logo} alt="" width="22" height="22" />hot-grid</a>
    <nav aria-label="Demos">
      ${pages.map(
        ({ path, title }) => html`<a href=${path} aria-current=${path === currentPath ? 'page' : nothing}>${title}</a>`,
      )}
    </nav>
    ${themeSwitch()}
  </header>
`;

const cards = pages
  .filter(({ path }) => path !== currentPath)
  .map(
    ({ path, title, summary }) => html`
      <a class="card" href=${path}>
        <h3>${title}</h3>
        <p>${summary}</p>
      </a>
    `,
  );

const footer = html`
  <footer class="site-footer">
    <p>hot-grid is MIT-licensed.</p>
    <p>
      Sample data comes from <a href="https://github.com/vega/vega-datasets">vega-datasets</a>. Its flights are from the
      <a href="https://www.transtats.bts.gov/">U.S. Bureau of Transportation Statistics</a>.
    </p>
  </footer>
`;

render(header, document.body, { renderBefore: document.querySelector('main') });
render(footer, document.body);
for (const list of document.querySelectorAll<HTMLElement>('.cards')) render(cards, list);
for (const code of document.querySelectorAll<HTMLElement>('code.script')) {
  const source = code.textContent;
  code.replaceChildren();
  render(highlight(source, 'ts'), code);
}
