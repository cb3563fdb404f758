// Rectangles of cells. The built-ins share them, and they are not published.
export * from '../model/selection/area.js';
