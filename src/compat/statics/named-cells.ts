// The public way to register a renderer, an editor or a validator, which may carry its alias as Handsontable's do.
import * as registries from '../../cells/registries.js';
import { badValue } from '../../kit/index.js';
import type { Editor, EditorClass, Renderer, RendererFunction, Validator, ValidatorFunction } from '../../kit/index.js';

/** The types of list share one renderer and one validator, which can carry only the name `autocomplete`. */
const OTHER_LISTS = ['dropdown', 'handsontable', 'multiselect'];

function register<Cell>(
  key: string,
  set: (name: string, cell: Cell) => void,
  first: string | Cell,
  second: Cell | undefined,
  has?: (name: string) => boolean,
): void {
  if (typeof first !== 'function' || second !== undefined) return set(first as string, second as Cell);
  // An inherited name would make a subclass replace its parent in every grid.
  const name: unknown = Object.hasOwn(first, key) ? Reflect.get(first, key) : undefined;
  if (typeof name !== 'string')
    throw badValue(`${first.name || 'the function'}.${key}`, name, 'its alias, or pass one first');
  set(name, first);
  if (has && name === 'autocomplete') for (const other of OTHER_LISTS) if (!has(other)) set(other, first);
}

/** Gives a renderer an alias: `name`, or else its `RENDERER_TYPE`. A built-in one can be replaced too. */
export function registerRenderer(name: string, renderer: Renderer): void;
export function registerRenderer(renderer: RendererFunction): void;
export function registerRenderer(first: Renderer, second?: Renderer): void {
  register('RENDERER_TYPE', registries.registerRenderer, first, second, registries.hasRenderer);
}

/** Gives an editor an alias: `name`, or else its `EDITOR_TYPE`. A built-in one can be replaced too. */
export function registerEditor(name: string, editor: Editor): void;
export function registerEditor(editor: EditorClass): void;
export function registerEditor(first: Editor, second?: Editor): void {
  register('EDITOR_TYPE', registries.registerEditor, first, second);
}

/** Gives a validator an alias: `name`, or else its `VALIDATOR_TYPE`. A built-in one can be replaced too. */
export function registerValidator(name: string, validator: Validator): void;
export function registerValidator(validator: ValidatorFunction): void;
export function registerValidator(first: Validator, second?: Validator): void {
  register('VALIDATOR_TYPE', registries.registerValidator, first, second, registries.hasValidator);
}
