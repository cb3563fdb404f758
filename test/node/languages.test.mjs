import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { phrases } from '../../scripts/reference/phrases.mjs';

const CODES = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'nl', 'pl', 'pt', 'ru', 'tr', 'zh'];
const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

async function translationOf(language) {
  const { code } = transformSync(readFileSync(`src/languages/${language}.ts`, 'utf8'), { loader: 'ts' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`))[language];
}

test('there is a file for each language, and no other', () => {
  assert.deepEqual(
    readdirSync('src/languages').sort(),
    CODES.map((code) => `${code}.ts`),
  );
});

for (const code of CODES) {
  test(`${code} has every phrase and no other, each with the placeholders of the English`, async () => {
    const translation = await translationOf(code);
    const wordings = [...new Set(phrases().map(({ english }) => english))];
    const missing = wordings.filter((english) => !translation[english]);
    const unused = Object.keys(translation).filter((english) => !wordings.includes(english));
    assert.deepEqual({ missing, unused }, { missing: [], unused: [] });
    for (const english of wordings) {
      assert.deepEqual(placeholdersIn(translation[english]), placeholdersIn(english), english);
    }
  });
}

test("the toolbar's search and Find, which can show side by side, have different names in every language", async () => {
  for (const code of CODES) {
    const { Search, Find } = await translationOf(code);
    assert.notEqual(Search, Find, code);
  }
});
