import 'hot-grid';
import type { TemplateRef, Type } from '@angular/core';
import { registerEditorForm, registerRendererForm } from 'hot-grid/kit';
import type { HotCellEditorAdvancedComponent, HotCellEditorComponent } from './editor-components.js';
import { adaptEditor } from './editors.js';
import { adaptRenderer } from './renderers.js';

export type { ColumnSettings, ExtendedEditor, GridSettings } from 'hot-grid';
export {
  HotCellEditorAdvancedComponent,
  HotCellEditorComponent,
  type KeyboardShortcutConfig,
} from './editor-components.js';
export { HOT_GLOBAL_CONFIG, NON_COMMERCIAL_LICENSE, type HotGlobalConfig } from './global-config.js';
export { HotTableComponent, HotTableModule } from './hot-table.js';
export {
  HotCellRendererAdvancedComponent,
  HotCellRendererComponent,
  type HotCellContext,
} from './renderer-components.js';

declare module 'hot-grid' {
  interface RendererForms {
    angularComponent: Type<unknown>;
    angularTemplate: TemplateRef<unknown>;
  }
  interface EditorForms {
    angularComponent: Type<HotCellEditorComponent | HotCellEditorAdvancedComponent>;
  }
}

registerRendererForm(adaptRenderer);
registerEditorForm(adaptEditor);
