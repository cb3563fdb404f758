import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { textAt, until } from '../support/grid.js';
import { press, type } from '../support/input.js';

const PAIRS = [
  { key: 1, value: 'Apple' },
  { key: 2, value: 'Pear' },
];
const choice = (value, column) => sheetAt([0, 0], { data: [[value]], columns: [{ type: 'select', ...column }] });

describe('select cells', () => {
  const forms = [
    ['an array', { selectOptions: ['Apple', 'Pear'] }, 'Apple', 'Pear'],
    ['an object', { selectOptions: { a: 'Apple', p: 'Pear' } }, 'a', 'p'],
    ['a function', { selectOptions: () => ['Apple', 'Pear'] }, 'Apple', 'Pear'],
    ['pairs', { source: PAIRS }, 1, 2],
    ['a promise', { source: Promise.resolve(PAIRS) }, 1, 2],
    ['a slow function', { source: (_, process) => queueMicrotask(() => process(PAIRS)) }, 1, 2],
  ];
  for (const [name, column, first, second] of forms) {
    it(`show the label and store the key, given ${name}`, async () => {
      const hot = choice(first, column);
      await until(() => textAt(hot, 0, 0) === 'Apple');
      await press('Enter', 'ArrowDown', 'Enter');
      expect([hot.getDataAtCell(0, 0), textAt(hot, 0, 0)]).to.eql([second, 'Pear']);
    });
  }

  it('go to an option by its first letter', async () => {
    const hot = choice(null, { source: PAIRS });
    await type('p');
    await press('Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal(2);
  });

  it('store the key of a label that is written before a slow source has answered', async () => {
    const hot = choice(null, { source: (_, process) => void setTimeout(() => process(PAIRS)) });
    hot.setDataAtCell(0, 0, 'pear');
    await until(() => hot.getDataAtCell(0, 0) === 2);
  });

  it('read a pasted label, and keep and mark other text', async () => {
    const hot = choice(1, { source: PAIRS });
    hot.setDataAtCell(0, 0, 'pear');
    expect(hot.getDataAtCell(0, 0)).to.equal(2);
    hot.setDataAtCell(0, 0, 'Plum');
    await press('Enter', 'Enter');
    expect([hot.getDataAtCell(0, 0), hot.getCell(0, 0).title]).to.eql(['Plum', 'This is not one of the options.']);
  });
});
