import type { RendererFunction } from '../api/cells.js';
import type { CellValue } from '../api/data.js';
import type { CellProperties, CellSettings } from '../api/settings.js';
import { slotRendererOf, type SlotName } from '../cells/slots.js';
import { setText } from '../dom/elements.js';
import { messageOf } from '../model/basics/errors.js';
import type { Sheet } from '../model/sheet.js';
import type { Contents } from '../view/table/contents.js';

/** What a slot's renderer is given. */
export interface SlotDrawing {
  /** The settings of the cell that the part is about. Its indexes and its record are the renderer's too. */
  cell: CellProperties;
  value?: CellValue;
  /** The slot's own names. A template sees them as they are, and other forms as `rendererProps`. */
  scope?: Record<string, unknown>;
}

/** The parts of a grid that an app can draw with any form of renderer, such as a group's label. It is `hot.kit.slots`. */
export class Slots {
  readonly #sheet: Sheet;
  readonly #contents: () => Contents;

  /** @internal */
  constructor(sheet: Sheet, contents: () => Contents) {
    this.#sheet = sheet;
    this.#contents = contents;
  }

  /**
   * The app's renderer for a slot, by the grid's settings or a column's. To fill a cell with it, make it that cell's
   * `renderer`, and the slot's names its `rendererProps`.
   */
  renderer(slot: SlotName, settings: CellSettings = this.#sheet.settings): RendererFunction | undefined {
    return slotRendererOf(slot, settings);
  }

  /** Runs a renderer in an element that is no cell. One that throws is reported, and marks that element. */
  draw(renderer: RendererFunction, place: HTMLElement, { cell, value = null, scope }: SlotDrawing): void {
    const properties = Object.create(cell) as CellProperties;
    properties.rendererProps = { ...cell.rendererProps, ...scope };
    const { instance, visualRow, visualCol, prop } = cell;
    if (place.classList.contains('htError')) this.release(place);
    try {
      renderer(instance, place as HTMLTableCellElement, visualRow, visualCol, prop, value, properties);
      this.#contents().sweep(place);
    } catch (error) {
      this.release(place);
      place.classList.add('htError');
      place.title = messageOf(error);
      setText(place, this.#sheet.phrase('#ERROR'));
      this.#sheet.report(error, { row: visualRow, col: visualCol });
    }
  }

  /** Empties an element that `draw` filled, and ends the life of its content. */
  release(place: HTMLElement): void {
    this.#contents().release(place);
    place.replaceChildren();
    place.classList.remove('htError');
    place.removeAttribute('title');
  }
}
