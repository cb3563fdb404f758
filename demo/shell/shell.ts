// What every page shares. To add a page, make a folder with an index.html, which holds the content of
// <main>, and list it in pages.json.
import { html, render, type TemplateResult } from 'lit';
import logo from './logo.svg';
import { navigation } from './navigation.js';
import { sourceButton, sourceDialog } from './page-source.js';
import { currentPage, groups, type Page } from './pages.js';
import { themeSwitch } from './theme.js';

const header = html`
  <header class="site-header">
    <a class="brand" href="/"><img src=${logo} alt="" width="22" height="22" />hot-grid</a>
    ${navigation()} ${sourceButton} ${themeSwitch()}
  </header>
`;

const card = ({ path, title, summary }: Page): TemplateResult => html`
  <a class="card" href=${path}>
    <h4>${title}</h4>
    <p>${summary}</p>
  </a>
`;

const otherPages = groups.map(
  ({ name, pages }) => html`
    <h3>${name}</h3>
    <div class="cards">${pages.filter((page) => page !== currentPage).map(card)}</div>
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

/** The first paint waits for this module, so the highlighter comes later. */
async function colour(code: HTMLElement): Promise<void> {
  const { highlight } = await import('./highlight.js');
  const source = code.textContent;
  code.replaceChildren();
  render(highlight(source, 'ts'), code);
}

render(header, document.body, { renderBefore: document.querySelector('main') });
render([footer, sourceDialog], document.body);
for (const list of document.querySelectorAll<HTMLElement>('.other-pages')) render(otherPages, list);
for (const code of document.querySelectorAll<HTMLElement>('code.script')) void colour(code);
