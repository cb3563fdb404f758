import { onPush, Shop, start } from './app.js';
import { Component, Directive, ElementRef, inject, Input, ViewChild } from '@angular/core';
import { expect } from '@open-wc/testing';
import { getEditor } from 'hot-grid';
import { HotCellEditorAdvancedComponent, HotCellEditorComponent } from 'hot-grid/angular';
import { draft } from '../support/editing.js';
import { record, until } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';

@Component({
  template: `<input #field size="4" [value]="getValue()" (input)="setValue(field.value)" /><b>{{
      shop.currency()
    }}</b>`,
  ...onPush,
})
class NoteEditor extends HotCellEditorComponent {
  @ViewChild('field') field;
  shop = inject(Shop);
  calls = [];
  ngOnInit() {
    this.shop.living.add(this);
  }
  ngOnDestroy() {
    this.shop.living.delete(this);
  }
  onOpen() {
    this.calls.push(`open ${this.row} ${this.column} ${this.prop} ${this.originalValue}`);
  }
  onFocus() {
    this.field.nativeElement.focus();
  }
  onClose() {
    this.calls.push('close');
  }
}

@Component({
  template: `<input #field [value]="value" (input)="value = field.value" />
    @for (day of config; track day) {
      <button class="day" (click)="setValue(day); finishEdit.emit()">{{ day }}</button>
    }
    <button class="cancel" (click)="cancelEdit.emit()">Cancel</button>`,
  ...onPush,
})
class DateEditor extends HotCellEditorAdvancedComponent {
  position = 'portal';
  config = ['2030-01-01'];
  shortcuts = [
    {
      keys: [['ArrowUp']],
      callback: (editor) => {
        editor.setValue(new Date(Date.parse(editor.getValue()) + 86_400_000).toISOString().slice(0, 10));
        return false;
      },
    },
  ];
}

const notes = (editor = NoteEditor) => ({ columns: [{ data: 'note', width: 200, editor }] });
const startDates = (column = {}, options = {}) =>
  start(() => ({ height: 120, columns: [{ data: 'due', width: 200, editor: DateEditor, ...column }] }), {
    data: [{ due: '2024-02-28' }, { due: '2024-12-31' }],
    ...options,
  });

describe('a basic Angular editor', () => {
  it('loses no key, from the first one on, row after row', async () => {
    const { hot } = await start(() => notes());
    await click(hot.getCell(0, 0));
    await type('rope\nsail\nmast\n', 2);
    expect(hot.getDataAtCol(0).slice(0, 4)).to.eql(['rope', 'sail', 'mast', 'note 3']);
  });

  it('replaces the value by the first key when its field is filled in a microtask, as ngModel does', async () => {
    @Directive({ selector: '[late]' })
    class Late {
      field = inject(ElementRef).nativeElement;
      @Input() set late(value) {
        Promise.resolve().then(() => (this.field.value = value));
      }
    }
    @Component({ imports: [Late], template: '<input #field [late]="value" (input)="value = field.value" />' })
    class LateEditor extends HotCellEditorAdvancedComponent {}
    const { hot } = await start(() => notes(LateEditor));
    await click(hot.getCell(0, 0));
    await type('ab\ncd\n');
    expect(hot.getDataAtCol(0).slice(0, 2)).to.eql(['ab', 'cd']);
  });

  it('sees a service and a change to it, and keeps its draft through new settings', async () => {
    const { hot, page, shop, element } = await start(() => notes());
    await click(hot.getCell(1, 0));
    await type('dr');
    shop.currency.set('£');
    page.settings.update((old) => ({ ...old, ...notes(), rowHeaders: true }));
    await until(() => element.querySelector('.ht-editor b').textContent === '£');
    await type('aft\n');
    expect(hot.getDataAtCell(1, 0)).to.equal('draft');
  });

  it('is told of each cell, forgets a cancelled draft, and is destroyed with an open edit', async () => {
    const { app, hot, shop } = await start(() => notes());
    await click(hot.getCell(1, 0));
    await press('x', 'Escape', 'Enter');
    const [editor] = shop.living;
    expect(editor.field.nativeElement.value).to.equal('note 1');
    await press('Enter', 'F2');
    expect(editor.calls).to.eql([
      ...['open 1 0 note note 1', 'close', 'open 1 0 note note 1', 'close'],
      'open 2 0 note note 2',
    ]);
    app.destroy();
    expect(shop.living.size).to.equal(0);
  });

  it('is reported when its template throws, and opens on the next cell', async () => {
    @Component({ template: '<input [value]="value.toUpperCase()" />' })
    class Loud extends HotCellEditorAdvancedComponent {}
    const { hot, element } = await start(() => notes(Loud), { data: [{ note: null }, { note: 'a' }] });
    const errors = record(element, 'hot-error');
    await click(hot.getCell(0, 0));
    await press('Enter', 'ArrowDown', 'Enter');
    expect(errors).to.have.length(1);
    expect([...element.querySelectorAll('input')].map(({ value }) => value)).to.eql(['A']);
  });

  it('must extend a base class', () => {
    @Component({ template: '' })
    class Plain {}
    expect(() => getEditor(Plain)).to.throw('HotCellEditorComponent');
  });
});

describe('an advanced Angular editor for dates', () => {
  it('works by keyboard: typing, a shortcut and Escape', async () => {
    const { hot } = await startDates();
    await click(hot.getCell(0, 0));
    await press('Enter', 'ArrowUp');
    expect(document.activeElement.value).to.equal('2024-02-29');
    await press('Enter');
    await type('2025-05-17\n');
    await press('Enter', 'ArrowUp', 'Escape');
    expect(hot.getDataAtCol(0)).to.eql(['2024-02-29', '2025-05-17']);
  });

  it("works by mouse, in a popup, with the column's config", async () => {
    const { hot } = await startDates({ config: ['2026-06-01'] });
    const shown = (selector) => until(() => document.querySelector(`.ht-in-portal.ht_editor_visible ${selector}`));
    await doubleClick(hot.getCell(0, 0));
    await until(() => document.elementFromPoint(...middleOf('.day'))?.matches('.day'));
    await click(await shown('.day'));
    expect(hot.getDataAtCell(0, 0)).to.equal('2026-06-01');

    await doubleClick(hot.getCell(1, 0));
    await press('ArrowUp');
    await click(await shown('.cancel'));
    expect([hot.getDataAtCell(1, 0), draft(hot)]).to.eql(['2024-12-31', undefined]);
  });

  it('serves two grids, and leaves no shortcut behind', async () => {
    const template = `<hot-table [data]="data()" [settings]="settings()" />
      <hot-table [data]="[{ due: '2000-01-01' }]" [settings]="settings()" />`;
    const { element } = await startDates({}, { template });
    const [first, second] = [...element.querySelectorAll('hot-grid')].map(({ hot }) => hot);
    await click(second.getCell(0, 0));
    await press('Enter', 'ArrowUp', 'Enter');
    await click(first.getCell(1, 0));
    await press('Enter', 'ArrowUp', 'Enter', 'ArrowUp');
    expect([first.getDataAtCol(0), second.getDataAtCol(0)]).to.eql([['2024-02-28', '2025-01-01'], ['2000-01-02']]);
    expect(first.getSelectedLast()).to.eql([0, 0, 0, 0]);
  });
});

function middleOf(selector) {
  const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
