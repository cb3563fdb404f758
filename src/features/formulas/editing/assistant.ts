import type { Sheet } from '../../../formulas/graph/sheet.js';
import { CellCoords, type Grid } from '../../../kit/index.js';
import type { TextField } from './caret.js';
import { Colours } from './colours.js';
import { Completion } from './completion.js';
import { Pointing } from './pointing.js';

/** Helps with a formula in a text field, for as long as that is being edited. It rests while the text is no formula. */
export class Assistant {
  readonly #completion: Completion;
  readonly #pointing: Pointing;
  readonly #life = new AbortController();

  constructor(hot: Grid, sheet: Sheet, field: TextField) {
    const { signal } = this.#life;
    const colours = new Colours(hot, sheet, field);
    const completion = (this.#completion = new Completion(hot, sheet, field));
    const pointing = (this.#pointing = new Pointing(hot, field));

    const onInput = (event: Event): void => {
      colours.update();
      completion.update((event as InputEvent).inputType !== 'insertReplacementText');
    };
    field.addEventListener('input', onInput, { signal });
    field.addEventListener('scroll', () => colours.followScroll(), { signal });
    for (const type of ['keyup', 'mouseup']) field.addEventListener(type, () => completion.update(false), { signal });

    // A press that points must not reach the selection, and its click must not sort a column or tick a box.
    let isPointing = false;
    const onMouse = (event: MouseEvent): void => {
      if (event.type === 'mousedown') {
        const cell = hot.kit.cellOf(event);
        isPointing = cell !== undefined && pointing.takesPress(event, new CellCoords(cell.row, cell.col));
      }
      if (!isPointing) return;
      event.preventDefault();
      event.stopPropagation();
    };
    for (const type of ['mousedown', 'click', 'dblclick'] as const) {
      hot.kit.frame.addEventListener(type, onMouse, { signal, capture: true });
    }

    const drawBoxes = (): void => colours.drawBoxes();
    hot.addHook('afterViewRender', drawBoxes);
    signal.addEventListener('abort', () => {
      hot.removeHook('afterViewRender', drawBoxes);
      colours.remove();
      completion.remove();
    });
    colours.update();
  }

  offerNames(): void {
    this.#completion.update(true);
  }

  /** `arrowsPoint` says that the arrow keys do not move the caret. */
  takesKey(event: KeyboardEvent, arrowsPoint: boolean): boolean {
    const isTaken = this.#completion.takesKey(event) || (arrowsPoint && this.#pointing.takesKey(event));
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  remove(): void {
    this.#life.abort();
  }
}
