export { DateEditor } from '../cell-types/date/date-editor.js';
export { TimeEditor } from '../cell-types/time/time.js';
export { CheckboxEditor } from '../cell-types/checkbox/checkbox.js';
export { AutocompleteEditor, DropdownEditor } from '../cell-types/lists/autocomplete-editor.js';
export { HandsontableEditor } from '../cell-types/lists/handsontable-editor.js';
export { MultiselectEditor } from '../cell-types/lists/multiselect.js';
export { NumericEditor } from '../cell-types/numeric/numeric.js';
export { PasswordEditor } from '../cell-types/password/password.js';
export { SelectEditor } from '../cell-types/select/select-editor.js';
export { BaseEditor } from '../cells/editors/base-editor.js';
export { TextEditor } from '../cells/editors/text-editor.js';
export { getEditor, getRegisteredEditorNames, hasEditor } from '../cells/registries.js';
export { registerEditor } from '../compat/statics/named-cells.js';
export { editorFactory } from '../cells/editors/factory.js';
export type {
  EditedCell,
  EditorFactoryOptions,
  EditorShortcut,
  ExtendedEditor,
  FactoryEditor,
} from '../cells/editors/factory-types.js';
