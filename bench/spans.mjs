// Scrolling through merged cells and under header groups. Each `-none` is the same table without them.
import { scrolling } from './steps.mjs';

const down = (cells) => ({ rows: 100_000, ours: 'hot-grid-spans', cells, ...scrolling(0, 112) });
const across = (cells) => ({ rows: 5_000, cols: 200, ours: 'hot-grid-spans', cells, ...scrolling(300, 0) });

export const SPAN_SCENARIOS = {
  'merges-none': down(),
  merges: down('merges'),
  'merges-dense': down('denseMerges'),
  'span-rows': down('spanRows'),
  'header-groups-none': across(),
  'header-groups': across('headerGroups'),
};
