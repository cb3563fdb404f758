import type { GridSettings } from '../api/settings.js';
import type { Grid } from './grid.js';

/** `Grid` or a subclass. */
export type GridClass = new (container: HTMLElement, settings: GridSettings) => Grid;

/** What an element that holds a grid has to say about its making. */
export interface Host {
  /** The element's shadow root, to keep the table in. Custom content is then slotted in from the element. */
  shadowRoot: ShadowRoot | undefined;
  /** Runs before the first settings are applied, to add hooks that must hear of them. */
  setUp(grid: Grid): void;
}

// A subclass's constructor takes a container and settings, and passes nothing else on.
const hosts = new WeakMap<HTMLElement, Host>();

/** The host that is making a grid in `container` right now. */
export const hostOf = (container: HTMLElement): Host | undefined => hosts.get(container);

export function createHosted(Class: GridClass, container: HTMLElement, settings: GridSettings, host: Host): Grid {
  hosts.set(container, host);
  try {
    return new Class(container, settings);
  } finally {
    hosts.delete(container);
  }
}
