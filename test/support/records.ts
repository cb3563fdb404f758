// Records for tests, and a way into the content that frameworks draw for them.

/** An element in the slotted content of a cell. */
export const inCell = (hot, row, col, selector) =>
  hot.getCell(row, col).querySelector('slot').assignedElements()[0].querySelector(selector);

export const people = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Name ${id}`, mood: 'fine', note: '' }));
