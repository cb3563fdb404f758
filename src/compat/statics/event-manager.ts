type Listener = (event: never) => unknown;

interface Registration {
  target: EventTarget;
  type: string;
  listener: Listener;
  remove(): void;
}

/** `Handsontable.EventManager`: DOM listeners that are removed together. */
export class EventManager {
  readonly context: object;
  readonly #registrations = new Set<Registration>();

  constructor(context?: object) {
    this.context = context ?? this;
  }

  /** Returns a function that removes the listener. */
  addEventListener<Kind extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Kind) => unknown,
    options?: AddEventListenerOptions | boolean,
  ): () => void {
    // A function of its own, so that another manager's use of the same listener is not removed with it.
    const own = (event: Event): unknown => listener.call(target, event as Kind);
    const remove = (): void => {
      target.removeEventListener(type, own, options);
      this.#registrations.delete(registration);
    };
    const registration = { target, type, listener, remove };
    this.#registrations.add(registration);
    target.addEventListener(type, own, options);
    return remove;
  }

  removeEventListener(target: EventTarget, type: string, listener?: Listener): void {
    for (const one of this.#registrations)
      if (one.target === target && one.type === type && (!listener || one.listener === listener)) one.remove();
  }

  /** Removes every listener. */
  clear(): void {
    for (const one of this.#registrations) one.remove();
  }

  /** Another name for `clear`. */
  clearEvents(): void {
    this.clear();
  }

  /** Another name for `clear`. */
  destroy(): void {
    this.clear();
  }
}
