import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid';
import { draft, sheet, sheetAt } from '../support/editing.js';
import { addToPage, frames, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { inFrame, underShadowRoots } from '../support/places.js';

const small = { height: 60 };

describe('an open editor that loses focus', () => {
  it('saves when code takes focus to another grid, also within one shadow root', async () => {
    const parent = underShadowRoots();
    const [first, second] = [sheet(small, parent), sheet(small, parent)];
    first.selectCell(0, 0);
    await type('a');
    second.selectCell(0, 0);
    await until(() => draft(first) === undefined);
    await type('b');
    expect([first.getDataAtCell(0, 0), draft(second)]).to.eql(['a', 'b']);
  });

  it('saves on a click into an iframe, which keeps focus', async () => {
    const hot = sheetAt([0, 0], small);
    const input = addToPage('<input>', await inFrame());
    await type('a');
    await click(input);
    await until(() => draft(hot) === undefined);
    await type('b');
    expect([hot.getDataAtCell(0, 0), input.value]).to.eql(['a', 'b']);
  });

  it('stays open for a picker in the page, and for an iframe of its own', async () => {
    const button = addToPage('<button>Today</button>');
    const editor = editorFactory({ init: (self) => (self.input = document.createElement('iframe')) });
    const hot = sheetAt([0, 0], { ...small, editor });
    await press('Enter');
    for (const target of [button, hot.getActiveEditor().input]) {
      target.focus();
      await frames(4);
      expect(hot.getActiveEditor().isOpened()).to.equal(true);
    }
  });

  it('gets it back, and what is typed next, when the grid is focused', async () => {
    const hot = sheetAt([0, 0], small);
    await type('a');
    addToPage('<button>Other</button>').focus();
    hot.rootElement.focus();
    await type('b');
    expect(draft(hot)).to.equal('ab');
  });

  it('keeps a value that is refused', async () => {
    const hot = sheetAt([0, 0], { ...small, validator: /^\d+$/, allowInvalid: false });
    await type('a');
    sheet(small).selectCell(0, 0);
    await until(() => hot.rootElement.matches(':focus-within'));
    expect([draft(hot), hot.getDataAtCell(0, 0)]).to.eql(['a', 'A1']);
  });
});

describe("a slow validator's late correction", () => {
  for (const [typed, stored, left] of [
    ['ok', 'OK', undefined],
    ['no', 'A1', 'no'],
  ]) {
    it(left ? 'leaves the editor open when it is refused' : 'closes the editor when it passes', async () => {
      async function validator(value) {
        await frames(1);
        if (value === typed) this.instance.setDataAtCell(this.visualRow, this.visualCol, value.toUpperCase());
        return value !== 'NO';
      }
      const hot = sheetAt([0, 0], { validator, allowInvalid: false });
      await type(`${typed}\n`);
      await until(() => !hot.getActiveEditor().isWaiting());
      expect([hot.getDataAtCell(0, 0), draft(hot)]).to.eql([stored, left]);
    });
  }
});

describe('an open editor in an iframe', () => {
  async function editInFrame() {
    const hot = sheet(small, await inFrame());
    hot.rootWindow.frameElement.height = 120;
    await click(hot.getCell(0, 0));
    await type('a');
    return hot;
  }

  it('has saved by the time a button in the parent page hears its click', async () => {
    const button = addToPage('<button>Save</button>');
    const hot = await editInFrame();
    let seen;
    button.addEventListener('click', () => (seen = hot.getDataAtCell(0, 0)));
    await click(button);
    expect([seen, draft(hot)]).to.eql(['a', undefined]);
  });

  for (const [where, parentOf] of Object.entries({
    'the parent page': () => document.body,
    'another frame': inFrame,
  })) {
    it(`saves on a click into a field of ${where}, which keeps focus`, async () => {
      const hot = await editInFrame();
      const input = addToPage('<input>', await parentOf());
      await click(input);
      await until(() => draft(hot) === undefined);
      await type('b');
      expect([hot.getDataAtCell(0, 0), input.value]).to.eql(['a', 'b']);
    });
  }

  it('stays open when the window loses focus', async () => {
    const hot = await editInFrame();
    // That leaves the active elements as they are.
    hot.rootWindow.document.hasFocus = () => false;
    hot.rootWindow.dispatchEvent(new Event('blur'));
    await frames(4);
    expect(draft(hot)).to.equal('a');
  });
});
