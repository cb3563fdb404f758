// To add a recipe, put NAME.ts (and NAME.css) in the folder above and list it in recipes.json.
import 'hot-grid';
import type { GridSettings } from 'hot-grid';
import { html, render, type TemplateResult } from 'lit';
import recipes from './recipes.json';
import '../../shell/source-files.js';

const settings = import.meta.glob<GridSettings>('../*.ts', {
  eager: true,
  import: 'settings',
});
const sources = import.meta.glob<string>('../*.{ts,css}', {
  eager: true,
  import: 'default',
  query: '?raw',
});

function section({
  name,
  title,
  summary,
  hint,
}: (typeof recipes)[number]): TemplateResult {
  const files = [`${name}.ts`, `${name}.css`]
    .map((file) => ({ name: file, text: sources[`../${file}`] }))
    .filter(({ text }) => text);
  return html`
    <section class="recipe" id=${name}>
      <div>
        <h2><a href="#${name}">${title}</a></h2>
        <p>${summary}</p>
        <hot-grid
          stretch-h="all"
          aria-label=${title}
          .settings=${settings[`../${name}.ts`]}
        ></hot-grid>
        <p class="hint">${hint}</p>
      </div>
      <source-files class="panel" .files=${files}></source-files>
    </section>
  `;
}

render(
  html`
    <nav class="recipe-links" aria-label="Recipes">
      ${recipes.map(({ name, title }) => html`<a href="#${name}">${title}</a>`)}
    </nav>
    ${recipes.map(section)}
  `,
  document.getElementById('gallery')!,
);

// The browser looked for the address's fragment before the sections existed.
document.getElementById(location.hash.slice(1))?.scrollIntoView();
