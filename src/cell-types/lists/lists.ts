import type { BuiltInType, CellValue, Grid } from '../../kit/index.js';
import { AutocompleteEditor, DropdownEditor } from './autocomplete-editor.js';
import { HandsontableEditor } from './handsontable-editor.js';
import { listToText, MultiselectEditor, parseList } from './multiselect.js';
import { keyOf, labelOf } from './options.js';
import { autocompleteRenderer, labelsOf } from './renderer.js';
import { autocompleteValidator } from './validator.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** Whether only the options of `source` are valid. @default true for `dropdown` and `multiselect` */
    strict?: boolean;
    /** Whether typing hides the options that do not match. @default false for `dropdown`, else true */
    filter?: boolean;
    /** Whether typed text must match the case of an option. @default false */
    filteringCaseSensitive?: boolean;
    /** Whether options keep the order of `source`, or are sorted by label. @default true */
    sortByRelevance?: boolean;
    /** How many options show before the list scrolls. @default 10 */
    visibleRows?: number;
    /** Whether the list is as wide as the cell, or as its longest label. @default true */
    trimDropdown?: boolean;
    /** Settings of the nested grid of a `handsontable` cell. `getValue` names or works out what a row stores. */
    handsontable?: GridSettings & { getValue?: string | number | ((this: Grid) => CellValue) };
  }
}

/** Free text, with suggestions. */
export const AutocompleteCellType: BuiltInType<typeof AutocompleteEditor> = {
  CELL_TYPE: 'autocomplete',
  renderer: autocompleteRenderer,
  editor: AutocompleteEditor,
  validator: autocompleteValidator,
  valueParser: keyOf,
  valueToText: labelOf,
  valueToShownText: (value, cell) => labelsOf(value, cell).join(', '),
};

/** One option of a list. */
export const DropdownCellType: BuiltInType<typeof DropdownEditor> = {
  ...AutocompleteCellType,
  CELL_TYPE: 'dropdown',
  editor: DropdownEditor,
  strict: true,
  filter: false,
};

/** Any number of options, stored as an array of keys. */
export const MultiselectCellType: BuiltInType<typeof MultiselectEditor> = {
  ...AutocompleteCellType,
  CELL_TYPE: 'multiselect',
  editor: MultiselectEditor,
  valueParser: parseList,
  valueToText: listToText,
  strict: true,
};

/** A value picked from a nested grid. */
export const HandsontableCellType: BuiltInType<typeof HandsontableEditor> = {
  ...AutocompleteCellType,
  CELL_TYPE: 'handsontable',
  editor: HandsontableEditor,
};
