// All that `hot-grid/angular` exports, with these in the place of their namesakes.
export * from '../index.js';
export {
  HotCellEditorAdvancedComponent,
  HotCellEditorComponent,
  HotCellRendererAdvancedComponent,
  HotCellRendererComponent,
} from './cell-components.js';
export { HotTableComponent, HotTableModule } from './hot-table.js';
