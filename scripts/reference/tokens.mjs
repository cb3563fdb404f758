import { readFileSync } from 'node:fs';

/** Each token that has a comment above it in the theme. */
export function tokens() {
  const css = readFileSync('src/view/theme.css', 'utf8');
  return [...css.matchAll(/\/\* ([^\n]*) \*\/\s*[\w-]+: var\(\s*(--ht-[\w-]+),\s*([^;]*)\);/g)].map(
    ([, description, name, fallback]) => ({
      name,
      description,
      default: /var\(/.test(fallback) ? 'derived' : fallback.trim(),
    }),
  );
}
