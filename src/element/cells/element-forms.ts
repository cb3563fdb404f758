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
import { editorElements } from './editor-elements.js';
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

function editorFor(Class: CustomElementConstructor): EditorClass {
  // Another element's methods may have the same names as a HotCellEditor's, and mean something else.
  const asEditor = (element: HTMLElement): HotCellEditor | undefined =>
    editorElements.has(element) ? (element as HotCellEditor) : undefined;

  return editorFactory<{ input: HTMLElement & { value: unknown }; ownConfig: unknown }>({
    init(editor) {
      const element = asEditor((editor.input = create(Class)));
      if (!element) return;
      editorElements.set(element, editor);
      editor.ownConfig = element.config;
      // It draws once before it first opens, and its template may well need a cell.
      const { row, col } = editor.hot.getSelectedRangeLast()?.highlight ?? { row: 0, col: 0 };
      const cellProperties = editor.hot.getCellMeta(row, col);
      const value = editor.hot.getDataAtCell(row, col);
      Object.assign(element, {
        row,
        column: col,
        cellProperties,
        value,
        config: cellProperties.config ?? element.config,
      });
      element.init?.(editor);
    },
    afterInit: (editor) => asEditor(editor.input)?.afterInit?.(editor),
    setValue(editor, value) {
      const { input, row, col: column, prop, originalValue, cellProperties } = editor;
      const element = asEditor(input);
      if (!element) return void (input.value = value);
      Object.assign(element, {
        row,
        column,
        prop,
        originalValue,
        cellProperties,
        config: cellProperties.config ?? editor.ownConfig,
      });
      element.setValue(value);
    },
    getValue: ({ input }) => (asEditor(input) ? (input as HotCellEditor).getValue() : input.value),
    beforeOpen(editor, cell) {
      const element = asEditor(editor.input);
      element?.beforeOpen?.(editor, cell);
      if (element)
        Object.assign(editor, {
          position: element.position,
          shortcuts: element.shortcuts,
          shortcutsGroup: element.shortcutsGroup,
        });
      flush(editor.input);
    },
    afterOpen: (editor, event) => asEditor(editor.input)?.afterOpen?.(editor, event),
    onFocus(editor) {
      const element = asEditor(editor.input);
      if (element?.onFocus) return element.onFocus(editor);
      editor.container.focus({ preventScroll: true });
      (focusablesIn(editor.container)[0] ?? editor.input).focus({ preventScroll: true });
    },
    afterClose: (editor) => asEditor(editor.input)?.afterClose?.(editor),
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
