// Components and templates as renderers.
import { TemplateRef, type Type } from '@angular/core';
import {
  componentRenderer,
  focusedElement,
  type CellComponent,
  type RendererContext,
  type RendererFunction,
} from 'hot-grid/kit';
import { CellViews, isComponent } from './cell-views.js';
import { HotCellRendererComponent, type HotCellContext } from './renderer-components.js';

function contextOf({ column, ...cell }: RendererContext): HotCellContext {
  return { ...cell, col: column, $implicit: cell.value };
}

/** Whether it may read its cell at the start, with no way to hear of another. */
function readsOnce({ prototype }: Type<unknown>): boolean {
  return ('ngOnInit' in prototype || 'ngAfterViewInit' in prototype) && !('ngOnChanges' in prototype);
}

/** Makes the component anew for another cell or value, so that it never shows what it read from the last one. */
function renewed(views: CellViews, Class: Type<unknown>, host: HTMLElement): CellComponent<HotCellContext> {
  let view = views.component(Class, host);
  let shown: unknown[] | undefined;
  return {
    update(cell) {
      const next = [cell.value, cell.row, cell.col, cell.instance.kit.records.at(cell.cellProperties.row)];
      if (shown?.some((part, index) => !Object.is(part, next[index])) && !host.contains(focusedElement(host))) {
        view.release();
        view.element.remove();
        view = views.component(Class, host);
      }
      shown = next;
      view.update(cell);
    },
    release: () => view.release(),
  };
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
    let view: CellComponent<HotCellContext>;
    if (form instanceof TemplateRef) view = views.template(form, host);
    else view = readsOnce(form) ? renewed(views, form, host) : views.component(form, host);
    return { update: (cell) => view.update(contextOf(cell)), release: view.release };
  });
}
