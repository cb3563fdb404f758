// The table that is used at random.
import { frames } from '../../support/grid.js';

export const recordOf = (id) => ({
  id,
  name: `Item ${id}`,
  note: 'long words '.repeat(id % 4),
  size: (id * 37) % 101,
  done: id % 3 === 0,
  due: `2024-03-${10 + (id % 19)}`,
  kind: ['red', 'green', 'blue'][id % 3],
  score: id % 5,
  code: `c${id}`,
});

export const MARKUP = `<hot-grid>
  <hot-column data="name" header="Name" width="90"></hot-column>
  <hot-column data="note" header="Note" width="110"></hot-column>
  <hot-column data="size" header="Size" type="numeric"></hot-column>
  <hot-column data="done" header="Done" type="checkbox"></hot-column>
  <hot-column data="due" header="Due" type="date"></hot-column>
  <hot-column data="kind" header="Kind" type="dropdown" source='["red", "green", "blue"]'></hot-column>
  <hot-column data="score" header="Score" width="120">
    <template slot="renderer"><b>{{ value }}</b> for {{ record.name }}</template>
    <template slot="editor"><input></template>
  </hot-column>
  <hot-column data="code" header="Code" width="140" allow-invalid="false" allow-empty="false"></hot-column>
</hot-grid>`;

export async function slowValidator(value) {
  await frames(3);
  return value !== 'x';
}

export function textFor(value, { prop, row, instance }, record = instance.kit.records.at(row)) {
  if (prop === 'done') return undefined;
  if (prop === 'score') return `${value ?? ''} for ${record.name ?? ''}`;
  return String(value ?? '');
}
