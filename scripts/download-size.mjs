import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const leaveOutLazyImports = {
  name: 'leave-out-lazy-imports',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
};

/** What a page downloads before `source` can run: bundled from the built package, minified and gzipped. */
export async function gzipKilobytes(source, external = []) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: '.' },
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    outdir: 'unused',
    logLevel: 'error',
    external,
    plugins: [leaveOutLazyImports],
  });
  return gzipSync(outputFiles.map(({ text }) => text).join('')).length / 1000;
}
