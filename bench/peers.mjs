// The other grids, each with a file in grids/peers, and what a reader of their figures should know.

const DOES_NOT_SORT = 'It does not sort: it leaves that to the source of its data.';

/** `leftOut` gives the reason for each scenario that a grid does not run, and `notes` a remark on one that it does. */
export const PEERS = {
  revogrid: {},
  'ag-grid': {},
  tabulator: {},
  'handsontable-6': {},
  slickgrid: {
    notes: {
      mount: 'It is given a plain array. Only for sorting and transactions does it get the data view that they need.',
      'sort-text': 'It is given a comparison by character codes, where hot-grid orders by locale.',
    },
  },
  glide: {
    leftOut: { 'sort-numbers': DOES_NOT_SORT, 'sort-text': DOES_NOT_SORT },
    notes: {
      'scroll-custom': 'Its custom cells are bold text painted on its canvas, where the others make an element.',
      gzip: 'React and React DOM, which it needs, are counted.',
    },
  },
};

/** A line for each thing to be said about these grids in these scenarios. */
export function footnotes(grids, scenarios) {
  return grids.flatMap((grid) =>
    Object.entries({ ...PEERS[grid]?.leftOut, ...PEERS[grid]?.notes })
      .filter(([scenario]) => scenarios.includes(scenario))
      .map(([scenario, text]) => `- ${grid}, ${scenario}: ${text}`),
  );
}
