import { expect } from '@open-wc/testing';
import { pastedTable } from '../../../src/features/copy-paste/pasted-table.js';
import { addToPage, createGrid } from '../../support/grid.js';
import { click, press } from '../../support/input.js';

/** Selects markup in the page, copies it as the browser does, and gives what a paste of it makes. */
async function pastedFromPage(markup) {
  const page = addToPage(`<div>${markup}</div>`);
  await click(page);
  getSelection().selectAllChildren(page);
  await press('Control+c');
  page.remove();
  const { hot } = createGrid({ data: [[null]] });
  await click(hot.getCell(0, 0));
  await press('Control+v');
  return hot.getData();
}

const table = (...rows) => `<table>${rows.map((cells) => `<tr>${cells}</tr>`).join('')}</table>`;

describe('a table from a web page', () => {
  it('keeps its shape when its cells have paragraphs', async () => {
    const markup = table('<td><p>a</p></td><td><p>b</p></td>', '<td><p>c</p></td><td><p>d</p><p>e</p></td>');
    expect(await pastedFromPage(markup)).to.eql([
      ['a', 'b'],
      ['c', 'd\ne'],
    ]);
  });

  it('keeps its shape with line breaks, lists and blocks', async () => {
    const markup = table('<td>a<br>b</td><td><div>c</div></td>', '<td><ul><li>d</li><li>e</li></ul></td><td>f</td>');
    expect(await pastedFromPage(markup)).to.eql([
      ['a\nb', 'c'],
      ['d\ne', 'f'],
    ]);
  });

  it('keeps values in their columns beside merged cells', async () => {
    const markup = table('<td rowspan="2">a</td><td colspan="2">b</td>', '<td>c</td><td>d</td>');
    expect(await pastedFromPage(markup)).to.eql([
      ['a', 'b', ''],
      ['', 'c', 'd'],
    ]);
  });

  it('keeps a single column of paragraphs, and a heading above it', async () => {
    const markup = `<h3>Stock</h3>${table('<td><p>a</p></td>', '<td><p>b</p></td>')}`;
    expect(await pastedFromPage(markup)).to.eql([['Stock'], ['a'], ['b']]);
  });

  it('takes a table inside a cell as its text, and leaves out the caption', () => {
    const html = `<table><caption>Stock</caption><tr><td>a</td><td>${table('<td>b</td><td>c</td>', '<td>d</td>')}</td></tr></table>`;
    expect(pastedTable('Stock\na\t\nb\tc\nd', html)).to.eql([['a', 'b c\nd']]);
  });

  it("keeps its shape in a mail that names Excel's namespace, and reads named characters", () => {
    const head = '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><meta name=ProgId content=Word.Document>';
    const cells = '<td><p>Caf&eacute;</p><p>&iexcl;&yuml;&amp;euro;</p></td><td><p>5 &euro;</p></td>';
    expect(pastedTable('Café\n¡ÿ&euro;\t5 €', head + table(cells))).to.eql([['Café\n¡ÿ&euro;', '5 €']]);
  });

  it('is found inside a table that only lays out the page', () => {
    const html = table(`<td>${table('<td>a</td><td>b</td>', '<td>c</td><td>d</td>')}</td>`);
    expect(pastedTable('a\tb\nc\td', html)).to.eql([
      ['a', 'b'],
      ['c', 'd'],
    ]);
  });

  it('leaves prose to the plain text, and a spreadsheet too', () => {
    expect(pastedTable('a\nb', '<p>a</p><p>b</p>')).to.eql([['a'], ['b']]);
    const excel = `<html xmlns:x="urn:schemas-microsoft-com:office:excel">${table('<td colspan=3>a</td><td>b</td>')}`;
    expect(pastedTable('a\tb', excel)).to.eql([['a', 'b']]);
    expect(pastedTable('1234567\t2', table('<td colspan=3>###</td><td>2</td>'))).to.eql([['1234567', '2']]);
  });
});
