import { expect } from '@open-wc/testing';
import { createGrid, until } from '../support/grid.js';

/** The characters of a place's text, from left to right as they are drawn. */
function asDrawn(place) {
  const content = place.querySelector('slot')?.assignedElements()[0] ?? place;
  const text = document.createTreeWalker(content, NodeFilter.SHOW_TEXT).nextNode();
  const leftOf = (index) => {
    const range = new Range();
    range.setStart(text, index);
    range.setEnd(text, index + 1);
    return range.getBoundingClientRect().left;
  };
  const characters = [...text.data].map((character, index) => [character, leftOf(index)]);
  return characters.sort(([, a], [, b]) => a - b).reduce((drawn, [character]) => drawn + character, '');
}

describe('text in a grid that runs from right to left', () => {
  it('keeps a minus sign in front, in headers and in cells', async () => {
    const { hot } = createGrid({
      layoutDirection: 'rtl',
      data: [[-3, '-4', '-5', '<b>-6</b>', true]],
      columns: [
        { type: 'numeric' },
        {},
        { type: 'dropdown', source: ['-5'] },
        { renderer: 'html' },
        { type: 'checkbox', label: { value: '-7' } },
      ],
      rowHeaders: ['-1'],
      colHeaders: ['-2', '<i>-8</i>'],
      htmlHeaders: true,
    });
    await until(() => hot.getCell(0, 3).textContent && hot.rootElement.querySelector('i'));
    const places = [
      [0, -1],
      [-1, 0],
      [0, 0],
      [0, 1],
      [0, 2],
      [0, 3],
      [0, 4],
      [-1, 1],
    ];
    expect(places.map((place) => asDrawn(hot.getCell(...place))).join(' ')).to.equal('-1 -2 -3 -4 -5 -6 -7 -8');
  });
});
