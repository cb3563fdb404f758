import {
  ChangeDetectorRef,
  inject,
  NgZone,
  reflectComponentType,
  type ComponentRef,
  type EmbeddedViewRef,
  type TemplateRef,
  type Type,
  type ViewContainerRef,
} from '@angular/core';
import type { CellComponent, Grid } from 'hot-grid/kit';
import { QuietDrawing } from './quiet-drawing.js';

const viewsOfGrids = new WeakMap<Element, CellViews>();

export interface ComponentView<Instance> extends Required<CellComponent<object>> {
  readonly instance: Instance;
  readonly element: HTMLElement;
  /** Sets those of `inputs` that the component declares. */
  give(inputs: object): void;
}

export const isComponent = (form: unknown): form is Type<unknown> =>
  typeof form === 'function' && reflectComponentType(form as Type<unknown>) !== null;

/**
 * Makes the Angular views of one table's cells and editors. They are children of the table for injection and change
 * detection, while their nodes are wherever the grid wants them. Each draws at once, so that it can be measured, can
 * take focus and is never seen blank.
 */
export class CellViews {
  readonly zone = inject(NgZone);
  readonly #quietly = new QuietDrawing();
  #container!: ViewContainerRef;

  static of(hot: Grid): CellViews {
    const views = viewsOfGrids.get(hot.rootElement);
    if (!views) throw new Error('hot-grid: an Angular component or template can only be a cell of a <hot-table>.');
    return views;
  }

  serve(grid: Element, container: ViewContainerRef): void {
    viewsOfGrids.set(grid, this);
    this.#container = container;
  }

  component<Instance>(Class: Type<Instance>, host: HTMLElement): ComponentView<Instance> {
    const quietly = this.#quietly;
    const declared = reflectComponentType(Class)?.inputs.map(({ templateName }) => templateName) ?? [];
    let ref!: ComponentRef<Instance>;
    quietly.component(() => (ref = this.#container.createComponent(Class, { injector: quietly.injector })));
    const ownView = ref.injector.get(ChangeDetectorRef);
    const element = host.appendChild<HTMLElement>(ref.location.nativeElement);

    // When a table goes, Angular destroys these views before the grid hears of it.
    const whileAlive = (work: () => void): void => void (ref.hostView.destroyed || quietly.component(work));
    const give = (inputs: object): void => {
      for (const name of declared) if (name in inputs) ref.setInput(name, inputs[name as keyof object]);
    };
    return {
      instance: ref.instance,
      element,
      give: (inputs) => whileAlive(() => give(inputs)),
      update: (inputs) =>
        whileAlive(() => {
          give(inputs);
          // An object may have been changed in place, which OnPush would not notice.
          ownView.markForCheck();
          ref.changeDetectorRef.detectChanges();
        }),
      release: () => whileAlive(() => ref.destroy()),
    };
  }

  template(template: TemplateRef<unknown>, host: HTMLElement): CellComponent<object> {
    const context = {};
    let view: EmbeddedViewRef<unknown> | undefined;
    const whileAlive = (work: () => void): void => void (view?.destroyed || this.#quietly.template(work));
    return {
      update: (values) =>
        whileAlive(() => {
          Object.assign(context, values);
          if (!view) host.append(...(view = this.#container.createEmbeddedView(template, context)).rootNodes);
          view.detectChanges();
        }),
      release: () => whileAlive(() => view?.destroy()),
    };
  }
}
