import { expect } from '@open-wc/testing';
import { activeCell, draft, sheetAt } from '../support/editing.js';
import { addToPage, sheetOf, until } from '../support/grid.js';
import { click, drive, itExceptInFirefox, itInChromium, press, type } from '../support/input.js';

const compose = (text) => [
  'protocol',
  'Input.imeSetComposition',
  { text, selectionStart: text.length, selectionEnd: text.length },
];
const commit = (text) => ['protocol', 'Input.insertText', { text }];
const keyDown = (parameters) => ['protocol', 'Input.dispatchKeyEvent', { type: 'keyDown', ...parameters }];
const imeKey = (key) => keyDown({ key, windowsVirtualKeyCode: 229 });
const syllable = (...steps) => [imeKey('Process'), ...steps.map(compose), commit(steps.at(-1))];
const enter = ['keyboard.press', 'Enter'];

describe('input methods', () => {
  // WebDriver has no input methods.
  itInChromium('Japanese composed on a selected cell is stored exactly', async () => {
    const hot = sheetAt([0, 0]);
    await drive(...syllable('に', 'にほん', '日本'), enter);
    expect([hot.getDataAtCell(0, 0), activeCell(hot)]).to.eql(['日本', [1, 0]]);
  });

  itInChromium('Korean arrives syllable after syllable, row after row', async () => {
    const hot = sheetAt([0, 0]);
    const word = [...syllable('ㅎ', '하', '한'), ...syllable('ㄱ', '그', '글'), enter];
    await drive(...word, ...word);
    expect(hot.getDataAtCol(0).slice(0, 3)).to.eql(['한글', '한글', 'A3']);
  });

  itInChromium('composing goes on in the editor after a pause', async () => {
    const hot = sheetAt([0, 0]);
    await drive(...syllable('ㅎ', '한'));
    await until(() => draft(hot));
    await drive(...syllable('ㄱ', '글'), enter);
    expect(hot.getDataAtCell(0, 0)).to.equal('한글');
  });

  for (const [where, keys, stored] of [
    ['a selected cell', [], '日本'],
    ['the editor', ['F2'], 'B2日本'],
  ]) {
    itInChromium(`in ${where}, Enter, Escape and arrows belong to the composition`, async () => {
      const hot = sheetAt([1, 1]);
      await press(...keys);
      await drive(compose('にほん'), ...['ArrowDown', 'Escape', 'Enter'].map(imeKey), commit('日本'));
      expect([activeCell(hot), hot.getValue()]).to.eql([[1, 1], 'B2']);
      await press('Enter');
      expect(hot.getDataAtCell(1, 1)).to.equal(stored);
    });
  }

  itInChromium('an abandoned composition changes nothing', async () => {
    const hot = sheetAt([0, 0]);
    await drive(compose('に'), compose(''));
    await press('ArrowDown');
    expect([hot.getData(), activeCell(hot)]).to.eql([sheetOf(5, 4), [1, 0]]);
  });

  for (const [what, leave] of [
    ['a click on another cell', (hot) => click(hot.getCell(2, 2))],
    ['a click outside', () => click(addToPage('<input>'))],
    ['focus moved by code', () => addToPage('<input>').focus()],
    ['selectCell', (hot) => hot.selectCell(2, 2)],
  ]) {
    itInChromium(`${what} saves a composition to the cell where it began`, async () => {
      const hot = sheetAt([0, 0]);
      await drive(compose('한'));
      await leave(hot);
      expect(hot.getDataAtCell(0, 0)).to.equal('한');
      expect([hot.getDataAtCell(2, 2), draft(hot)]).to.eql(['C3', undefined]);
    });
  }
});

describe('typing', () => {
  // WebDriver has neither AltGr nor dead keys.
  itInChromium('an AltGr character starts an edit', async () => {
    const hot = sheetAt([0, 0]);
    await drive(keyDown({ key: '@', code: 'KeyQ', modifiers: 3 }));
    expect(draft(hot)).to.equal('');
    // Linux types nothing while Control is held, so the character follows as it does on Windows.
    await drive(keyDown({ type: 'char', text: '@' }));
    expect(draft(hot)).to.equal('@');
  });

  itInChromium('a dead key starts an edit', async () => {
    const hot = sheetAt([0, 0]);
    await drive(keyDown({ key: 'Dead' }), compose('´'), commit('é'));
    await type('t\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('ét');
  });

  it('a lone modifier does nothing', async () => {
    const hot = sheetAt([0, 0]);
    await press('Shift', 'Control', 'Meta');
    expect([draft(hot), hot.getValue()]).to.eql([undefined, 'A1']);
  });

  itExceptInFirefox('a combination that types nothing opens no empty editor', async () => {
    const hot = sheetAt([0, 0]);
    await press('Control+Alt+k', 'Alt+,', 'Alt');
    expect(draft(hot)).to.equal(undefined);
  });

  it('keys 2 ms apart arrive whole, row after row', async () => {
    const hot = sheetAt([0, 0], { data: [[null]], minSpareRows: 1 });
    const codes = Array.from({ length: 12 }, (_, index) => `40-Ab${index}`);
    await type(codes.join('\n') + '\n', 2);
    expect(hot.getDataAtCol(0)).to.eql([...codes, null]);
  });
});
