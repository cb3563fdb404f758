// `Handsontable.renderers` and its like. They look built-ins up by name, so that `base` bundles none of them.
import { getCellType, getEditor, getRenderer, getValidator } from '../../cells/registries.js';
import { hasCellType, hasEditor, hasRenderer, hasValidator, registerCellType } from '../../cells/registries.js';
import { baseRenderer } from '../../cells/renderers/base-renderer.js';
import { getPlugin, hasPlugin } from '../../grid/plugin.js';
import { BaseEditor, BasePlugin, editorFactory, registerPlugin, rendererFactory } from '../../kit/index.js';
import type { CellType, CellValue, RendererFunction, ValidatorFunction } from '../../kit/index.js';
import { isPlainObject } from '../../model/basics/values.js';
import { registerEditor, registerRenderer, registerValidator } from './named-cells.js';

export type Validated = 'Autocomplete' | 'Date' | 'Dropdown' | 'Numeric' | 'Time';
export type TypeName = Validated | 'Checkbox' | 'Handsontable' | 'Password' | 'Select' | 'Text';

/** Open to assignment, as in `Handsontable.editors.ColourEditor = ColourEditor`. */
type Catalogue<Members, BuiltIns> = Members & BuiltIns & Record<string, CellValue>;

interface Source<BuiltIns> {
  /** With `Renderer`, the key `NumericRenderer` stands for the alias `numeric`. */
  suffix: string;
  has(alias: string): boolean;
  get(alias: string): BuiltIns[keyof BuiltIns];
  /** Hears of what is assigned. */
  onAssign?(key: string, value: CellValue): void;
}

function catalogue<Members extends object, BuiltIns>(
  members: Members,
  { suffix, has, get, onAssign }: Source<BuiltIns>,
): Catalogue<Members, BuiltIns> {
  const aliasOf = (key: string | symbol): string | undefined => {
    if (typeof key !== 'string' || key in members || !key.endsWith(suffix)) return undefined;
    const name = key.slice(0, key.length - suffix.length);
    return [name, name.charAt(0).toLowerCase() + name.slice(1)].find(has);
  };
  return new Proxy(members, {
    has: (_, key) => key in members || aliasOf(key) !== undefined,
    get(_, key) {
      const alias = aliasOf(key);
      return alias ? get(alias) : Reflect.get(members, key);
    },
    set(_, key, value) {
      if (typeof key === 'string') onAssign?.(key, value);
      return Reflect.set(members, key, value);
    },
  }) as Catalogue<Members, BuiltIns>;
}

/** A type's own part comes before its alias, since what takes over the alias often calls the original by its name. */
function original<Part>(part: 'renderer' | 'editor' | 'validator', get: (alias: string) => Part) {
  return (alias: string): Part => {
    const own = hasCellType(alias) ? getCellType(alias)[part] : undefined;
    return typeof own === 'function' ? (own as Part) : get(alias);
  };
}

export const renderers = catalogue(
  { getRenderer, registerRenderer, rendererFactory, BaseRenderer: baseRenderer, cellDecorator: baseRenderer },
  { suffix: 'Renderer', has: hasRenderer, get: original('renderer', getRenderer) } as Source<
    Record<`${TypeName | 'Html'}Renderer`, RendererFunction>
  >,
);

export const editors = catalogue({ getEditor, registerEditor, editorFactory, BaseEditor }, {
  suffix: 'Editor',
  has: hasEditor,
  get: original('editor', getEditor),
} as Source<Pick<typeof import('../../entries/editors.js'), `${TypeName}Editor`>>);

export const validators = catalogue({ getValidator, registerValidator }, {
  suffix: 'Validator',
  has: hasValidator,
  get: original('validator', getValidator),
} as Source<Record<`${Validated}Validator`, ValidatorFunction>>);

export const cellTypes = catalogue({ getCellType, registerCellType }, {
  suffix: '',
  has: hasCellType,
  get: getCellType,
  // Before there was a `registerCellType`, this was the way to add a type.
  onAssign: (name, type) => isPlainObject(type) && registerCellType(name, type),
} as Source<Record<Lowercase<TypeName>, CellType>>);

export const plugins = catalogue({ getPlugin, registerPlugin, BasePlugin }, {
  suffix: '',
  has: hasPlugin,
  get: getPlugin,
} as Source<Record<string, CellValue>>);
