import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Imports TypeScript files into Node as one module, with no need to build the package first. */
export async function importSource(...paths) {
  const contents = paths.map((path) => `export * from './${path}';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    ...{ bundle: true, packages: 'external', format: 'esm', target: 'es2022', write: false },
  });
  // Here its own imports find the packages.
  mkdirSync('node_modules/.cache', { recursive: true });
  const file = resolve(`node_modules/.cache/source-${crypto.randomUUID()}.mjs`);
  writeFileSync(file, outputFiles[0].text);
  return import(pathToFileURL(file)).finally(() => rmSync(file));
}
