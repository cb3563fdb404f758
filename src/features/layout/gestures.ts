// Dragging headers and their edges. These files and the cursors are loaded when a grid first has one of these plugins.
import styles from './layout.css?inline';

export const css: string = styles;
export { dragEdges } from './drag-edges.js';
export { dragHeader, dragHeadersByFinger } from './drag-headers.js';
