// Components as editors.
import type { CellValue } from 'hot-grid/kit';
import { createContext, createElement, useContext, useRef, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Boundary, elementOf } from './component.js';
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
  return createPortal(createElement(EditorContext.Provider, { value }, content), editor.container);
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
