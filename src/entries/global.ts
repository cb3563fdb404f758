// What a classic script tag defines as the global `Handsontable`.
import { lendKit } from './lend-kit.js';

export { default } from './all.js';

lendKit();
