export { BaseEditor } from '../cells/editors/base-editor.js';
export { TextEditor } from '../cells/editors/text-editor.js';
export { getEditor, getRegisteredEditorNames, hasEditor, registerEditor } from '../cells/registries.js';
