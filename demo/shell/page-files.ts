// Finds a page's files by following what its index.html loads, so that no list has to be kept.
import type { Page } from './pages.js';
import type { SourceFile } from './source-files.js';

const READERS = import.meta.glob<string>('/**/*.{html,css,ts,tsx}', { query: '?raw', import: 'default' });

/** The path in an import of more than types, or in a tag's `src` or `href`. */
const REFERENCE = /(?:^import (?!type )[^']*'|(?:src|href)=")([./][^'"?]+)/gm;

const isOfShell = (path: string): boolean => path.startsWith('/shell/');

function pathsNamedIn(text: string, path: string): string[] {
  return [...text.matchAll(REFERENCE)]
    .map(([, reference]) => new URL(reference, location.origin + path).pathname)
    .flatMap((named) => [named.replace(/\.js$/, '.ts'), named.replace(/\.js$/, '.tsx')])
    .filter((named) => named in READERS);
}

/** The page's own files come first, then those of other pages, and last the shell's helpers that it calls. */
export async function filesOf({ path: folder, serverFiles = [] }: Page): Promise<SourceFile[]> {
  const texts = new Map<string, string>();
  const paths = new Set([`${folder}index.html`, ...serverFiles]);
  // The loop also reaches the paths that are added on the way.
  for (const path of paths) {
    const text = await READERS[path]();
    texts.set(path, text);
    if (!isOfShell(path)) for (const named of pathsNamedIn(text, path)) paths.add(named);
  }

  const isOwn = (path: string): boolean => path.startsWith(folder);
  const rank = (path: string): number => (isOfShell(path) ? 2 : isOwn(path) ? 0 : 1);
  return [...texts]
    .sort(([one], [other]) => rank(one) - rank(other))
    .map(([path, text]) => ({ name: path.slice(isOwn(path) ? folder.length : 1), text }));
}
