import type { CellValue, EditorClass, EditorPosition, FactoryEditor } from '../../kit/index.js';
import { editorFactory, focusablesIn, isEqual } from '../../kit/index.js';
import type { Update } from './bindings.js';
import type { Stamp } from './compile.js';
import { controlsIn, readControls, writeControls } from './control.js';
import { emit } from './emit.js';

interface State {
  /** It lasts for one edit, so nothing that was typed for one record shows for the next. */
  update: Update | undefined;
  /** What the control held when it last agreed with the value. A control may round or refuse what it is given. */
  shown: CellValue;
}
type Editor = FactoryEditor<State>;

export const EDITOR_NAMES = 'value originalValue record row col prop config setValue finishEditing cancelEditing emit';

function takeInput(editor: Editor, event?: Event): void {
  const controls = controlsIn(editor.container);
  if (!controls.length || !editor.update) return;
  const value = readControls(controls, editor);
  if (event ? controls.some((control) => control === event.target) : !isEqual(value, editor.shown))
    editor.setValue(value);
}

function showValue(editor: Editor): void {
  const controls = controlsIn(editor.container);
  if (!controls.length) return;
  if (!isEqual(readControls(controls, editor), editor.value)) writeControls(controls, editor.value, editor);
  editor.shown = readControls(controls, editor);
}

export function editorOf(stamp: Stamp, position: EditorPosition): EditorClass {
  return editorFactory<State>({
    position,
    init(editor) {
      // Capturing, so that the template's own handlers see the new value.
      for (const type of ['input', 'change'])
        editor.container.addEventListener(
          type,
          (event) => editor.hot.kit.guardEditor(() => takeInput(editor, event)),
          true,
        );
    },
    render(editor) {
      if (!editor.isOpened()) return;
      const { hot, container, value, originalValue, row, col, prop, cellProperties } = editor;
      const record = hot.kit.records.at(hot.kit.rows.toSource(row));
      editor.update ??= stamp(
        container,
        (error) => hot.kit.report(error, { row: editor.row, col: editor.col }),
        (nodes) => container.replaceChildren(nodes),
      );
      editor.update({
        value,
        originalValue,
        record,
        row,
        col,
        prop,
        config: cellProperties.config,
        setValue: (next: CellValue) => editor.setValue(next),
        finishEditing: () => editor.finishEditing(),
        cancelEditing: () => editor.cancelChanges(),
        emit: (name: string, detail: unknown) => emit(hot, name, detail, { row: editor.row, col: editor.col, record }),
      });
      showValue(editor);
    },
    beforeOpen({ hot, container, row, col }) {
      const [control] = controlsIn(container);
      if (control && !control.labels?.length && !control.matches('[aria-label],[aria-labelledby]'))
        control.ariaLabel = hot.kit.describeCell(row, col);
    },
    onFocus({ container }) {
      const stops = focusablesIn(container);
      const controls = controlsIn(container);
      const wanted = [stops.find((stop) => stop.autofocus), controls.find((one) => one.checked), controls[0], stops[0]];
      for (const element of [...wanted, container]) {
        element?.focus({ preventScroll: true });
        if (container.contains((container.getRootNode() as Document).activeElement)) return;
      }
    },
    getValue(editor) {
      // A picker may have set the control's value without an event.
      takeInput(editor);
      return editor.value;
    },
    afterClose(editor) {
      editor.update = undefined;
    },
  });
}
