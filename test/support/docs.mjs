import { readdirSync, readFileSync } from 'node:fs';

const FENCE = /^( *)```(\w*)\n([^]*?)^\1```$/gm;
const inDocs = readdirSync('docs', { recursive: true }).map((path) => `docs/${path.replaceAll('\\', '/')}`);

export const PAGES = ['README.md', 'CHANGELOG.md', ...inDocs.filter((path) => path.endsWith('.md')).sort()];

/** A page without its blocks of code. */
export const proseOf = (path) => readFileSync(path, 'utf8').replace(FENCE, '');

/** Every block of code in the manual. `line` is that of its first line of code. */
export const BLOCKS = PAGES.flatMap((path) => {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length + 1;
    return { path, line, language, code };
  });
});
