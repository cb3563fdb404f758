// `Handsontable.NumericRenderer` and its like: the built-ins, straight on the constructor.
import type { CellType, RendererFunction, ValidatorFunction } from '../../kit/index.js';
import { cellTypes, editors, renderers, validators, type TypeName, type Validated } from './catalogues.js';
import { lendGetter } from '../editors/lend.js';
import { OverriddenMethods } from '../grid/overrides.js';

type Editors = typeof import('../../entries/editors.js');

const VALIDATED: Validated[] = ['Autocomplete', 'Date', 'Dropdown', 'Numeric', 'Time'];
const TYPE_NAMES: TypeName[] = [...VALIDATED, 'Checkbox', 'Handsontable', 'Password', 'Select', 'Text'];

/** Each name is looked up when it is read, and so exists once its type is registered. */
export class ShortNamed extends OverriddenMethods {
  declare static AutocompleteRenderer: RendererFunction;
  declare static BaseRenderer: RendererFunction;
  declare static CheckboxRenderer: RendererFunction;
  declare static DateRenderer: RendererFunction;
  declare static DropdownRenderer: RendererFunction;
  declare static HandsontableRenderer: RendererFunction;
  declare static HtmlRenderer: RendererFunction;
  declare static NumericRenderer: RendererFunction;
  declare static PasswordRenderer: RendererFunction;
  declare static SelectRenderer: RendererFunction;
  declare static TextRenderer: RendererFunction;
  declare static TimeRenderer: RendererFunction;

  declare static AutocompleteEditor: Editors['AutocompleteEditor'];
  declare static BaseEditor: Editors['BaseEditor'];
  declare static CheckboxEditor: Editors['CheckboxEditor'];
  declare static DateEditor: Editors['DateEditor'];
  declare static DropdownEditor: Editors['DropdownEditor'];
  declare static HandsontableEditor: Editors['HandsontableEditor'];
  declare static NumericEditor: Editors['NumericEditor'];
  declare static PasswordEditor: Editors['PasswordEditor'];
  declare static SelectEditor: Editors['SelectEditor'];
  declare static TextEditor: Editors['TextEditor'];
  declare static TimeEditor: Editors['TimeEditor'];

  declare static AutocompleteValidator: ValidatorFunction;
  declare static DateValidator: ValidatorFunction;
  declare static DropdownValidator: ValidatorFunction;
  declare static NumericValidator: ValidatorFunction;
  declare static TimeValidator: ValidatorFunction;

  declare static AutocompleteCell: CellType;
  declare static CheckboxCell: CellType;
  declare static DateCell: CellType;
  declare static DropdownCell: CellType;
  declare static HandsontableCell: CellType;
  declare static NumericCell: CellType;
  declare static PasswordCell: CellType;
  declare static SelectCell: CellType;
  declare static TextCell: CellType;
  declare static TimeCell: CellType;

  static {
    const forward = (names: string[], suffix: string, catalogue: Record<string, unknown>): void => {
      for (const name of names) lendGetter(this, name + suffix, () => catalogue[name + suffix]);
    };
    forward([...TYPE_NAMES, 'Base', 'Html'], 'Renderer', renderers);
    forward([...TYPE_NAMES, 'Base'], 'Editor', editors);
    forward(VALIDATED, 'Validator', validators);
    for (const name of TYPE_NAMES) lendGetter(this, `${name}Cell`, () => cellTypes[name.toLowerCase()]);
  }
}
