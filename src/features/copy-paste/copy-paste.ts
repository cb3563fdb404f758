import { BasePlugin, type CellValue } from '../../kit/index.js';
import { flavoursOf, type ClipboardRange } from './clipboard.js';
import { copySelection } from './copy.js';
import { pasteFrom } from './paste.js';
import { readClipboard, rememberCopy, writeClipboard } from './system-clipboard.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Copy, cut and paste. A paste overwrites, unless `pasteMode` shifts what is there. @default true */
    copyPaste?: boolean | { pasteMode?: 'overwrite' | 'shift_down' | 'shift_right' };
  }
  interface CellSettings {
    /** Makes a paste pass over this cell's row, and go on in the next. The paste's first column decides. @default false */
    skipRowOnPaste?: boolean;
    /** Makes a paste pass over this cell's column, and go on in the next. The paste's first row decides. @default false */
    skipColumnOnPaste?: boolean;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The selection is about to be copied or cut. It may return other ranges, which share their rows or their columns. */
    modifyCopyableRange: (ranges: ClipboardRange[]) => ClipboardRange[] | void;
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
  static override PLUGIN_PRIORITY = 90;
  /** Whether the browser has raised the event that `copy` or `cut` asked for. */
  #wasAsked = false;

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
    listen('copy', (clipboard) => this.#copyTo(clipboard, 'Copy'));
    listen('cut', (clipboard) => this.#copyTo(clipboard, 'Cut'));
    listen('paste', (clipboard) => pasteFrom(this.hot, clipboard));
    // Safari allows copying from an empty field only if these are cancelled.
    for (const type of ['beforecopy', 'beforecut']) listen(type, () => {});
  }

  /** Copies the selection. Browsers allow it only in answer to a click, a tap or a key. */
  copy(): void {
    this.#command('Copy');
  }

  /** As `copy`, and empties the cells. */
  cut(): void {
    this.#command('Cut');
  }

  /** Pastes tab-separated text or an HTML table into the selection. */
  paste(text = '', html = ''): void {
    pasteFrom(this.hot, flavoursOf({ 'text/plain': text, 'text/html': html }));
  }

  /**
   * Pastes what is on the clipboard, for a button or a menu. The browser may ask the person first. Where it cannot or may
   * not read the clipboard, the page's last copy from a grid is pasted. It rejects if there is none.
   */
  async pasteFromClipboard(): Promise<void> {
    const { hot } = this;
    const clipboard = await readClipboard(hot.rootWindow);
    if (hot.isDestroyed) return;
    if (!clipboard) throw new Error(hot.kit.phrase('The browser does not let this page read the clipboard.'));
    pasteFrom(hot, clipboard);
  }

  #copyTo(clipboard: DataTransfer, name: 'Copy' | 'Cut'): void {
    this.#wasAsked = true;
    copySelection(this.hot, name, (flavours) => {
      for (const [type, text] of Object.entries(flavours)) clipboard.setData(type, text);
      rememberCopy(flavours);
    });
  }

  #command(name: 'Copy' | 'Cut'): void {
    const { hot } = this;
    this.#wasAsked = false;
    hot.listen();
    hot.rootDocument.execCommand(name.toLowerCase());
    // Safari on a phone raises no event while no text is selected.
    const { userActivation, clipboard } = hot.rootWindow.navigator;
    const mayWrite = userActivation?.isActive && clipboard !== undefined;
    if (this.#wasAsked || !mayWrite || !this.enabled || hot.kit.isEditing || !hot.getSelected()) return;
    copySelection(hot, name, (flavours) => {
      rememberCopy(flavours);
      writeClipboard(hot.rootWindow, flavours).catch((error: unknown) => hot.isDestroyed || hot.kit.report(error));
    });
  }
}
