// Compiled by test/node/types.test.mjs. Each `@ts-expect-error` is a line that must fail to compile.
import Handsontable from 'hot-grid/base';
import { editorFactory, getEditor, type ExtendedEditor } from 'hot-grid/editors';

// The editor's type can be taken from the factory's own signature, and the methods may refer to it.
type EditorFor<Props, Methods> = Parameters<Parameters<typeof editorFactory<Props, Methods>>[0]['init']>[0];
type Props = { input: HTMLInputElement };
type Methods = { widthOf(editor: EditorFor<Props, Methods>): number };

const Field = editorFactory<Props, Methods>({
  init(editor) {
    editor.input.size = editor.widthOf(editor);
    editor.render(editor);
    editor.afterOpen(editor, new Event('click'));
  },
  widthOf(editor) {
    // @ts-expect-error The extracted type is no `any`.
    editor.inptu.remove();
    return editor.input.value.length;
  },
});

export function double(editor: ExtendedEditor<number>): void {
  editor.setValue(editor.getValue() * 2);
  // @ts-expect-error The value is a number.
  editor.setValue('two');
}
export const sizeOf = (editor: ExtendedEditor<Props>): number => editor.input.size;
export const anyValue = (editor: Handsontable.editors.ExtendedEditor): unknown => editor.value.anything;

// What the registry and the factory give can be extended with no method written.
export class FromAlias extends getEditor('text') {}
export class FromFactory extends Field {}

export const column: Handsontable.ColumnSettings = {
  renderer: Handsontable.NumericRenderer,
  editor: Handsontable.editors.NumericEditor,
  validator: Handsontable.NumericValidator,
};
// @ts-expect-error Text has no validator.
export const none = Handsontable.TextValidator;
