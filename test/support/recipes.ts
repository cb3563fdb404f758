// Runs a recipe of the gallery on a copy of its data.
import { afterTest, createGrid } from './grid.js';

export function gridOf(settings) {
  const { hot } = createGrid({ ...settings, data: structuredClone(settings.data) });
  // A picker may have put elements into <body>.
  afterTest(() => hot.destroy());
  return hot;
}

export const isEditing = (hot) => hot.getActiveEditor()?.isOpened() ?? false;

/** The elements of the open editor that match. */
export const inEditor = (hot, selector) => [...hot.getActiveEditor().container.querySelectorAll(selector)];

/** The element of that text among them. */
export const withText = (elements, text) => [...elements].find((element) => element.textContent.trim() === text);
