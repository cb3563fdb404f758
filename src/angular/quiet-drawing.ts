import * as core from '@angular/core';
import {
  inject,
  Injector,
  NgZone,
  untracked,
  VERSION,
  type ɵChangeDetectionScheduler as Scheduler,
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

/** The versions of Angular that are known to have those numbers. Others might have one of them ask for a needed check. */
const KNOWN_MAJORS = ['21', '22'];

/** Angular's private scheduler, if it is as this file expects. A named import of one that has gone would fail the app. */
function findScheduler(): Scheduler | undefined {
  const token: typeof Scheduler | undefined = core.ɵChangeDetectionScheduler;
  if (!token || !KNOWN_MAJORS.includes(VERSION.major)) return undefined;
  const scheduler = inject(token, { optional: true });
  return typeof scheduler?.notify === 'function' ? scheduler : undefined;
}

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
 * this file, and no other, uses its scheduler. Without that, cells work all the same, and the app is checked more often.
 */
export class QuietDrawing {
  readonly #scheduler = findScheduler();
  readonly #zone = zoneLeadingTo(inject(NgZone));
  #depth = 0;

  /** For components. They get a scheduler of their own, so what they change elsewhere in the app is still heard. */
  readonly injector = Injector.create({
    parent: inject(Injector),
    providers: this.#scheduler
      ? [{ provide: core.ɵChangeDetectionScheduler, useValue: this.#standIn(this.#scheduler) }]
      : [],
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
    if (!scheduler) return this.component(work);
    const { notify } = scheduler;
    scheduler.notify = this.#filter(notify.bind(scheduler));
    try {
      this.component(work);
    } finally {
      scheduler.notify = notify;
    }
  }

  #standIn(scheduler: Scheduler): Scheduler {
    return {
      notify: this.#filter((source) => scheduler.notify(source)),
      get runningTick() {
        return scheduler.runningTick;
      },
    };
  }

  #filter(notify: Scheduler['notify']): Scheduler['notify'] {
    return (source) => {
      if (!this.#depth || !VIEW_NEWS.includes(source)) notify(source);
    };
  }
}
