import {
  editorFactory,
  focusablesIn,
  focusedElement,
  type BaseEditor,
  type CellValue,
  type EditorClass,
  type FactoryEditor,
  type Grid,
} from 'hot-grid/kit';
import type { HotEditor, HotEditorOptions } from './editor-types.js';
import { flush, whenIdle, whileIdle } from './flushing.js';
import { Outlet } from './outlet.js';
import { liftIfPlaced, lower } from './placing.js';

/** Joins an editor component to the editor that the grid drives. */
export class EditorLink extends Outlet {
  /** The grid makes it when it first selects a cell that needs it. */
  editor: FactoryEditor | undefined;
  /** Counts selections and openings. At each, a component that failed is tried again. */
  attempt = 0;
  readonly Class: EditorClass = editorClassFor(this);
  /** One for each `useHotEditor` in the component. */
  readonly #listeners = new Set<{ current: HotEditorOptions }>();

  readonly #actions = {
    setValue: (value: CellValue): void => {
      this.editor?.setValue(value);
      // A controlled input keeps its caret only if React has the value before its event ends.
      this.redraw();
    },
    finishEditing: (): void => this.editor?.finishEditing(),
    cancelEditing: (): void => this.editor?.finishEditing(true),
  };

  get options(): HotEditorOptions[] {
    return Array.from(this.#listeners, ({ current }) => current);
  }

  get edit(): HotEditor {
    const editor = this.editor as FactoryEditor;
    const { value, row, col, cellProperties } = editor;
    return { value, row, col, cellProperties, isOpen: editor.isOpened(), ...this.#actions };
  }

  /** A component mounts after its cell was selected, so it is told of that cell now. */
  listen(listener: { current: HotEditorOptions }): () => void {
    this.#listeners.add(listener);
    this.tellPrepared([listener.current]);
    return () => void this.#listeners.delete(listener);
  }

  tellPrepared(listeners = this.options): void {
    const { row, col, prop, TD, originalValue, cellProperties } = this.editor as FactoryEditor;
    for (const { onPrepare } of listeners) onPrepare?.(row, col, prop, TD, originalValue, cellProperties);
  }

  /** Has the component drawn anew, and tried again if it failed. */
  restart(): void {
    this.attempt++;
    this.changed();
  }
}

/** What the factory makes, with none of its methods abstract. */
interface FactoryBase extends BaseEditor {
  getValue(): CellValue;
  setValue(value: CellValue): void;
  open(event?: Event): void;
  close(): void;
}

function editorClassFor(link: EditorLink): EditorClass {
  const option = <Name extends keyof HotEditorOptions>(name: Name): HotEditorOptions[Name] =>
    link.options.find((options) => options[name])?.[name];
  const shortcuts = (): NonNullable<HotEditorOptions['shortcuts']> =>
    link.options.flatMap((options) => options.shortcuts ?? []);

  const Editor = editorFactory({
    init: (editor) => void (link.editor = editor),
    render: () => link.changed(),
    beforeOpen(editor) {
      link.restart();
      flush();
      Object.assign(editor, {
        position: option('position') ?? 'container',
        shortcutsGroup: option('shortcutsGroup') ?? 'customEditor',
        shortcuts: shortcuts().map(({ keys }, index) => ({
          keys,
          callback: (_: unknown, event: KeyboardEvent) => shortcuts()[index]?.callback(link.edit, event),
        })),
      });
    },
    afterOpen(editor, event) {
      // State that `onOpen` sets may bring in the very input that is about to get focus.
      flush(() => link.options.forEach(({ onOpen }) => onOpen?.(event)));
      liftIfPlaced(editor);
    },
    onFocus({ container, preventCloseElement }) {
      const onFocus = option('onFocus');
      if (onFocus) return onFocus();
      // `onOpen` or `autoFocus` may have chosen.
      const focused = focusedElement(container);
      if (container.contains(focused) || preventCloseElement?.contains(focused)) return;
      (focusablesIn(container)[0] ?? container).focus({ preventScroll: true });
    },
    afterClose(editor) {
      lower(editor);
      editor.preventCloseElement = null;
      link.changed();
      for (const { onClose } of link.options) onClose?.();
    },
  }) as unknown as new (hot: Grid) => FactoryBase;

  return class extends Editor {
    /** An opening that waits for React. */
    #waiting: object | undefined;

    override prepare(...cell: Parameters<BaseEditor['prepare']>): void {
      super.prepare(...cell);
      this.setValue(this.getInitialValue());
      link.restart();
      link.tellPrepared();
    }

    override open(event?: Event): void {
      this.#waiting = undefined;
      if (event) return whileIdle(() => super.open(event));
      // No key or click did this, so it may be an effect.
      const waiting = (this.#waiting = {});
      whenIdle(() =>
        this.hot.kit.guardEditor(() => {
          if (this.#waiting !== waiting || !this.isOpened()) return;
          this.#waiting = undefined;
          super.open();
          if (this.isOpened()) this.focus();
        }),
      );
    }

    override focus(): void {
      if (!this.#waiting) super.focus();
    }
  };
}
