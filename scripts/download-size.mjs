import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** esbuild's options for a production build, in memory. */
export const AS_AN_APPLICATION = {
  // With no tsconfig, `hot-grid` is the built package and not the source.
  tsconfigRaw: {},
  define: { 'process.env.NODE_ENV': '"production"' },
  bundle: true,
  minify: true,
  write: false,
  outdir: 'unused',
  logLevel: 'error',
};

const leaveOutLazyImports = {
  name: 'leave-out-lazy-imports',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
};

/** What a page downloads before `source` can run: bundled from the built package, minified and gzipped. */
export async function gzipKilobytes(source, external = []) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: '.' },
    ...AS_AN_APPLICATION,
    format: 'esm',
    external,
    plugins: [leaveOutLazyImports],
  });
  return gzipSync(outputFiles.map(({ text }) => text).join('')).length / 1000;
}
