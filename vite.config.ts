import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type LibraryOptions, type UserConfig } from 'vite';
import { demoDatabase } from './scripts/demo-database.mjs';
import { besideBundle } from './scripts/beside-bundle.mjs';
import { demoLayout } from './scripts/demo-layout.mjs';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')) as { exports: Record<string, unknown> };

const demo: UserConfig = {
  root: 'demo',
  // A mistyped address is a 404, not the front page.
  appType: 'mpa',
  plugins: [demoLayout, demoDatabase()],
  // Anyone who can reach the demo's database can write to it.
  server: { host: 'localhost' },
  resolve: {
    alias: [
      { find: /^hot-grid$/, replacement: fromRoot('src/index.ts') },
      { find: /^hot-grid\/([^/]*).*/, replacement: fromRoot('src/entries/$1.ts') },
    ],
  },
};

/** One output file per source file, so that an application's bundler can drop what it does not use. */
const library: UserConfig = {
  build: {
    target: 'es2022',
    sourcemap: true,
    minify: false,
    cssMinify: true,
    // Tokens use `light-dark()`, which must reach the browser as written to follow the page's colour scheme.
    cssTarget: ['chrome123', 'firefox125', 'safari17.5'],
    lib: {
      formats: ['es'],
      entry: [...new Set(Object.values(manifest.exports))]
        .filter((path): path is string => typeof path === 'string' && path.endsWith('.js'))
        .map((path) => path.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts')),
    },
    rolldownOptions: {
      // With one file out for each file in, React's 'use client' does stay where it is.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
      // An import whose only use was inlined would stay as a bare one, of which an app's bundler warns.
      optimization: { inlineConst: false },
      external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/'),
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
};

/** One file for a bare script tag. It has what is otherwise loaded on demand too, but for formulas and workbooks. */
const oneFile = (name: string, lib: LibraryOptions): UserConfig => ({
  // Both builds fetch the same folder, and the first makes it.
  plugins: [besideBundle(name === 'bundle' ? { ...library.build, minify: true } : undefined)],
  build: {
    ...library.build,
    emptyOutDir: false,
    minify: true,
    lib: { ...lib, fileName: () => `${name}.js` },
    license: { fileName: `${name}.licenses.md` },
    rolldownOptions: {
      output: {
        codeSplitting: false,
        // A classic script is read in the page's encoding, whatever that is.
        minify: { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } },
        postBanner: `/*! hot-grid, MIT. The licences of the libraries in this file are in ${name}.licenses.md. */`,
      },
    },
  },
});

const BUILDS: Record<string, UserConfig> = {
  bundle: oneFile('bundle', { formats: ['es'], entry: 'src/entries/bundle.ts' }),
  global: oneFile('bundle.global', { formats: ['iife'], entry: 'src/entries/global.ts', name: 'Handsontable' }),
};

export default defineConfig(({ command, mode }) => (command === 'serve' ? demo : (BUILDS[mode] ?? library)));
