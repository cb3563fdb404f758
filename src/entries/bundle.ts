// What `dist/bundle.js` is built from.
import { lendKit } from './lend-kit.js';

export * from './all.js';
export { default } from './all.js';

lendKit();
