import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { expect } from '@open-wc/testing';
import { HotCellEditor, HotCellRenderer, litRenderer } from 'hot-grid';
import { html } from 'lit';
import { addToPage, createGrid, record, sheetOf, shownText, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const currency = createContext('currency');

class PriceCell extends HotCellRenderer {
  currency = new ContextConsumer(this, { context: currency, subscribe: true });
  render() {
    return html`${this.getProps().prefix}${this.value} ${this.currency.value}`;
  }
}
customElements.define('price-cell', PriceCell);

class StepEditor extends HotCellEditor {
  currency = new ContextConsumer(this, { context: currency, subscribe: true });
  position = 'portal';
  shortcuts = [{ keys: [['ArrowUp']], callback: () => (this.setValue(this.value + this.config.step), false) }];
  calls = [];
  beforeOpen = (_editor, { row }) => this.calls.push(`before ${row}`);
  afterOpen = () => this.calls.push('open');
  afterClose = () => this.calls.push('close');
  render() {
    return html`<output>${this.value} ${this.currency.value}</output> <button @click=${this.finishEdit}>Save</button
      ><button @click=${this.cancelEdit}>Cancel</button>`;
  }
}

class PlainField extends HTMLElement {
  input = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
  get value() {
    return this.input.value;
  }
  set value(value) {
    this.input.value = value;
  }
}
customElements.define('plain-field', PlainField);

function underProvider() {
  const parent = addToPage('<div></div>');
  return { parent, provider: new ContextProvider(parent, { context: currency, initialValue: 'EUR' }) };
}

describe('elements and Lit as cells', () => {
  it('draws by class and by tag, at once, with props and the context above the grid', async () => {
    const { parent, provider } = underProvider();
    const columns = [{ renderer: PriceCell, rendererProps: { prefix: '~' } }, { renderer: 'price-cell' }];
    const element = createGrid({ data: [[1, 2]], columns }, parent);
    const { hot } = element;
    hot.setDataAtCell(0, 1, 3);
    expect([textAt(hot, 0, 0), textAt(hot, 0, 1)]).to.eql(['~1 EUR', '3 EUR']);
    const cell = element.querySelectorAll('price-cell')[1];
    expect([cell.row, cell.col, cell.prop, cell.td === hot.getCell(0, 1), cell.instance === hot]).to.eql([
      0,
      1,
      1,
      true,
      true,
    ]);
    provider.setValue('NOK');
    await until(() => textAt(hot, 0, 1) === '3 NOK');
  });

  it('takes a tag that is defined later', async () => {
    const element = addToPage('<hot-grid data="[[7]]" renderer="late-cell"></hot-grid>');
    record(element, 'hot-error');
    const { hot } = element;
    customElements.define('late-cell', class extends PriceCell {});
    await until(() => hot.getCell(0, 0) && textAt(hot, 0, 0) === '7');
  });

  it('edits with a HotCellEditor that has no tag: config, context, shortcuts, portal, save and cancel', async () => {
    const { parent } = underProvider();
    const element = createGrid({ data: [[10], [20]], editor: StepEditor, config: { step: 5 } }, parent);
    const { hot } = element;
    await click(hot.getCell(1, 0));
    await press('Enter', 'ArrowUp');
    const editor = hot.getActiveEditor().input;
    const [save, cancel] = editor.shadowRoot.querySelectorAll('button');
    expect(shownText(editor)).to.include('25 EUR');
    expect(hot.kit.frame.querySelectorAll(':popover-open')).to.have.length(1);
    await click(save);
    await press('Enter', 'ArrowUp');
    await click(cancel);
    expect(hot.getDataAtCol(0)).to.eql([10, 25]);
    expect(editor.calls).to.eql(['before 1', 'open', 'close', 'before 1', 'open', 'close']);
  });

  it('edits with any element that has a value, and loses no typed key', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 1), editor: 'plain-field' });
    await click(hot.getCell(0, 0));
    await type('one\ntwo\n');
    expect(hot.getDataAtCol(0)).to.eql(['one', 'two']);
  });

  it('keeps the DOM, focus and typed text of a Lit cell when its function is new each time', async () => {
    const make = (label) => litRenderer(({ value }) => html`<input /> ${label} ${value}`);
    const element = createGrid({ data: sheetOf(3, 1), colWidths: 400, renderer: make('old') });
    const input = element.querySelectorAll('input')[1];
    await click(input);
    await type('ab');
    element.hot.updateSettings({ renderer: make('new') });
    await type('c');
    expect([input.isConnected, input.value, textAt(element.hot, 1, 0)]).to.eql([true, 'abc', 'new A2']);
  });

  it('gives no other record the state that a person put into an element', async () => {
    const element = createGrid({
      data: sheetOf(500, 1),
      colWidths: 300,
      renderer: litRenderer(() => html`<plain-field></plain-field>`),
    });
    await click(element.querySelector('plain-field').input);
    await type('mine');
    await press('Escape');
    element.hot.scrollViewportTo({ row: 300 });
    expect([...element.querySelectorAll('plain-field')].filter((field) => field.value)).to.eql([]);
  });
});
