import { BasePlugin, type CellValue } from '../../kit/index.js';
import type { ClipboardRange } from './clipboard.js';
import { copyTo } from './copy.js';
import { pasteFrom, pasteText } from './paste.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Copy, cut and paste. A paste overwrites, unless `pasteMode` shifts what is there. @default true */
    copyPaste?: boolean | { pasteMode?: 'overwrite' | 'shift_down' | 'shift_right' };
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Cells are about to be copied. `data` is their text, and may be changed. */
    beforeCopy: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Cells were copied. */
    afterCopy: (data: CellValue[][], ranges: ClipboardRange[]) => void;
    /** Cells are about to be cut. */
    beforeCut: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Cells were cut. */
    afterCut: (data: CellValue[][], ranges: ClipboardRange[]) => void;
    /** Text is about to be pasted into the selection. `data` may be changed. */
    beforePaste: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Text was pasted. */
    afterPaste: (data: CellValue[][], ranges: ClipboardRange[]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    copyPaste: CopyPaste;
  }
}

/** The clipboard. It acts only on events from the grid's own focus field, so an editor keeps the browser's. */
export class CopyPaste extends BasePlugin {
  static readonly PLUGIN_KEY = 'copyPaste';

  override isEnabled(): boolean {
    return this.hot.getSettings().copyPaste !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    const listen = (type: string, handle: (clipboard: DataTransfer) => void): void => {
      const listener = (event: Event): void => {
        const { clipboardData } = event as ClipboardEvent;
        if (kit.isEditing || !(this.hot.getSelected() || type === 'paste')) return;
        event.preventDefault();
        try {
          if (clipboardData) handle(clipboardData);
        } catch (error) {
          kit.report(error);
        }
      };
      kit.focusField.addEventListener(type, listener, { signal: this.signal });
    };
    listen('copy', (clipboard) => copyTo(this.hot, clipboard, 'Copy'));
    listen('cut', (clipboard) => copyTo(this.hot, clipboard, 'Cut'));
    listen('paste', (clipboard) => pasteFrom(this.hot, clipboard));
    // Safari allows copying from an empty field only if these are cancelled.
    for (const type of ['beforecopy', 'beforecut']) listen(type, () => {});
  }

  /** Copies the selection. Browsers allow it only in answer to a click or a key. */
  copy(): void {
    this.hot.listen();
    this.hot.rootDocument.execCommand('copy');
  }

  /** As `copy`, and empties the cells. */
  cut(): void {
    this.hot.listen();
    this.hot.rootDocument.execCommand('cut');
  }

  /** Pastes tab-separated text, or else an HTML table, into the selection. */
  paste(text = '', html = ''): void {
    pasteText(this.hot, text, html);
  }
}
