import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid/editors';
import { draft } from '../support/editing.js';
import { addToPage, afterTest, frames, scrollerOf, until } from '../support/grid.js';
import { protocol } from '../support/input.js';
import { fieldOf, FRUIT, labelsIn, optionNamed, reachable } from '../support/lists.js';
import { PLACES } from '../support/places.js';
import {
  buttonNamed,
  describeOnPhone,
  doubleTap,
  insertText,
  isOnScreen,
  overlap,
  phoneSheet,
  raiseKeyboard,
  resizeScreen,
  tap,
} from '../support/touch.js';

const columnOf = (column, value = null, settings = {}, parent = document.body) =>
  phoneSheet(
    { data: Array.from({ length: 40 }, () => [value]), columns: [column], colWidths: 160, ...settings },
    parent,
  );
const barOf = (hot) => hot.rootElement.querySelector('.ht-edit-bar');
const popupOf = (hot) =>
  until(() => hot.rootElement.querySelector('.ht-has-listbox,.ht-calendar,.ht-list-popup:has(.ht-frame)'));
const fieldEditor = (position) =>
  editorFactory({
    position,
    init: (editor) => void (editor.input = Object.assign(document.createElement('div'), { innerHTML: '<input>' })),
    getValue: ({ input }) => input.firstChild.value,
  });

const POPUPS = {
  dropdown: [{ type: 'dropdown', source: FRUIT }],
  autocomplete: [{ type: 'autocomplete', source: Array.from({ length: 50 }, (_, index) => `Item ${index}`) }],
  multiselect: [{ type: 'multiselect', source: FRUIT }],
  'nested grid': [{ type: 'handsontable', handsontable: { data: FRUIT.map((name) => [name]) } }],
  date: [{ type: 'date' }, '2025-03-05'],
};
const FIELDS = {
  text: [{}],
  numeric: [{ type: 'numeric' }],
  time: [{ type: 'time' }],
  password: [{ type: 'password' }],
  select: [{ type: 'select', source: FRUIT }],
  custom: [{ editor: fieldEditor('container') }],
  'custom popup': [{ editor: fieldEditor('portal') }],
};

describeOnPhone('editing by touch', () => {
  it('saves on Done, and on a tap elsewhere', async () => {
    const hot = phoneSheet();
    await doubleTap(hot.getCell(3, 1));
    await insertText('!');
    await tap(await buttonNamed(hot, 'Done'));
    expect([hot.getDataAtCell(3, 1), draft(hot), hot.getSelected()]).to.eql(['B4!', undefined, [[3, 1, 3, 1]]]);
    expect([barOf(hot).checkVisibility(), hot.isListening()]).to.eql([false, true]);
    await doubleTap(hot.getCell(5, 1));
    await insertText('?');
    await tap(hot.getCell(10, 0));
    expect(hot.getDataAtCell(5, 1)).to.equal('B6?');
  });

  it('drops the draft on Cancel', async () => {
    const hot = phoneSheet();
    await doubleTap(hot.getCell(0, 0));
    await insertText('!');
    await tap(await buttonNamed(hot, 'Cancel'));
    expect([hot.getDataAtCell(0, 0), draft(hot)]).to.eql(['A1', undefined]);
  });

  it('cancels a picker that saves on any press outside it', async () => {
    const hot = phoneSheet({ editor: fieldEditor('container') });
    const save = () => hot.getActiveEditor().finishEditing();
    await doubleTap(hot.getCell(3, 0));
    await insertText('new');
    for (const type of ['touchstart', 'mousedown']) {
      document.addEventListener(type, save);
      afterTest(() => document.removeEventListener(type, save));
    }
    await tap(await buttonNamed(hot, 'Cancel'));
    expect([hot.getDataAtCell(3, 0), draft(hot)]).to.eql(['A4', undefined]);
  });

  it('breaks a line in text', async () => {
    const hot = phoneSheet();
    await doubleTap(hot.getCell(3, 1));
    await tap(await buttonNamed(hot, 'New line'));
    await insertText('more');
    await tap(await buttonNamed(hot, 'Done'));
    expect(hot.getDataAtCell(3, 1)).to.equal('B4\nmore');
  });

  it('says why a value is refused, beside a Cancel that speaks the language of the phrases', async () => {
    const hot = columnOf({ type: 'numeric', allowInvalid: false }, 5, { phrases: { Cancel: 'Abbrechen' } });
    await doubleTap(hot.getCell(4, 0));
    await insertText('x');
    await tap(hot.getCell(10, 0));
    const notices = [...hot.rootElement.querySelectorAll('.ht-notice')].filter((one) => one.checkVisibility());
    expect([draft(hot), notices.length, fieldOf(hot).ariaInvalid]).to.eql(['5x', 1, 'true']);
    expect(notices[0].textContent).to.match(/number/);
    await tap(await buttonNamed(hot, 'Abbrechen'));
    await tap(hot.getCell(10, 0));
    expect([hot.getDataAtCell(4, 0), hot.getSelected()]).to.eql([5, [[10, 0, 10, 0]]]);
  });

  it('asks for the keyboard for numbers, and gives it a minus', async () => {
    const hot = columnOf({ type: 'numeric' }, 5);
    await doubleTap(hot.getCell(4, 0));
    expect(fieldOf(hot).inputMode).to.equal('decimal');
    await tap(hot.rootElement.querySelector('.ht-sign-button'));
    await tap(await buttonNamed(hot, 'Done'));
    expect(hot.getDataAtCell(4, 0)).to.equal(-5);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`keeps a long number on one line at the edge of the screen, ${dir}`, async () => {
      const parent = addToPage(`<div dir="${dir}"></div>`);
      const hot = phoneSheet({ data: [[1, 2, 3, 185000000]], type: 'numeric' }, parent);
      await doubleTap(hot.getCell(0, 3));
      const box = hot.getActiveEditor().TEXTAREA_PARENT;
      expect([isOnScreen(box), box.offsetHeight < 40]).to.eql([true, true]);
    });
  }

  it('keeps Cancel at hand when the edited cell is scrolled away', async () => {
    const hot = phoneSheet();
    await doubleTap(hot.getCell(1, 1));
    await insertText('!');
    await buttonNamed(hot, 'Cancel');
    scrollerOf(hot).scrollTo(500, 900);
    await frames(5);
    await tap(await buttonNamed(hot, 'Cancel'));
    expect([hot.getDataAtCell(1, 1), draft(hot)]).to.eql(['B2', undefined]);
  });

  for (const [place, parentOf] of Object.entries(PLACES)) {
    it(`saves and cancels ${place}`, async () => {
      const hot = phoneSheet({ width: 280, height: 140 }, await parentOf());
      for (const [text, button] of [
        ['!', 'Done'],
        ['?', 'Cancel'],
      ]) {
        await doubleTap(hot.getCell(2, 1));
        await insertText(text);
        await tap(await buttonNamed(hot, button));
      }
      expect([hot.getDataAtCell(2, 1), draft(hot)]).to.eql(['B3!', undefined]);
    });
  }

  it('gives up on a validator that never answers', async () => {
    const hot = columnOf({ validator: () => new Promise(() => {}), allowInvalid: false }, 'old');
    await doubleTap(hot.getCell(4, 0));
    await insertText('er');
    await tap(await buttonNamed(hot, 'Done'));
    expect(barOf(hot).querySelector('.ht-notice').textContent).to.equal('Checking…');
    await tap(await buttonNamed(hot, 'Cancel'));
    expect([hot.getDataAtCell(4, 0), draft(hot)]).to.eql(['old', undefined]);
  });

  it('picks an option from the arrow, and a day', async () => {
    const hot = phoneSheet({ data: [[null, '2025-03-05']], columns: [POPUPS.dropdown[0], POPUPS.date[0]] });
    await tap(hot.getCell(0, 0).querySelector('.htAutocompleteArrow'));
    await tap(await reachable(await optionNamed(hot, 'Grape')));
    await doubleTap(hot.getCell(0, 1));
    await tap(await reachable(await until(() => hot.rootElement.querySelector('[data-date="2025-03-20"]'))));
    expect(hot.getDataAtRow(0)).to.eql(['Grape', '2025-03-20']);
  });

  it('ticks several options', async () => {
    const hot = columnOf(...POPUPS.multiselect);
    await doubleTap(hot.getCell(4, 0));
    for (const name of ['Apple', 'Grape']) await tap(await reachable(await optionNamed(hot, name)));
    await tap(await buttonNamed(hot, 'Done'));
    expect(hot.getDataAtCell(4, 0)).to.eql(['Apple', 'Grape']);
  });

  it('searches a list once its field is tapped', async () => {
    const hot = columnOf({ type: 'autocomplete', source: FRUIT }, 'Banana');
    await doubleTap(hot.getCell(4, 0));
    await tap(fieldOf(hot));
    await insertText('gr');
    expect(labelsIn(hot)).to.eql(['Grape']);
  });

  for (const [name, column] of Object.entries({ ...FIELDS, ...POPUPS })) {
    it(`gives the ${name} editor a font that iOS does not zoom in on`, async () => {
      const hot = columnOf(...column);
      await doubleTap(hot.getCell(4, 0));
      expect(document.activeElement.matches('input,select,textarea')).to.equal(true);
      expect(getComputedStyle(document.activeElement).fontSize).to.equal('16px');
    });
  }

  for (const [name, column] of Object.entries(POPUPS)) {
    it(`raises no keyboard over the ${name} popup until the field is tapped`, async () => {
      const hot = columnOf(...column);
      await doubleTap(hot.getCell(4, 0));
      expect(fieldOf(hot).inputMode).to.equal('none');
      await tap(fieldOf(hot));
      expect([fieldOf(hot).inputMode, fieldOf(hot).matches(':focus'), hot.kit.isEditing]).to.eql(['', true, true]);
    });
  }
});

describeOnPhone('an editor on a screen that shrinks', () => {
  const isClear = (...parts) =>
    parts.every((one, at) => isOnScreen(one) && !parts.slice(at + 1).some((other) => overlap(one, other)));
  const shrinkers = {
    'the visual viewport': () => raiseKeyboard(),
    'the window': () => resizeScreen({ width: 390, height: 444 }),
  };

  for (const [what, shrink] of Object.entries(shrinkers)) {
    it(`stays above a keyboard that shrinks ${what}`, async () => {
      const hot = phoneSheet({ height: 844 });
      await doubleTap(hot.getCell(25, 1));
      await buttonNamed(hot, 'Done');
      await shrink();
      await until(() => isClear(fieldOf(hot), barOf(hot)));
      expect(draft(hot)).to.equal('B26');
    });

    for (const [name, column] of Object.entries(POPUPS)) {
      it(`keeps the ${name} popup clear of its field and its buttons, in ${what}`, async () => {
        const hot = columnOf(column[0], column[1], { height: 844 });
        await doubleTap(hot.getCell(22, 0));
        const popup = await popupOf(hot);
        await buttonNamed(hot, 'Done');
        await until(() => isClear(fieldOf(hot), popup, barOf(hot)), 'clear at first');
        await shrink();
        await until(() => isClear(fieldOf(hot), popup, barOf(hot)), 'clear after shrinking');
      });
    }
  }

  it('scrolls the page where the grid has nothing to scroll', async () => {
    const parent = addToPage('<div style="padding: 600px 0"></div>');
    const hot = phoneSheet({ data: [['a'], ['b']], height: 120 }, parent);
    await doubleTap(hot.getCell(1, 0));
    await buttonNamed(hot, 'Done');
    raiseKeyboard();
    await until(() => isClear(fieldOf(hot), barOf(hot)));
  });

  it('lets go of the window when its grid is removed', async () => {
    const signals = [];
    visualViewport.addEventListener = function (type, listener, options) {
      if (options?.signal) signals.push(options.signal);
      EventTarget.prototype.addEventListener.call(this, type, listener, options);
    };
    afterTest(() => delete visualViewport.addEventListener);
    const hot = phoneSheet();
    await doubleTap(hot.getCell(8, 1));
    await buttonNamed(hot, 'Done');
    hot.rootElement.remove();
    await until(() => signals.length && signals.every(({ aborted }) => aborted));
  });

  it('does not grow under the keyboard with its text', async () => {
    const hot = phoneSheet({ height: 844 });
    await doubleTap(hot.getCell(8, 1));
    await buttonNamed(hot, 'Done');
    raiseKeyboard();
    await insertText('line\n'.repeat(40));
    await frames(4);
    await until(() => isClear(fieldOf(hot), barOf(hot)));
  });

  it('keeps a popup within a pinched view', async () => {
    const hot = columnOf(...POPUPS.date);
    await doubleTap(hot.getCell(1, 0));
    const portal = (await popupOf(hot)).assignedSlot.parentElement;
    try {
      await protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 1.6 });
      await until(() => visualViewport.width < 250 && isOnScreen(portal));
    } finally {
      await protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
    }
  });
});
