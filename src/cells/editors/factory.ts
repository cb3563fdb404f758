/* eslint-disable @typescript-eslint/no-explicit-any -- What the author has not typed is theirs to use freely. */
import type { CellValue } from '../../api/data.js';
import { focusablesIn, focusedElement, setAttribute } from '../../dom/elements.js';
import type { Grid } from '../../grid/grid.js';
import { badValue } from '../../model/errors.js';
import { copyOf } from '../../model/values.js';
import { BaseEditor } from './base-editor.js';
import { EditorBox, type EditorPosition } from './editor-box.js';
import type { EditorFactoryOptions, FactoryEditor, InferredMembers, OtherKeys } from './factory-types.js';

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
  options: EditorFactoryOptions<
    NoInfer<FactoryEditor<Props, Methods & InferredMembers<Keys, Given>, Value, Config>>,
    Value,
    Config
  > &
    NoInfer<Partial<Props> & Methods> &
    OtherKeys<NoInfer<FactoryEditor<Props, Methods & InferredMembers<Keys, Given>, Value, Config>>, Keys, Given>,
): new (hot: Grid) => BaseEditor & FactoryEditor<Props, Methods & InferredMembers<Keys, Given>, Value, Config>;

export function editorFactory(options: EditorFactoryOptions<any>): unknown {
  checkOptions(options);
  const { init, afterInit, beforeOpen, afterOpen, onFocus, afterClose, destroy, getValue, setValue, render, ...rest } =
    options;
  const { position = 'container', config, shortcuts = [], shortcutsGroup = 'customEditor', ...members } = rest;

  // Kept off the instance, where any name may be one of the author's own.
  const states = new WeakMap<
    object,
    { box: EditorBox; removeShortcuts?: () => void; isLabelled: boolean; isOpening?: boolean }
  >();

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
        init?.(this);
        if (this.input && !container.contains(this.input)) container.append(this.input);
        const isLabelled =
          !this.input?.matches('input,select,textarea') || this.input.matches('[aria-label],[aria-labelledby]');
        states.set(this, { box, isLabelled });
        afterInit?.(this);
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
      return getValue ? getValue(this) : this.value;
    }

    setValue(value: CellValue): void {
      if (setValue) setValue(this, value);
      else this.value = value;
      render?.(this);
    }

    open(event?: Event): void {
      const { hot, row, col, prop, TD: td, originalValue, cellProperties } = this;
      const state = states.get(this)!;
      beforeOpen?.(this, { row, col, prop, td, originalValue, cellProperties });
      if (!this.isOpened()) return;
      if (!state.isLabelled && this.input) setAttribute(this.input, 'aria-label', hot.kit.describeCell(row, col));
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
      afterOpen?.(this, event);
    }

    override focus(): void {
      if (onFocus) onFocus(this);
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
      afterClose?.(this);
    }

    override destroy(): void {
      destroy?.(this);
    }
  };
}
