/** WebKit runs the page's waiting promises while it still delivers sizes to one grid, and they may change any grid. */
let isDelivering = false;

/** A ResizeObserver whose listener may itself change the sizes that it watches. */
export class ResizeWatch {
  readonly #listener: () => boolean;
  #elements = new Set<Element>();
  #observer: ResizeObserver | undefined;
  #window: (Window & typeof globalThis) | undefined;
  #frame = 0;

  /** `listener` returns whether it changed the layout. */
  constructor(listener: () => boolean) {
    this.#listener = listener;
  }

  start(window: Window & typeof globalThis): void {
    this.stop();
    this.#window = window;
    this.#observer = new window.ResizeObserver(() => this.#notify());
    for (const element of this.#elements) this.#observer.observe(element);
  }

  stop(): void {
    this.#observer = void this.#observer?.disconnect();
    this.#window?.cancelAnimationFrame(this.#frame);
  }

  /** Call it after each draw. */
  watch(elements: Element[]): void {
    const next = new Set(elements);
    for (const element of this.#elements) if (!next.has(element)) this.#observer?.unobserve(element);
    for (const element of next) if (!this.#elements.has(element)) this.#observer?.observe(element);
    this.#elements = next;
    this.expectChange();
  }

  /** Call it when a watched size may have changed. */
  expectChange(): void {
    if (isDelivering) this.#pause();
  }

  #notify(): void {
    if (this.#listener()) this.#pause();
    isDelivering = true;
    setTimeout(() => (isDelivering = false));
  }

  /** The browser raises an error if an observed size changes now. Looking again in the next frame misses nothing. */
  #pause(): void {
    const window = this.#window;
    if (!this.#observer || !window) return;
    this.stop();
    this.#frame = window.requestAnimationFrame(() => this.start(window));
  }
}
