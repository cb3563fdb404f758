// The one-file builds leave out formulas, workbooks and translations, which are fetched from the folder `bundle/` beside them.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'vite';

/** What is too large for every page. The one-file builds must reach it only through `import()`. */
const LARGE =
  /^src\/(languages\/|(features\/)?formulas\/|files\/(xlsx\/|parquet\/|bytes\/code-pages)|entries\/(formulas|xlsx)\.)/;
/** The engine has registries and base classes, of which a page must have one copy. Plain helpers may be repeated. */
const ENGINE = /^src\/(grid|cells|view|input)\/.*\.ts$/;
/** Pages import these themselves, as `bundle/xlsx.js`. */
const ENTRIES = ['formulas', 'xlsx'];
const LENT = '\0lent:';

const pathOf = (id) => relative('.', id).replaceAll('\\', '/');

/** `src/files/parquet/parquet.ts` is `files-parquet-parquet`, and `src/entries/xlsx.ts` is `xlsx`. */
const nameOf = (path) => path.replace(/^src\/(entries\/)?|\.ts$/g, '').replaceAll('/', '-');

/** Makes the files of `bundle/` take the engine from the bundle that fetched them: see src/entries/lend-kit.ts. */
const borrowEngine = {
  name: 'borrow-engine',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (!importer || ENGINE.test(pathOf(importer))) return null;
    const target = await this.resolve(source, importer);
    return target && ENGINE.test(pathOf(target.id)) ? `${LENT}${target.id}.js` : target;
  },
  async load(id) {
    if (!id.startsWith(LENT)) return null;
    const { exports } = await this.load({ id: id.slice(LENT.length, -'.js'.length) });
    const borrow = "const borrow = (name) => globalThis[Symbol.for('hot-grid.kit')][name];";
    return [borrow, ...exports.map((name) => `export const ${name} = /* @__PURE__ */ borrow('${name}');`)].join('\n');
  },
};

function buildFolder(paths, options) {
  const entry = Object.fromEntries(paths.map((path) => [nameOf(path), resolve(path)]));
  return build({
    configFile: false,
    plugins: [borrowEngine],
    build: {
      ...options,
      outDir: 'dist/bundle',
      emptyOutDir: true,
      lib: { formats: ['es'], entry, fileName: (_format, name) => `${name}.js` },
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        output: {
          minify: true,
          postBanner: '/*! hot-grid, MIT. The licences of the libraries in this folder are in licenses.md. */',
        },
      },
    },
  });
}

/** A Vite plugin that leaves the large parts out. With `folderOptions`, Vite's `build` options, it also builds them. */
export function besideBundle(folderOptions) {
  const paths = new Set(ENTRIES.map((name) => `src/entries/${name}.ts`).filter((path) => existsSync(path)));
  return {
    name: 'beside-bundle',
    enforce: 'pre',
    async resolveId(source, importer, { kind }) {
      // A small helper of such a part may be imported outright, and is then simply in the bundle.
      const target = kind === 'dynamic-import' && (await this.resolve(source, importer));
      if (!target || !LARGE.test(pathOf(target.id))) return null;
      paths.add(pathOf(target.id));
      return { id: `./bundle/${nameOf(pathOf(target.id))}.js`, external: true };
    },
    async closeBundle() {
      if (folderOptions && paths.size) await buildFolder([...paths], folderOptions);
    },
  };
}
