import { readFileSync } from 'node:fs';

const SHEETS = [
  'src/view/styles/theme.css',
  'src/features/search/search.css',
  'src/features/flash-changes/flash-changes.css',
];

/** Each token that has a comment above its default. */
export function tokens() {
  const css = SHEETS.map((path) => readFileSync(path, 'utf8')).join('\n');
  return [...css.matchAll(/\/\* ([^\n]*) \*\/\s*[\w-]+: var\(\s*(--ht-[\w-]+),\s*([^;]*)\);/g)].map(
    ([, description, name, fallback]) => ({
      name,
      description,
      default: /var\(/.test(fallback) ? 'derived' : fallback.trim(),
    }),
  );
}
