import type { UndoRedo } from '../../features/undo-redo/undo-redo.js';
import { SelectingMethods } from './selecting.js';

/** Short ways to the `undoRedo` plugin. Without it there is nothing to undo. */
export class HistoryMethods extends SelectingMethods {
  /** Takes back the last edit, paste, fill, insertion, removal or move. */
  undo(): void {
    this.history()?.undo();
  }

  /** Does again what was last undone. */
  redo(): void {
    this.history()?.redo();
  }

  /** Whether there is a step to undo. */
  isUndoAvailable(): boolean {
    return this.history()?.isUndoAvailable() ?? false;
  }

  /** Whether there is a step to do again. */
  isRedoAvailable(): boolean {
    return this.history()?.isRedoAvailable() ?? false;
  }

  /** Forgets the history. */
  clearUndo(): void {
    this.history()?.clear();
  }

  private history(): UndoRedo | undefined {
    return this.getPlugin<UndoRedo>('undoRedo');
  }
}
