// Components and templates as renderers.
import { TemplateRef } from '@angular/core';
import { componentRenderer, type RendererContext, type RendererFunction } from 'hot-grid/kit';
import { CellViews, isComponent } from './cell-views.js';
import { HotCellRendererComponent, type HotCellContext } from './renderer-components.js';

function contextOf({ column, ...cell }: RendererContext): HotCellContext {
  return { ...cell, col: column, $implicit: cell.value };
}

export function adaptRenderer(form: unknown): RendererFunction | undefined {
  if (!(form instanceof TemplateRef) && !isComponent(form)) {
    if (typeof form === 'function' && form.prototype instanceof HotCellRendererComponent)
      throw new TypeError(`hot-grid: the renderer ${form.name || 'class'} needs a @Component decorator.`);
    return undefined;
  }
  // Each query for a template gives a new TemplateRef, and all of them have the same anchor.
  const key: unknown = form instanceof TemplateRef ? form.elementRef.nativeElement : form;
  return componentRenderer(key, (host, { instance }) => {
    const views = CellViews.of(instance);
    const view = form instanceof TemplateRef ? views.template(form, host) : views.component(form, host);
    return { update: (cell) => view.update(contextOf(cell)), release: view.release };
  });
}
