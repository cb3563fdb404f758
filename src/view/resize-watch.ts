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
    this.#observer = new window.ResizeObserver(() => this.#notify(window));
    for (const element of this.#elements) this.#observer.observe(element);
  }

  stop(): void {
    this.#observer = void this.#observer?.disconnect();
    this.#window?.cancelAnimationFrame(this.#frame);
  }

  watch(elements: Element[]): void {
    const next = new Set(elements);
    for (const element of this.#elements) if (!next.has(element)) this.#observer?.unobserve(element);
    for (const element of next) if (!this.#elements.has(element)) this.#observer?.observe(element);
    this.#elements = next;
  }

  #notify(window: Window & typeof globalThis): void {
    if (!this.#listener() || !this.#observer) return;
    // The browser raises an error if an observed size changes now. Looking again in the next frame misses nothing.
    this.stop();
    this.#frame = window.requestAnimationFrame(() => this.start(window));
  }
}
