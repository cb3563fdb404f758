// Cursors and marks change no size, so they are loaded when a grid first has one of these plugins.
export { default as css } from './layout.css?inline';
