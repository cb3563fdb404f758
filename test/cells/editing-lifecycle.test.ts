import { expect } from '@open-wc/testing';
import { TextEditor } from 'hot-grid/editors';
import { activeCell, draft, sheet, sheetAt } from '../support/editing.js';
import { addToPage, record, sheetOf, until } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';

describe('the life of an edit', () => {
  it('prepares one editor instance for each cell that is selected', async () => {
    const prepared = [];
    class Editor extends TextEditor {
      prepare(...given) {
        super.prepare(...given);
        prepared.push(this);
      }
    }
    const hot = sheet({ editor: Editor });
    await click(hot.getCell(0, 0));
    await press('ArrowRight');
    expect(prepared).to.have.length(2);
    expect([new Set(prepared).size, prepared[1].originalValue]).to.eql([1, 'B1']);
  });

  it('raises one start, one change and one end, and tells a cancel from a save', async () => {
    const heard = [];
    const hot = sheetAt([0, 0]);
    hot.addHook('afterBeginEditing', () => heard.push('start'));
    hot.addHook('afterChange', ([change], source) => heard.push(`${source} ${change}`));
    hot.addHook('afterFinishEditing', (row, col, isCancelled) => heard.push(isCancelled ? 'cancel' : 'end'));
    await press('x', 'Enter', 'y', 'Escape');
    expect(heard).to.eql(['start', 'edit 0,0,A1,x', 'end', 'start', 'cancel']);
  });

  it('lets a subclass swap in its own input', async () => {
    class Editor extends TextEditor {
      createElements() {
        super.createElements();
        this.TEXTAREA = document.createElement('input');
        this.TEXTAREA_PARENT.replaceChildren(this.TEXTAREA);
      }
    }
    const hot = sheetAt([0, 0], { editor: Editor });
    await type('abc\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('abc');
  });

  it('stays open for a click in an element with data-hot-input', async () => {
    const part = addToPage('<button data-hot-input>Pick</button>');
    const hot = sheetAt([0, 0]);
    await type('x');
    await click(part);
    expect(draft(hot)).to.equal('x');
    await press('Escape');
    expect([draft(hot), hot.getValue(), hot.isListening()]).to.eql([undefined, 'A1', true]);
  });

  it('drops the edit of an editor that throws, and the grid goes on', async () => {
    class Editor extends TextEditor {
      getValue() {
        throw new Error('No value');
      }
    }
    const hot = sheetAt([0, 0], { editor: Editor });
    const errors = record(document.querySelector('hot-grid'), 'hot-error');
    await press('x', 'Enter', 'ArrowRight');
    expect([errors.length, activeCell(hot)[1], hot.getData()]).to.eql([1, 1, sheetOf(5, 4)]);
  });

  it('keeps a refused value open, and moves on once a slow validator accepts one', async () => {
    const answers = [];
    const hot = sheetAt([0, 0], { allowInvalid: false, validator: (value, answer) => void answers.push(answer) });
    await press('x', 'Enter');
    answers[0](false);
    await until(() => !hot.getActiveEditor().isWaiting());
    expect([draft(hot), hot.getValue()]).to.eql(['x', 'A1']);
    await press('y', 'Enter');
    answers[1](true);
    await until(() => draft(hot) === undefined);
    expect([hot.getDataAtCell(0, 0), activeCell(hot)]).to.eql(['xy', [1, 0]]);
  });

  it('follows its record when a row above is removed', async () => {
    const hot = sheetAt([2, 0]);
    await type('x');
    hot.alter('remove_row', 0);
    await press('y', 'Enter');
    expect(hot.getDataAtCol(0)).to.eql(['A2', 'xy', 'A4', 'A5']);
  });

  it('is dropped with its record', async () => {
    const hot = sheetAt([2, 0]);
    await type('x');
    hot.alter('remove_row', 2);
    expect([draft(hot), hot.getDataAtCol(0)]).to.eql([undefined, ['A1', 'A2', 'A4', 'A5']]);
  });

  it('lets afterChange choose the next cell for a scanner', async () => {
    const hot = sheetAt([0, 0], { enterMoves: { row: 0, col: 0 } });
    hot.addHook('afterChange', ([[row]]) => hot.selectCell(row + 2, 0));
    await type('a\nb\n');
    expect(hot.getDataAtCol(0)).to.eql(['a', 'A2', 'b', 'A4', 'A5']);
  });

  it('two shadow roots deep, a click in the editor keeps it open', async () => {
    const outer = addToPage('<div></div>').attachShadow({ mode: 'closed' });
    const hot = sheet({}, outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }));
    await doubleClick(hot.getCell(1, 1));
    await click(hot.getActiveEditor().TEXTAREA);
    await press('End', 'x', 'Enter');
    expect([hot.getDataAtCell(1, 1), activeCell(hot)]).to.eql(['B2x', [2, 1]]);
  });

  it('in a modal dialog, the first Escape closes only the editor', async () => {
    const dialog = addToPage('<dialog></dialog>');
    dialog.showModal();
    const hot = sheet({}, dialog);
    await click(hot.getCell(0, 0));
    await press('x', 'Escape');
    expect([draft(hot), dialog.open]).to.eql([undefined, true]);
    await press('Escape');
    await until(() => !dialog.open);
  });
});
