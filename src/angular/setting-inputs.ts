import { isSignal, reflectComponentType, type Type } from '@angular/core';
import type { CellProperties } from 'hot-grid/kit';

/** The grid gives these itself. */
const GIVEN = ['value', 'config', 'row', 'column', 'prop', 'originalValue', 'cellProperties'];

/** A required signal input throws while it has no value. */
function valueOf(member: unknown): unknown {
  try {
    return isSignal(member) ? member() : member;
  } catch {
    return undefined;
  }
}

/** Feeds an editor's own inputs, such as `minDate`, from the settings of the cell that it opens on. */
export class SettingInputs {
  /** What each input started with. One editor serves many columns, and goes back to this where a column is silent. */
  readonly #starts = new Map<string, unknown>();
  readonly #fed = new Set<string>();

  constructor(Class: Type<unknown>, component: object) {
    for (const { propName, templateName } of reflectComponentType(Class)?.inputs ?? []) {
      if (!GIVEN.includes(templateName)) this.#starts.set(templateName, valueOf(component[propName as keyof object]));
    }
  }

  /** The inputs to set for this cell. */
  for(cellProperties: CellProperties): object {
    // A default of the grid, such as `type: 'text'`, was not meant for an input that happens to have its name.
    const defaults = Object.getPrototypeOf(cellProperties.instance.getSettings()) as CellProperties;
    const inputs: Record<string, unknown> = {};
    for (const [name, start] of this.#starts) {
      const setting: unknown = cellProperties[name];
      if (setting !== undefined && setting !== defaults[name]) {
        inputs[name] = setting;
        this.#fed.add(name);
      } else if (this.#fed.delete(name)) {
        inputs[name] = start;
      }
    }
    return inputs;
  }
}
