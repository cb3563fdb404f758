// Makes apps of the manual's own examples, for its tests and for its pictures.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { BLOCKS } from './docs.mjs';
import { serve, visit } from './site.mjs';

export const TUTORIAL = 'docs/tutorial.md';

const SCRIPTS = ['js', 'ts', 'tsx', 'vue'];

/** What a new app of each framework has around its root component. */
const STARTERS = {
  'docs/react.md': `
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import App from './example.tsx';
    createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(App));`,
  'docs/angular.md': `
    import '@angular/compiler';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { App } from './example.ts';
    document.body.append(document.createElement('app-root'));
    await bootstrapApplication(App);`,
  'docs/vue.md': `
    import { createApp } from 'vue';
    import App from './example.vue';
    createApp(App).mount(document.body.appendChild(document.createElement('div')));`,
};

function compileVue(source) {
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('hot-') };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  return compileScript(descriptor, { id: 'example', inlineTemplate: true, templateOptions: { compilerOptions } })
    .content;
}

/** A plugin for esbuild, which reads these files from memory. Other relative imports are the recipes. */
const inMemory = (files) => ({
  name: 'example',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/[\w.]+$/ }, ({ path, namespace, kind }) => {
      const isOurs = (kind === 'entry-point' || namespace === 'example') && basename(path) in files;
      return isOurs ? { path: basename(path), namespace: 'example' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
      contents: path.endsWith('.vue') ? compileVue(files[path]) : files[path],
      loader: { '.ts': 'ts', '.tsx': 'tsx' }[extname(path)] ?? 'js',
      resolveDir: resolve('demo/recipes'),
    }));
  },
});

/** Bundles an app's `main.js` with the built package, and opens its `index.html`. `faults` has warnings too. */
export async function openApp(browser, files) {
  const { outputFiles } = await build({
    entryPoints: ['./main.js'],
    plugins: [inMemory(files)],
    alias: { handsontable: 'hot-grid' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    tsconfigRaw: {
      compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false, jsx: 'react-jsx' },
    },
    ...{ outdir: 'unwritten', write: false, bundle: true, format: 'esm', target: 'es2022', logLevel: 'error' },
  });
  const built = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const styles = built['/main.css'] ? `<style>${built['/main.css']}</style>` : '';
  const site = await serve((path) => (path === '/' ? files['index.html'] + styles : built[path]));
  const { page, faults } = await visit(browser, site.url, ['error', 'warn']);
  return { page, faults, close: () => page.close().finally(site.close) };
}

/** The blocks of code that stand before a page's first section. */
export function openingBlocksOf(page) {
  const lines = readFileSync(page, 'utf8').split('\n');
  const firstSection = lines.findIndex((line) => line.startsWith('## '));
  return BLOCKS.filter(({ path, line }) => path === page && (firstSection < 0 || line < firstSection));
}

/** The files of the app that a reader gets by pasting a page's opening example where docs/README.md says. */
export function openingExampleOf(page) {
  const blocks = openingBlocksOf(page);
  const markup = blocks.find(({ language }) => language === 'html');
  const script = blocks.find(({ language }) => SCRIPTS.includes(language));
  assert.ok(markup || script, `${page} does not start with an example`);

  const files = { 'main.js': `import 'hot-grid';` };
  if (script) {
    files[`example.${script.language}`] = script.code;
    files['main.js'] = STARTERS[page] ?? `import './example.${script.language}';`;
  }
  const body = markup?.code ?? (page in STARTERS ? '' : '<hot-grid></hot-grid>');
  files['index.html'] = `<!doctype html>${body}<script type="module" src="./main.js"></script>`;
  return files;
}

/** The lines that a diff starts from, or with `-` as the other side's mark, those that it ends with. */
const sideOf = (diff, otherMark) =>
  diff
    .split('\n')
    .filter((line) => !line.startsWith(otherMark))
    .map((line) => line.slice(1))
    .join('\n');

/** The tutorial's files at the end of a numbered step. A block names its file, and a diff changes `main.js`. */
export function tutorialAfter(step) {
  const lines = readFileSync(TUTORIAL, 'utf8').split('\n');
  const nextStep = lines.findIndex((line) => line.startsWith(`## ${step + 1}. `));
  const blocks = BLOCKS.filter(({ path, line }) => path === TUTORIAL && (nextStep < 0 || line < nextStep));
  const files = {};
  for (const { language, code, line } of blocks) {
    if (language === 'diff') {
      const parts = files['main.js'].split(sideOf(code, '+'));
      assert.equal(parts.length, 2, `The diff at ${TUTORIAL}:${line} must fit one place in main.js`);
      files['main.js'] = parts.join(sideOf(code, '-'));
    } else if (language !== 'sh') {
      files[/^(?:\/\/|<!--) (\S+)/.exec(code)[1]] = code;
    }
  }
  return files;
}

/** Waits until the page's first `<hot-grid>` has drawn a cell, and gives its `td`. */
export const cellOf = (page, row, col) =>
  page.waitForFunction((row, col) => document.querySelector('hot-grid')?.hot?.getCell(row, col), {}, row, col);
