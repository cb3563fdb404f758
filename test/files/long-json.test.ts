import { expect } from '@open-wc/testing';
import { checkLongJson } from '../../src/files/json/long-json.js';
import { ReadJob } from '../../src/files/read-job.js';
import { failureOf } from '../support/workbooks.js';

const check = (text) => checkLongJson(text, text.startsWith('['), new ReadJob({}));

describe('measuring long JSON', () => {
  const PLACES = {
    'a list': (row) => `[${row}]`,
    'JSON Lines': (row) => `{}\n${row}`,
    'an object that wraps a list': (row) => `{ "page": 1, "rows": [${row}] }`,
  };
  const CELLS = ['1', '"a,\\"],[b\\\\"', '[1, [2, [3, 4]], {"a": 1, "b": 2}]', '/* , */ 1 // ,]\n', '{}'];

  for (const [name, place] of Object.entries(PLACES)) {
    it(`counts the cells of a row exactly, whatever is in them, in ${name}`, async () => {
      for (const cell of CELLS) {
        const rowOf = (width) => `[${`${cell},`.repeat(width)}]`;
        await check(place(rowOf(16_384)));
        expect(await failureOf(check(place(rowOf(16_385))))).to.contain('comes to 16,385 columns');
      }
    });
  }
});
