import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import { PAGES, proseOf } from '../../support/docs.mjs';

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(path) {
  const slugs = [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

const links = PAGES.flatMap((page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, 'code')
      .matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g),
  ].map(([, path, anchor]) => ({ page, target: path ? posix.join(posix.dirname(page), path) : page, anchor })),
);

test('each link in the manual leads to a file, and to a heading if it names one', () => {
  assert.ok(links.length > PAGES.length);
  const isBroken = ({ target, anchor }) =>
    !existsSync(target) || (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor));
  assert.deepEqual(links.filter(isBroken), []);
});

test('each page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) for (const link of links) if (link.page === page) reached.add(link.target);
  assert.deepEqual(
    PAGES.filter((page) => !reached.has(page)),
    [],
  );
});
