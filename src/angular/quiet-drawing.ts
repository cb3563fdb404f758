import {
  inject,
  Injector,
  NgZone,
  untracked,
  ɵChangeDetectionScheduler as Scheduler,
  type ɵNotificationSource as Source,
} from '@angular/core';

/** What Angular says when a view is made, changed or destroyed. The types tie each number to its name. */
const VIEW_NEWS: readonly Source[] = [0, 1, 4, 8, 9, 13] satisfies [
  Source.MarkAncestorsForTraversal,
  Source.SetInput,
  Source.MarkForCheck,
  Source.ViewAttached,
  Source.ViewDetachedFromDOM,
  Source.ViewEffect,
];

/** The part of zone.js that is used here. */
interface Zone {
  run(work: () => void): void;
  fork(spec: {
    name: string;
    onInvokeTask(parent: { invokeTask(...task: unknown[]): unknown }, current: Zone, ...task: unknown[]): unknown;
  }): Zone;
}

/** Code in this zone starts no change detection, but the listeners and timers that it leaves run in Angular's zone. */
function zoneLeadingTo(angular: NgZone): Zone | undefined {
  return angular.runOutsideAngular(() =>
    (globalThis as { Zone?: { current: Zone } }).Zone?.current.fork({
      name: 'hot-grid cells',
      onInvokeTask: (parent, _current, ...task) => angular.runGuarded(() => parent.invokeTask(...task)),
    }),
  );
}

/**
 * Lets a cell's view be drawn without the whole app being checked. Angular schedules that check whenever any view gets
 * an input or an `@if` in it flips, even if the view is brought up to date at once. It has no public way to decline, so
 * this file, and no other, uses its scheduler.
 */
export class QuietDrawing {
  readonly #scheduler = inject(Scheduler);
  readonly #zone = zoneLeadingTo(inject(NgZone));
  #depth = 0;

  /** For components. They get a scheduler of their own, so what they change elsewhere in the app is still heard. */
  readonly injector = Injector.create({
    parent: inject(Injector),
    providers: [{ provide: Scheduler, useValue: this.#filter((source) => this.#scheduler.notify(source)) }],
  });

  /** `work` may touch components made with `injector`, and must leave them up to date. */
  component(work: () => void): void {
    this.#depth++;
    try {
      untracked(() => (this.#zone ? this.#zone.run(work) : work()));
    } finally {
      this.#depth--;
    }
  }

  /** The same for a template's view, which always has the scheduler of the component that declared it. */
  template(work: () => void): void {
    const scheduler = this.#scheduler;
    const { notify } = scheduler;
    scheduler.notify = this.#filter(notify.bind(scheduler)).notify;
    try {
      this.component(work);
    } finally {
      scheduler.notify = notify;
    }
  }

  #filter(notify: Scheduler['notify']): Scheduler {
    const scheduler = this.#scheduler;
    return {
      notify: (source) => {
        if (!this.#depth || !VIEW_NEWS.includes(source)) notify(source);
      },
      get runningTick() {
        return scheduler.runningTick;
      },
    };
  }
}
