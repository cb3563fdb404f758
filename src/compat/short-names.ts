// `Handsontable.NumericRenderer` and its like: the built-ins, straight on the constructor.
import type { CellType, RendererFunction, ValidatorFunction } from '../kit/index.js';
import { cellTypes, editors, renderers, validators, type TypeName, type Validated } from './catalogues.js';
import { lendGetter } from './lend.js';
import { OldManners } from './old-manners.js';

type ShortNames = Record<`${TypeName | 'Base' | 'Html'}Renderer`, RendererFunction> &
  Record<`${Validated}Validator`, ValidatorFunction> &
  Record<`${TypeName}Cell`, CellType> &
  Pick<typeof editors, `${TypeName | 'Base'}Editor`>;

const VALIDATED: Validated[] = ['Autocomplete', 'Date', 'Dropdown', 'Numeric', 'Time'];
const TYPE_NAMES: TypeName[] = [...VALIDATED, 'Checkbox', 'Handsontable', 'Password', 'Select', 'Text'];

/** Each name is looked up when it is read, and so exists once its type is registered. */
function withShortNames<Class extends object>(Class: Class): Class & ShortNames {
  const forward = (names: string[], suffix: string, catalogue: Record<string, unknown>): void => {
    for (const name of names) lendGetter(Class, name + suffix, () => catalogue[name + suffix]);
  };
  forward([...TYPE_NAMES, 'Base', 'Html'], 'Renderer', renderers);
  forward([...TYPE_NAMES, 'Base'], 'Editor', editors);
  forward(VALIDATED, 'Validator', validators);
  for (const name of TYPE_NAMES) lendGetter(Class, `${name}Cell`, () => cellTypes[name.toLowerCase()]);
  return Class as Class & ShortNames;
}

export const ShortNamed: typeof OldManners & ShortNames = withShortNames(OldManners);
