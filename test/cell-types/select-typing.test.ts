import { expect } from '@open-wc/testing';
import { draft, sheetAt } from '../support/editing.js';
import { until } from '../support/grid.js';
import { itInChromium, press, protocol, type } from '../support/input.js';

const OPTIONS = ['Lime', 'Black', 'Blue', 'Brown', 'New Jersey', 'New York', 'Éclair', '1', '10', '11'];
const choice = (value, column = { selectOptions: OPTIONS }) =>
  sheetAt([0, 0], { data: [[value], [null]], columns: [{ type: 'select', ...column }] });

describe('typing on a select cell', () => {
  for (const [name, from, text, to] of [
    ['counts the letter that opens it as the first of a word', null, 'blu', 'Blue'],
    ['takes a capital', null, 'Br', 'Brown'],
    ['takes a space inside a label', null, 'new y', 'New York'],
    ['finds a letter with an accent', null, 'e', 'Éclair'],
    ['steps through the options of one letter', null, 'bbb', 'Brown'],
    ['looks on from the present option, and round', 'Brown', 'b', 'Black'],
    ['reads a repeated digit as a number', null, '11', '11'],
    ['keeps the value when nothing matches', 'Lime', 'z', 'Lime'],
  ]) {
    it(name, async () => {
      const hot = choice(from);
      await type(text);
      await press('Enter');
      expect(hot.getDataAtCell(0, 0)).to.equal(to);
    });
  }

  it('starts afresh in the next cell', async () => {
    const hot = choice(null);
    await type('b\nl\n');
    expect(hot.getDataAtCol(0)).to.eql(['Black', 'Lime']);
  });

  it('searches options that arrive after the letters', async () => {
    let answer;
    const source = new Promise((resolve) => (answer = resolve));
    const hot = choice(null, { source });
    await type('br');
    answer(OPTIONS);
    await until(() => draft(hot) === 'Brown');
  });

  // WebDriver has no input methods.
  itInChromium('searches for text from an input method', async () => {
    const hot = choice(null, { selectOptions: ['大阪', '東京'] });
    await protocol('Input.insertText', { text: '東' });
    await until(() => draft(hot) === '東京');
  });
});
