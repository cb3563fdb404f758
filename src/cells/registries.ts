import type {
  CellType,
  Editor,
  EditorClass,
  Renderer,
  RendererFunction,
  Validator,
  ValidatorFunction,
} from '../api/cells.js';
import type { ProvidedGrid as Grid } from '../api/provided.js';
import type { CellProperties, CellSettings } from '../api/settings.js';
import type { TypeSource } from '../model/settings/cascade.js';
import { warnOfOtherCopy } from '../model/basics/copies.js';
import { badValue } from '../model/basics/errors.js';
import { passesPattern } from '../model/writing/validation.js';
import { BaseEditor, type CompleteEditor } from './editors/base-editor.js';
import { TextEditor } from './editors/text-editor.js';
import { FormRegistry, Registry, registryVersion } from './registry.js';
import { baseRenderer } from './renderers/base-renderer.js';
import { textRenderer } from './renderers/text-renderer.js';

// Every entry point that can register anything loads this file.
warnOfOtherCopy();

const renderers = new FormRegistry<Renderer, RendererFunction>(
  'renderer',
  'an alias, a function, a template or an element',
);
const editors = new FormRegistry<Editor, EditorClass>('editor', 'an alias, a class, a template, an element or false');
const validators = new Registry<ValidatorFunction | RegExp>('validator');
const cellTypes = new Registry<CellType>('cell type');

/** Gives a renderer an alias. A built-in one can be replaced too. */
export function registerRenderer(name: string, renderer: Renderer): void {
  renderers.set(name, renderers.resolve(renderer, `the renderer "${name}"`));
}

/** The renderer with this alias, or in this form, as a function. */
export function getRenderer(renderer: Renderer): RendererFunction {
  return renderers.resolve(renderer);
}

export const hasRenderer = (name: string): boolean => renderers.has(name);
export const getRegisteredRendererNames = (): string[] => renderers.names;

/** Teaches every grid a new form of renderer. `adapt` returns `undefined` for what is not of that form. */
export function registerRendererForm(adapt: (form: unknown) => RendererFunction | undefined): void {
  renderers.addForm(adapt);
}

/** Gives an editor an alias. A built-in one can be replaced too. */
export function registerEditor(name: string, editor: Editor): void {
  editors.set(name, editors.resolve(editor, `the editor "${name}"`));
}

/** The editor with this alias, or in this form, as a class. */
export function getEditor(editor: Editor): new (hot: Grid) => CompleteEditor {
  return editors.resolve(editor);
}

export const hasEditor = (name: string): boolean => editors.has(name);
export const getRegisteredEditorNames = (): string[] => editors.names;

/** Teaches every grid a new form of editor. `adapt` returns `undefined` for what is not of that form. */
export function registerEditorForm(adapt: (form: unknown) => EditorClass | undefined): void {
  editors.addForm(adapt);
}

function resolveValidator(validator: Validator, setting = 'validator'): ValidatorFunction | RegExp {
  if (typeof validator === 'string') return validators.get(validator, setting);
  if (typeof validator === 'function' || typeof validator?.test === 'function') return validator;
  throw badValue(setting, validator, 'an alias, a function or a RegExp');
}

/** Gives a validator an alias. A built-in one can be replaced too. */
export function registerValidator(name: string, validator: Validator): void {
  validators.set(name, resolveValidator(validator, `the validator "${name}"`));
}

/** The validator with this alias. One that was registered as a RegExp comes back as a function too. */
export function getValidator(name: Validator): ValidatorFunction {
  const validator = resolveValidator(name);
  return typeof validator === 'function' ? validator : (value, callback) => callback(passesPattern(value, validator));
}

export const hasValidator = (name: string): boolean => validators.has(name);
export const getRegisteredValidatorNames = (): string[] => validators.names;

/** Names a set of cell settings. Its renderer, editor and validator get that name as their alias. */
export function registerCellType(name: string, type: CellType): void;
export function registerCellType(type: CellType & { CELL_TYPE: string }): void;
export function registerCellType(nameOrType: string | CellType, given?: CellType): void {
  const [name, type] =
    typeof nameOrType === 'string' ? [nameOrType, given] : [nameOrType?.CELL_TYPE as string, nameOrType];
  if (typeof type !== 'object' || !type) throw badValue(`the cell type "${name}"`, type, 'an object');
  // An alias stays an alias, to be looked up when it is used.
  if (type.renderer && typeof type.renderer !== 'string') registerRenderer(name, type.renderer);
  if (type.editor && typeof type.editor !== 'string') registerEditor(name, type.editor);
  if (type.validator && typeof type.validator !== 'string') registerValidator(name, type.validator);
  cellTypes.set(name, type);
}

export const getCellType = (name: string): CellType => cellTypes.get(name);
export const hasCellType = (name: string): boolean => cellTypes.has(name);
export const getRegisteredCellTypeNames = (): string[] => cellTypes.names;

/** Plain text: the type of every cell that is given no other. */
export const TextCellType = { CELL_TYPE: 'text', renderer: textRenderer, editor: TextEditor } satisfies CellType;

registerRenderer('base', baseRenderer);
registerEditor('base', BaseEditor as unknown as EditorClass);
registerCellType(TextCellType);

/** @internal */
export const registeredTypes: TypeSource = {
  version: registryVersion,
  settingsOf(name) {
    const { type: parent, ...settings } = cellTypes.get(name, 'type');
    if (settings.renderer && typeof settings.renderer !== 'string') settings.renderer = renderers.get(name);
    if (settings.editor && typeof settings.editor !== 'string') settings.editor = editors.get(name);
    if (settings.validator && typeof settings.validator !== 'string') settings.validator = validators.get(name);
    // Features go by `CELL_TYPE` and not by `type`, since a type that is built on another inherits it.
    return { CELL_TYPE: name, ...(parent && parent !== name && this.settingsOf(parent)), ...settings };
  },
};

/** The renderer that settings name, as a function. `setting` is the name that an error gives it. */
export function rendererOf({ renderer, rendererAliases }: CellSettings, setting = 'renderer'): RendererFunction {
  return renderers.resolve(renderer || 'text', setting, rendererAliases);
}

/** @internal */
export function editorOf({ editor, editorAliases }: CellProperties): EditorClass | false {
  return editor !== false && editor !== null && editors.resolve(editor ?? 'text', 'editor', editorAliases);
}

/** @internal */
export function validatorOf({ validator }: CellProperties): ValidatorFunction | RegExp | undefined {
  return validator ? resolveValidator(validator) : undefined;
}

/** @internal Throws unless all that `settings` names exists. `path` leads to them, as in `columns[2].`. */
export function checkCellSettings(settings: CellSettings, path: string, grid: CellSettings): void {
  const { type, renderer, editor, validator } = settings;
  if (type != null) cellTypes.get(type, `${path}type`);
  if (renderer) renderers.resolve(renderer, `${path}renderer`, grid.rendererAliases);
  if (editor) editors.resolve(editor, `${path}editor`, grid.editorAliases);
  if (validator) resolveValidator(validator, `${path}validator`);
}
