import { expect } from '@open-wc/testing';
import { addToPage, record, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

function declare(children, attributes = '') {
  const element = addToPage(`<hot-grid ${attributes}>${children}</hot-grid>`);
  element.data = [
    { item: 'Rope', score: 4 },
    { item: 'Tent', score: 2 },
  ];
  return element;
}

describe('<hot-column>', () => {
  it('gives a column its settings by attributes and by property', () => {
    const element = declare(
      '<hot-column data="item" header="2024" width="180" read-only></hot-column><hot-column data="score" type="numeric" numeric-format=\'{"minimumFractionDigits":1}\'></hot-column>',
    );
    const { hot } = element;
    expect([hot.getColHeader(0), hot.getColWidth(0), hot.getCellMeta(0, 0).readOnly, textAt(hot, 0, 1)]).to.eql([
      '2024',
      180,
      true,
      '4.0',
    ]);
    element.firstElementChild.settings = { valueFormatter: (value) => value.toUpperCase() };
    expect(textAt(element.hot, 0, 0)).to.equal('ROPE');
  });

  it('is live to attributes, order, addition and removal', async () => {
    const element = declare('<hot-column data="item"></hot-column><hot-column data="score"></hot-column>');
    const { hot } = element;
    const [item, score] = element.children;
    const shows = (...texts) => until(() => String(hot.getDataAtRow(0)) === String(texts));
    item.before(score);
    await shows(4, 'Rope');
    score.setAttribute('data', 'item');
    await shows('Rope', 'Rope');
    item.remove();
    await shows('Rope');
    element.insertAdjacentHTML('beforeend', '<hot-column data="score" header="Score"></hot-column>');
    await shows('Rope', 4);
    expect(textAt(hot, -1, 1)).to.equal('Score');
  });

  it('draws and edits with slotted templates, in the page’s DOM', async () => {
    addToPage('<style>.stars { color: rgb(1, 2, 3) }</style>');
    const element = declare(`<hot-column data="score" header="Score" width="200" type="numeric">
      <template slot="header"><i>{{ value }}!</i></template>
      <template slot="renderer"><b class="stars">{{ rawValue }}</b> {{ record.item }}</template>
      <template slot="editor"><input type="number"></template></hot-column>`);
    const { hot } = element;
    expect([textAt(hot, -1, 0), textAt(hot, 1, 0)]).to.eql(['Score!', '2 Tent']);
    expect(getComputedStyle(element.querySelector('.stars')).color).to.equal('rgb(1, 2, 3)');
    await click(hot.getCell(1, 0));
    await type('5');
    await press('Enter');
    expect([element.data[1].score, textAt(hot, 1, 0)]).to.eql([5, '5 Tent']);
  });

  it('follows a template that is changed, removed or added, in its content or as plain children', async () => {
    const element = declare(
      '<hot-column data="item"><template slot="renderer"><b>{{ value }}</b></template></hot-column>',
    );
    const { hot } = element;
    const shows = (text) => until(() => textAt(hot, 0, 0) === text);
    const template = element.querySelector('template');
    template.content.firstChild.firstChild.data = '[{{ value }}]';
    await shows('[Rope]');
    template.remove();
    await shows('Rope');
    const plain = Object.assign(document.createElement('template'), { slot: 'renderer' });
    plain.append('({{ value }})');
    element.firstElementChild.append(plain);
    await shows('(Rope)');
    plain.append('!');
    await shows('(Rope)!');
  });

  it('takes a named template as an alias of that grid alone', () => {
    const column = '<hot-column data="item" renderer="loud" header-renderer="top"></hot-column>';
    const header = '<template slot="header" name="top">^</template>';
    const { hot } = declare(`<template slot="renderer" name="loud">{{ value }}!</template>${header}${column}`);
    const other = declare(header + column);
    const errors = record(other, 'hot-error');
    void other.hot;
    expect([textAt(hot, 0, 0), textAt(hot, -1, 0)]).to.eql(['Rope!', '^']);
    expect(errors[0].error.message).to.include('"loud"');
  });

  it('raises one error for a malformed expression, naming it and its column, and the other columns work', () => {
    const element = declare(`<hot-column data="item"><template slot="renderer">{{ value + }}</template></hot-column>
      <hot-column data="score"><template slot="renderer">{{ value * 2 }}</template></hot-column>`);
    const errors = record(element, 'hot-error');
    expect([textAt(element.hot, 0, 0), textAt(element.hot, 0, 1)]).to.eql(['Rope', '8']);
    element.setAttribute('row-headers', '');
    element.hot.render();
    expect(errors).to.have.length(1);
    expect(errors[0].error.message).to.include('"item"').and.include('value +');
  });

  it('redraws nothing for a change that leaves the columns as they were', () => {
    let draws = 0;
    const element = declare('<hot-column data="item"></hot-column>');
    element.firstElementChild.settings = { renderer: () => draws++ };
    void element.hot;
    draws = 0;
    element.firstElementChild.className = 'first';
    void element.hot;
    expect(draws).to.equal(0);
  });

  it('applies style and link children inside, and stops when they go', async () => {
    const sheet = 'data:text/css,td.late{font-style:italic}';
    const element = declare(
      `<style>td { padding: 1px }</style><link rel="stylesheet" href="${sheet}">`,
      'class-name="late"',
    );
    const style = getComputedStyle(element.hot.getCell(0, 0));
    expect(style.padding).to.equal('1px');
    await until(() => style.fontStyle === 'italic');
    element.querySelector('style').textContent = 'td { padding: 2px }';
    await until(() => style.padding === '2px');
    for (const child of element.querySelectorAll('style, link')) child.remove();
    await until(() => style.padding === '4px 8px' && style.fontStyle === 'normal');
  });
});
