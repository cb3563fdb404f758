// Components as editors.
import type { CellValue, FactoryEditor } from 'hot-grid/kit';
import {
  createContext,
  createElement,
  useContext,
  useRef,
  type ComponentType,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { createPortal } from 'react-dom';
import { Boundary } from './boundary.js';
import { elementOf } from './component.js';
import type { EditorLink } from './editor-link.js';
import type { HotEditor, HotEditorOptions } from './editor-types.js';
import { useCommitEffect, useOutlet } from './outlet.js';

const EditorContext = createContext<{ link: EditorLink; edit: HotEditor } | undefined>(undefined);

export function EditorPortal({ link, component }: { link: EditorLink; component: ComponentType }): ReactNode {
  useOutlet(link);
  const { editor, attempt } = link;
  if (!editor) return null;
  const onError = (error: unknown): void =>
    editor.hot.kit.guardEditor(() => {
      throw error;
    });
  const content = createElement(Boundary, { attempt, onError }, elementOf(component, {}));
  const value = { link, edit: link.edit };
  const portal = createPortal(createElement(EditorContext.Provider, { value }, content), editor.container);
  // React's events pass through portals, and so reach this element from any popup that the component renders.
  const note = ({ target }: SyntheticEvent): void => adoptPopup(editor, target as HTMLElement);
  const listeners = { onMouseDownCapture: note, onFocusCapture: note, onKeyDownCapture: note };
  return createElement('span', { hidden: true, ...listeners }, portal);
}

/** Makes the popup that `target` is in count as inside the editor. */
function adoptPopup(editor: FactoryEditor, target: HTMLElement): void {
  if (!editor.isOpened() || editor.container.contains(target)) return;
  const isBesideGrid = (element: HTMLElement | null): element is HTMLElement =>
    element !== null && element !== element.ownerDocument.body && !element.contains(editor.container);
  let popup = target;
  while (isBesideGrid(popup.parentElement)) popup = popup.parentElement;
  editor.preventCloseElement = popup;
}

/** Makes a component an editor. The grid places it, shows it and hides it. */
export function useHotEditor<Value = CellValue>(options: HotEditorOptions<Value> = {}): HotEditor<Value> {
  const context = useContext(EditorContext);
  if (!context)
    throw new Error('useHotEditor and EditorComponent work only in the `editor` of a HotTable or HotColumn.');
  const { link, edit } = context;
  const latest = useRef(options);
  useCommitEffect(() => void (latest.current = options));
  useCommitEffect(() => link.listen(latest), [link]);
  return edit;
}

export interface EditorComponentProps<Value = CellValue> extends HotEditorOptions<Value> {
  /** Draws the editor. */
  children(edit: HotEditor<Value>): ReactNode;
}

/** `useHotEditor` as a component, with a function child. */
export function EditorComponent<Value = CellValue>({ children, ...options }: EditorComponentProps<Value>): ReactNode {
  return children(useHotEditor(options));
}
