import type { CellCoords } from '../model/selection/range.js';
import type { Selection } from '../model/selection/selection.js';
import type { Sheet } from '../model/sheet.js';
import type { Writer } from '../model/writing/writer.js';
import type { View } from '../view/view.js';
import type { Focus } from './focus.js';
import type { ShortcutManager } from './shortcuts.js';

/** What keys and the pointer ask of the edit session, in `cells/editors/session.ts`. */
export interface Editing {
  readonly editor: { enableFullEditMode(): void } | undefined;
  readonly canEdit: boolean;
  readonly hasOwnEditor: boolean;
  readonly isOpen: boolean;
  readonly isQuickEdit: boolean;
  readonly isWaiting: boolean;
  onOpen: (signal: AbortSignal) => void;
  beforeLeave: () => void;
  open(opening: { event?: Event; typed?: boolean; needsConsent?: boolean }): void;
  leave(then?: () => void, fillsAll?: boolean): boolean;
  cancel(): void;
  reveal(): void;
  guard(work: () => void): void;
  isAt(cell: CellCoords): boolean;
  owns(event: Event): boolean;
}

/** What keys and the pointer act on. */
export interface InputParts<Session extends Editing = Editing> {
  sheet: Sheet;
  selection: Selection;
  writer: Writer;
  view: View;
  session: Session;
  focus: Focus;
  shortcuts: ShortcutManager;
}
