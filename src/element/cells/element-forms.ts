// Custom elements as renderers and editors, by class or by tag.
import {
  componentRenderer,
  editorFactory,
  focusablesIn,
  registerEditorForm,
  registerRendererForm,
  type EditorClass,
  type RendererFunction,
} from '../../kit/index.js';
import type { HotCellEditor } from './hot-cell-editor.js';

declare module '../../api/cells.js' {
  interface RendererForms {
    element: CustomElementConstructor;
  }
  interface EditorForms {
    element: CustomElementConstructor;
  }
}

let unnamedCount = 0;

/** The class that a form stands for, if it is an element's. One that has no tag yet is given one. */
function elementClassOf(form: unknown): CustomElementConstructor | undefined {
  if (typeof HTMLElement === 'undefined') return undefined;
  if (typeof form === 'string') return customElements.get(form);
  if (typeof form !== 'function' || !(form.prototype instanceof HTMLElement)) return undefined;
  return form as CustomElementConstructor;
}

function create<Kind extends HTMLElement>(Class: CustomElementConstructor): Kind {
  if (!customElements.getName(Class)) {
    while (customElements.get(`hot-cell-${++unnamedCount}`));
    customElements.define(`hot-cell-${unnamedCount}`, Class);
  }
  return new Class() as Kind;
}

/** A Lit element draws now, and not in a microtask, so that it can be measured and can take focus. */
function flush(element: HTMLElement): void {
  if (element.isConnected) (element as { performUpdate?(): void }).performUpdate?.();
}

function rendererFor(Class: CustomElementConstructor): RendererFunction {
  return componentRenderer(Class, (host) => {
    const element = create(Class);
    return {
      update({ instance, td, row, column: col, prop, value, cellProperties }) {
        // `value` comes last, for a plain element that draws in its setter.
        Object.assign(element, { instance, td, row, col, prop, cellProperties, value });
        if (!element.parentNode) host.append(element);
        flush(element);
      },
    };
  });
}

/** A `HotCellEditor` brings its own part of the options, which only a page that has one downloads. */
function editorFor(Class: CustomElementConstructor): EditorClass {
  const own = (Class as Partial<typeof HotCellEditor>).hotEditorOptions;
  return editorFactory<{ input: HotCellEditor }>({
    setValue: ({ input }, value) => (input.value = value),
    getValue: ({ input }) => input.value,
    ...own,
    init(editor) {
      editor.input = create(Class);
      own?.init?.(editor);
    },
    beforeOpen(editor, cell) {
      own?.beforeOpen?.(editor, cell);
      flush(editor.input);
    },
    onFocus(editor) {
      const { input, container } = editor;
      // Another element's method of this name would mean something else.
      if (own && input.onFocus) return input.onFocus(editor);
      container.focus({ preventScroll: true });
      (focusablesIn(container)[0] ?? input).focus({ preventScroll: true });
    },
  });
}

/** The same class always gives the same renderer or editor, whether it is named by its tag or not. */
function adapter<Item>(make: (Class: CustomElementConstructor) => Item): (form: unknown) => Item | undefined {
  const made = new WeakMap<CustomElementConstructor, Item>();
  return (form) => {
    const Class = elementClassOf(form);
    if (Class && !made.has(Class)) made.set(Class, make(Class));
    return Class && made.get(Class);
  };
}

export function registerElementForms(): void {
  registerRendererForm(adapter(rendererFor));
  registerEditorForm(adapter(editorFor));
}
