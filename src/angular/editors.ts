// Components as editors.
import type { Type } from '@angular/core';
import { editorFactory, focusedElement, type CellValue, type EditorClass, type FactoryEditor } from 'hot-grid/kit';
import { CellViews, isComponent, type ComponentView } from './cell-views.js';
import {
  EditorComponent,
  editorsOfComponents,
  HotCellEditorAdvancedComponent,
  HotCellEditorComponent,
  type KeyboardShortcutConfig,
} from './editor-components.js';
import { SettingInputs } from './setting-inputs.js';

type Component = HotCellEditorComponent | HotCellEditorAdvancedComponent;

interface Members {
  /** Made at the first opening, when there is a cell for its template to read. */
  view?: ComponentView<Component>;
  ownConfig?: CellValue;
  settingInputs?: SettingInputs;
}
type Editor = FactoryEditor<Members>;

const isAdvanced = (component: Component): component is HotCellEditorAdvancedComponent =>
  component instanceof HotCellEditorAdvancedComponent;

const isMigrated = (component: Component): boolean => (component.constructor as typeof EditorComponent).isMigrated;

/** Runs the component's code in Angular's zone, and draws what it changed. */
function tell<Result>({ hot, view }: Editor, work: (component: Component) => Result): Result | undefined {
  if (!view) return undefined;
  return CellViews.of(hot).zone.run(() => {
    const result = work(view.instance);
    view.update({});
    return result;
  });
}

function giveCell({ view, row, col, prop, originalValue, cellProperties, ownConfig, settingInputs }: Editor): void {
  view?.give({ ...settingInputs?.for(cellProperties), row, column: col, prop, originalValue, cellProperties });
  if (view && isAdvanced(view.instance)) view.instance.config = cellProperties['config'] ?? ownConfig;
}

function create(editor: Editor, Class: Type<Component>, value: CellValue): void {
  const views = CellViews.of(editor.hot);
  const view = (editor.view = views.component(Class, editor.container));
  const { instance: component } = view;
  const finish = (restore: boolean): void => views.zone.runOutsideAngular(() => editor.finishEditing(restore));
  component.finishEdit.subscribe(() => finish(false));
  component.cancelEdit.subscribe(() => finish(true));
  editor.input = view.element;
  editorsOfComponents.set(component, editor);
  if (isAdvanced(component)) editor.ownConfig = component.config;
  if (isMigrated(component)) editor.settingInputs = new SettingInputs(Class, component);
  try {
    giveCell(editor);
    // The template needs a value, and the component's own `setValue` may need the template.
    const Base = isAdvanced(component) ? HotCellEditorAdvancedComponent : HotCellEditorComponent;
    Base.prototype.setValue.call(component, value);
    tell(editor, () => isAdvanced(component) && component.init(editor));
    tell(editor, () => isAdvanced(component) && component.afterInit(editor));
  } catch (error) {
    // The next opening starts afresh.
    editor.view = undefined;
    view.release();
    view.element.remove();
    throw error;
  }
}

/** `ngModel` fills its field in a microtask, which undoes the selection that the first typed key is to replace. */
function selectAgain({ container }: Editor): void {
  queueMicrotask(() => (focusedElement(container) as HTMLInputElement | null)?.select?.());
}

function runShortcut(editor: Editor, shortcut: KeyboardShortcutConfig, event: KeyboardEvent): unknown {
  return tell(editor, (component) => {
    const answer = shortcut.callback(editor, event);
    // Otherwise an arrow key that picks the next option of a `<select>` would move it twice.
    if (answer === undefined && isMigrated(component)) event.preventDefault();
    return answer;
  });
}

function editorFor(Class: Type<Component>): EditorClass {
  return editorFactory<Members>({
    setValue(editor, value) {
      if (editor.view) giveCell(editor);
      else create(editor, Class, value);
      tell(editor, (component) => component.setValue(value));
    },
    getValue: ({ view, originalValue }) => (view ? view.instance.getValue() : originalValue),
    beforeOpen: (editor, cell) =>
      tell(editor, (component) => {
        if (!isAdvanced(component)) return;
        component.beforeOpen(editor, cell);
        const { position, shortcutsGroup = 'customEditor' } = component;
        const shortcuts = component.shortcuts?.map((shortcut) => ({
          ...shortcut,
          callback: (_: Editor, event: KeyboardEvent) => runShortcut(editor, shortcut, event),
        }));
        Object.assign(editor, { position, shortcuts, shortcutsGroup });
      }),
    afterOpen(editor, event) {
      tell(editor, (component) =>
        isAdvanced(component) ? component.afterOpen(editor, event) : component.onOpen(event),
      );
      if (event?.type === 'keydown' && !editor.isInFullEditMode()) selectAgain(editor);
    },
    onFocus: (editor) => tell(editor, (component) => component.onFocus(editor)),
    afterClose: (editor) =>
      tell(editor, (component) => (isAdvanced(component) ? component.afterClose(editor) : component.onClose())),
    destroy: ({ view }) => view?.release(),
  });
}

export function adaptEditor(form: unknown): EditorClass | undefined {
  const isEditor = typeof form === 'function' && form.prototype instanceof EditorComponent;
  if (isEditor !== isComponent(form)) {
    const expected = 'a @Component that extends HotCellEditorComponent or HotCellEditorAdvancedComponent';
    throw new TypeError(
      `hot-grid: editor must be ${expected}, but ${(form as Type<unknown>).name || 'this class'} is not.`,
    );
  }
  return isEditor ? editorFor(form as Type<Component>) : undefined;
}
