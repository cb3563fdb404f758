export { BaseEditor } from '../cells/editors/base-editor.js';
export { TextEditor } from '../cells/editors/text-editor.js';
export { getEditor, getRegisteredEditorNames, hasEditor, registerEditor } from '../cells/registries.js';
export { editorFactory } from '../cells/editors/factory.js';
export type {
  EditedCell,
  EditorFactoryOptions,
  EditorShortcut,
  FactoryEditor,
} from '../cells/editors/factory-types.js';
