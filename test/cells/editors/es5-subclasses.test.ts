import { expect } from '@open-wc/testing';
import {
  BaseEditor,
  BasePlugin,
  registerPlugin,
  DateEditor,
  DropdownEditor,
  editorFactory,
  getEditor,
  TextEditor,
} from 'hot-grid';
import { draft, sheetAt } from '../../support/editing.js';
import { press, type } from '../../support/input.js';

function link(Child, Parent) {
  Object.setPrototypeOf(Child, Parent);
  Child.prototype = Object.create(Parent.prototype, { constructor: { value: Child, writable: true } });
  return Child;
}

/** The ways in which ES5 runs a parent's constructor. Each subclass then sets `mark`. */
const STYLES = {
  'by hand, ignoring what the parent returns'(Parent) {
    function Child(...values) {
      Parent.apply(this, values);
      this.mark = '!';
    }
    Child.prototype = Object.create(Parent.prototype);
    Child.prototype.constructor = Child;
    return Child;
  },
  'by hand, with call and no constructor on its prototype'(Parent) {
    function Child(hot) {
      Parent.call(this, hot);
      this.mark = '!';
    }
    Child.prototype = Object.create(Parent.prototype);
    return Child;
  },
  'as TypeScript compiles it': (Parent) =>
    link(function Child(...values) {
      const self = Parent.apply(this, values) || this;
      self.mark = '!';
      return self;
    }, Parent),
  'as Babel compiles it'(Parent) {
    function Child(...values) {
      if (!(this instanceof Child)) throw new TypeError('This is a constructor.');
      const Super = Object.getPrototypeOf(Child);
      // eslint-disable-next-line prefer-spread -- This is the form that Babel writes.
      const self = Super.call.apply(Super, [this].concat(values)) ?? this;
      self.mark = '!';
      return self;
    }
    // Babel makes the prototype read-only, as a real class's is.
    return Object.defineProperty(link(Child, Parent), 'prototype', { writable: false });
  },
};

for (const [style, subclassOf] of Object.entries(STYLES)) {
  function marking(Parent) {
    const Child = subclassOf(Parent);
    Child.prototype.getValue = function () {
      return Parent.prototype.getValue.call(this) + this.mark;
    };
    return Child;
  }

  describe(`an ES5 subclass, ${style}`, () => {
    it('extends BaseEditor, and runs init once on the instance that the grid uses', async () => {
      const started = [];
      const editor = subclassOf(BaseEditor);
      Object.assign(editor.prototype, {
        init() {
          started.push(this);
          this.field = this.hot.rootElement.appendChild(document.createElement('input'));
          this.field.dataset.hotInput = '';
          this.field.addEventListener('input', () => this.field.value === 'ok' && this.finishEditing());
        },
        getValue() {
          return this.field.value + this.mark;
        },
        setValue(value) {
          this.field.value = value;
        },
        focus() {
          this.field.focus();
        },
        open() {},
        close() {},
      });
      const hot = sheetAt([0, 0], { editor });
      await type('ok');
      expect(hot.getDataAtCell(0, 0)).to.equal('ok!');
      expect(started.map((one) => one === hot.getActiveEditor())).to.eql([true]);
    });

    it("extends TextEditor, and calls its parent's methods through the prototype", async () => {
      const calls = [];
      const editor = marking(getEditor('text'));
      for (const name of ['open', 'close']) {
        editor.prototype[name] = function (...values) {
          calls.push(name);
          TextEditor.prototype[name].apply(this, values);
        };
      }
      const hot = sheetAt([0, 0], { editor });
      await type('x\n');
      expect([hot.getDataAtCell(0, 0), ...calls]).to.eql(['x!', 'open', 'close']);
    });

    it('extends editors that have private fields, and one from the factory', async () => {
      const Fixed = editorFactory({ getValue: () => 'fixed' });
      const columns = [DateEditor, DropdownEditor, Fixed].map((Parent) => ({
        editor: marking(Parent),
        source: ['A1'],
      }));
      const hot = sheetAt([0, 0], { columns, data: [['2025-03-05', 'A1', '']] });
      await press('F2', 'Tab', 'F2', 'Tab', 'F2', 'Tab');
      expect(hot.getDataAtRow(0)).to.eql(['2025-03-05!', 'A1!', 'fixed!']);
    });

    it('extends BasePlugin too', () => {
      const Plugin = subclassOf(BasePlugin);
      Plugin.prototype.isEnabled = function () {
        return this.hot.getSettings().marker === style;
      };
      Plugin.prototype.enablePlugin = function () {
        BasePlugin.prototype.enablePlugin.call(this);
        this.addHook('beforeChange', ([change]) => void (change[3] += this.mark));
      };
      registerPlugin('marker', Plugin);
      const hot = sheetAt([0, 0], { marker: style });
      hot.setDataAtCell(0, 0, 'x');
      expect(hot.getDataAtCell(0, 0)).to.equal('x!');
    });

    it('can be extended in turn, in ES5 and by a class', async () => {
      const Child = marking(TextEditor);
      const hot = sheetAt([0, 0], { columns: [{ editor: marking(Child) }, { editor: class extends Child {} }] });
      await press('a', 'Tab', 'b', 'Enter');
      expect(hot.getDataAtRow(0)).to.eql(['a!!', 'b!']);
    });
  });
}

describe('prototype.extend()', () => {
  it('extends an ES5 subclass that did not inherit the statics, and leaves it as it was', async () => {
    const Parent = STYLES['by hand, ignoring what the parent returns'](TextEditor);
    const editor = Parent.prototype.extend();
    editor.prototype.setValue = function () {
      TextEditor.prototype.setValue.call(this, this.mark);
    };
    const hot = sheetAt([0, 0], { columns: [{ editor }, { editor: Parent }] });
    await press('Enter');
    expect(draft(hot)).to.equal('!');
    await press('Tab', 'Enter');
    expect(draft(hot)).to.equal('B1');
  });
});
