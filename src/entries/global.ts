// What a classic script tag defines as the global `Handsontable`.
export { default } from '../index.js';
