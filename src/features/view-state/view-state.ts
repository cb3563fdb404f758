import { BasePlugin, type GridState } from '../../kit/index.js';
import { capture } from './capture.js';
import { readState } from './check.js';
import { restore } from './restore.js';

declare module '../../api/settings.js' {
  interface ColumnSettings {
    /** What a saved state knows the column by. @default its `data` */
    id?: string;
  }
}

/** Answers `hot.getState()` and `hot.setState()`. It has no setting, and does nothing until it is asked. */
export class ViewState extends BasePlugin {
  static readonly PLUGIN_KEY = 'viewState';
  static override PLUGIN_PRIORITY = 950;
  /** A state that was given before the grid had its columns or its features. */
  #waiting: GridState | undefined;
  #stopWaiting: (() => void) | undefined;

  /** @internal */
  get(): GridState {
    return structuredClone(this.#waiting) ?? capture(this.hot);
  }

  /** @internal */
  set(given: GridState): void {
    this.#waiting = { ...this.#waiting, ...readState(given) };
    this.#restoreIfReady();
  }

  #restoreIfReady(): void {
    const { hot } = this;
    const { cols, features } = hot.kit;
    const state = this.#waiting;
    this.#stopWaiting?.();
    if (!state || hot.isDestroyed) return;
    const tryAgain = (after: Promise<void>): void => {
      after.then(() => this.#restoreIfReady()).catch((error: unknown) => hot.kit.report(error));
    };
    if (features.isLoading) return tryAgain(features.ready);
    if (!cols.count) {
      // The data that brings the columns is not in yet when the axis tells of them.
      this.#stopWaiting = cols.onChange(() => tryAgain(Promise.resolve()));
      return;
    }
    this.#waiting = undefined;
    restore(hot, state);
  }
}
