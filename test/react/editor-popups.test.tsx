import { expect } from '@open-wc/testing';
import { HotColumn, HotTable, useHotEditor } from 'hot-grid/react';
import { useRef } from 'react';
import { createPortal } from 'react-dom';
import { addToPage, sheetOf } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';
import { mount } from '../support/react.js';

const table = (editor) => (
  <HotTable data={sheetOf(3, 2)} width={300} height={100} colWidths={100} style={{ margin: 60 }}>
    <HotColumn data={0} />
    <HotColumn data={1} editor={editor} />
  </HotTable>
);

describe('an editor component with a portal of its own', () => {
  function Picker() {
    const { isOpen, setValue, finishEditing } = useHotEditor();
    const popup = (
      <div style={{ position: 'fixed', top: 400 }}>
        <input autoFocus onChange={(event) => setValue(event.target.value)} />
        <button id="pick" onClick={() => (setValue('picked'), finishEditing())}>
          Pick
        </button>
      </div>
    );
    return isOpen && createPortal(popup, document.body);
  }

  it('takes clicks and keys there, and gives focus back to the grid', async () => {
    const { hot } = await mount(table(Picker));
    await doubleClick(hot.getCell(0, 1));
    await click(document.querySelector('#pick'));
    await press('ArrowDown');
    await type('one\ntwo');
    await press('Escape');
    expect(hot.getDataAtCol(1)).to.eql(['picked', 'one', 'B3']);
    expect(hot.getActiveEditor().isOpened()).to.equal(false);
  });

  it('is still saved by a click elsewhere', async () => {
    const { hot } = await mount(table(Picker));
    await click(hot.getCell(0, 1));
    await type('one');
    await click(addToPage('<button>Elsewhere</button>'));
    expect(hot.getDataAtCell(0, 1)).to.equal('one');
  });
});

describe("an editor component that places itself in the page's pixels", () => {
  function Placed() {
    const root = useRef(null);
    const { value, setValue, finishEditing } = useHotEditor({
      onPrepare(_row, _col, _prop, td) {
        const { left, top } = td.getBoundingClientRect();
        Object.assign(root.current.style, { left: `${left + scrollX}px`, top: `${top + scrollY}px` });
      },
    });
    return (
      <div ref={root} style={{ position: 'absolute', left: 0, top: 0, paddingTop: 120 }}>
        <button onClick={() => (setValue(value.toLowerCase()), finishEditing())}>Lower</button>
      </div>
    );
  }

  it('is on its cell in a scrolled page, is not clipped, and hides again', async () => {
    addToPage('<div style="height: 300px"></div>');
    const { hot, container } = await mount(table(Placed));
    addToPage('<div style="height: 2000px"></div>');
    scrollTo(0, 200);
    for (const row of [1, 0]) {
      await doubleClick(hot.getCell(row, 1));
      const button = container.querySelector('button');
      const [box, cell] = [button.parentNode, hot.getCell(row, 1)].map((one) => one.getBoundingClientRect());
      for (const side of ['left', 'top']) expect(box[side], side).to.be.closeTo(cell[side], 1);
      await click(button);
      expect(button.checkVisibility({ visibilityProperty: true })).to.equal(false);
    }
    expect(hot.getDataAtCol(1)).to.eql(['b1', 'b2', 'B3']);
  });
});
