import type { EditSession } from '../cells/editors/session.js';
import type { Selection } from '../model/selection/selection.js';
import type { Sheet } from '../model/sheet.js';
import type { Writer } from '../model/writing/writer.js';
import type { View } from '../view/view.js';
import type { Focus } from './focus.js';
import type { ShortcutManager } from './shortcuts.js';

/** What keys and the pointer act on. */
export interface InputParts {
  sheet: Sheet;
  selection: Selection;
  writer: Writer;
  view: View;
  session: EditSession;
  focus: Focus;
  shortcuts: ShortcutManager;
}
