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

const bundleFirstLoad = (source, external) =>
  build({
    stdin: { contents: source, resolveDir: '.' },
    ...AS_AN_APPLICATION,
    format: 'esm',
    external,
    metafile: true,
    plugins: [leaveOutLazyImports],
  });

/** What a page downloads before `source` can run: bundled from the built package, minified and gzipped. */
export async function gzipKilobytes(source, external = []) {
  const { outputFiles } = await bundleFirstLoad(source, external);
  return gzipSync(outputFiles.map(({ text }) => text).join('')).length / 1000;
}

/** The files that have code in that download. */
export async function filesLoadedAtOnce(source) {
  const { metafile } = await bundleFirstLoad(source, []);
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
}
