/* eslint-disable @typescript-eslint/no-explicit-any -- What the author has not typed is theirs to use freely. */
import type { CellValue } from '../../api/data.js';
import type { ProvidedGrid as Grid } from '../../api/provided.js';
import { focusablesIn, focusedElement } from '../../dom/elements.js';
import { badValue } from '../../model/basics/errors.js';
import { copyOf } from '../../model/basics/values.js';
import { BaseEditor, type CompleteEditor } from './base-editor.js';
import { EditorBox, type EditorPosition } from './editor-box.js';
import type { EditedCell, EditorFactoryOptions, EditorOf, OptionsOf } from './factory-types.js';
import { suggestAttribute } from './suggestions.js';

const CALLBACKS = [
  'init',
  'afterInit',
  'beforeOpen',
  'afterOpen',
  'onFocus',
  'afterClose',
  'destroy',
  'getValue',
  'setValue',
  'render',
] as const;

const UNLABELLED_FIELD = ':is(input,select,textarea):not([aria-labelledby])';

function checkOptions(options: EditorFactoryOptions<unknown>): void {
  if (typeof options !== 'object' || !options) throw badValue("editorFactory's argument", options, 'an object');
  const { position = 'container', shortcuts = [] } = options;
  if (position !== 'container' && position !== 'portal')
    throw badValue('position', position, '"container" or "portal"');
  for (const name of CALLBACKS) {
    if (options[name] != null && typeof options[name] !== 'function') throw badValue(name, options[name], 'a function');
  }
  if (!Array.isArray(shortcuts)) throw badValue('shortcuts', shortcuts, 'an array');
  shortcuts.forEach((shortcut, index) => {
    if (!shortcut?.keys?.every?.(Array.isArray) || typeof shortcut.callback !== 'function')
      throw badValue(`shortcuts[${index}]`, shortcut, "{ keys: [['Control', 'k']], callback }");
  });
}

/** Makes an editor class from callbacks. Each gets the editor first, and any other key becomes a member of it. */
export function editorFactory<
  Props = object,
  Methods = object,
  Value = any,
  Config = any,
  Keys extends string = never,
  Given = Record<string, unknown>,
>(
  options: OptionsOf<Props, Methods, Value, Config, Keys, Given>,
): new (hot: Grid) => CompleteEditor & EditorOf<Props, Methods, Value, Config, Keys, Given>;

/** The same with `init`, so that `Parameters<typeof editorFactory<Props>>[0]['init']` is a function type. */
export function editorFactory<
  Props = object,
  Methods = object,
  Value = any,
  Config = any,
  Keys extends string = never,
  Given = Record<string, unknown>,
>(
  options: OptionsOf<Props, Methods, Value, Config, Keys, Given> & {
    init(editor: NoInfer<EditorOf<Props, Methods, Value, Config, Keys, Given>>): void;
  },
): new (hot: Grid) => CompleteEditor & EditorOf<Props, Methods, Value, Config, Keys, Given>;

export function editorFactory(options: EditorFactoryOptions<any>): unknown {
  checkOptions(options);
  const { init, afterInit, beforeOpen, afterOpen, onFocus, afterClose, destroy, getValue, setValue, render, ...rest } =
    options;
  const { position = 'container', config, shortcuts = [], shortcutsGroup = 'customEditor', ...members } = rest;

  // Kept off the instance, where any name may be one of the author's own.
  const states = new WeakMap<object, { box: EditorBox; removeShortcuts?: () => void; isOpening?: boolean }>();

  return class extends BaseEditor {
    declare input: HTMLElement | undefined;
    declare container: HTMLDivElement;
    declare value: CellValue;
    declare position: EditorPosition;

    override init(): void {
      const box = new EditorBox(this);
      const { container } = box;
      // Each grid has its own instance, and so its own copy of lists and objects.
      Object.assign(this, copyOf(members), { config, position, container, shortcuts, shortcutsGroup });
      container.tabIndex = -1;
      try {
        init?.call(this, this);
        if (this.input && !container.contains(this.input)) container.append(this.input);
        states.set(this, { box });
        afterInit?.call(this, this);
        box.leaveForm();
      } catch (error) {
        // The grid tries again with each cell, and must not gather a box each time.
        box.remove();
        throw error;
      }
    }

    override getInitialValue(): CellValue {
      // An editor that changes a list in place must not change the record before it is saved.
      return copyOf(this.originalValue);
    }

    getValue(): CellValue {
      return getValue ? getValue.call(this, this) : this.value;
    }

    setValue(value: CellValue): void {
      if (setValue) setValue.call(this, this, value);
      else this.value = value;
      render?.call(this, this);
    }

    open(event?: Event): void {
      const { hot, row, col, prop, TD: td, originalValue, cellProperties } = this;
      const state = states.get(this)!;
      beforeOpen?.call(this, this, { row, col, prop, td, originalValue, cellProperties });
      if (!this.isOpened()) return;
      if (this.input?.matches(UNLABELLED_FIELD))
        suggestAttribute(this.input, 'aria-label', hot.kit.describeCell(row, col));
      const own = this as Pick<EditorFactoryOptions<this>, 'shortcuts' | 'shortcutsGroup'>;
      state.removeShortcuts = hot
        .getShortcutManager()
        .getContext('editor')
        .addShortcuts(
          (own.shortcuts ?? []).map((shortcut) => ({ ...shortcut, callback: (key) => shortcut.callback(this, key) })),
          { group: own.shortcutsGroup, preventDefault: false },
        );
      state.isOpening = true;
      state.box.show(this.position);
      afterOpen?.call(this, this, event);
    }

    override focus(): void {
      if (onFocus) onFocus.call(this, this);
      else (focusablesIn(this.container)[0] ?? this.container).focus({ preventScroll: true });
      const state = states.get(this)!;
      // Focus also comes back after a refusal, and that text is there to be mended.
      if (!state.isOpening) return;
      state.isOpening = false;
      // The character that opened the editor is about to be typed, and replaces the value.
      const focused = focusedElement(this.container) as HTMLTextAreaElement | null;
      if (!this.isInFullEditMode() && focused !== this.hot.kit.focusField) focused?.select?.();
    }

    close(): void {
      const state = states.get(this);
      state?.removeShortcuts?.();
      state?.box.hide();
      afterClose?.call(this, this);
    }

    override destroy(): void {
      destroy?.call(this, this);
    }

    // The callbacks whose names no method has. The grid itself calls the options, whatever is assigned over these.

    afterInit(): void {
      afterInit?.call(this, this);
    }

    beforeOpen(_editor: unknown, cell: EditedCell): void {
      beforeOpen?.call(this, this, cell);
    }

    afterOpen(_editor: unknown, event?: Event): void {
      afterOpen?.call(this, this, event);
    }

    onFocus(): void {
      onFocus?.call(this, this);
    }

    afterClose(): void {
      afterClose?.call(this, this);
    }

    render(): void {
      render?.call(this, this);
    }
  };
}
