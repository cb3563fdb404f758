/** A ResizeObserver whose listener may itself change the sizes that it watches. */
export class ResizeWatch {
  readonly #listener: () => boolean;
  #elements = new Set<Element>();
  #observer: ResizeObserver | undefined;
  #window: (Window & typeof globalThis) | undefined;
  #frame = 0;
  /** WebKit runs the page's waiting promises while it still delivers sizes, and they may change the grid. */
  #isDelivering = false;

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
    if (this.#isDelivering) this.#pause();
  }

  #notify(): void {
    if (this.#listener()) return this.#pause();
    this.#isDelivering = true;
    setTimeout(() => (this.#isDelivering = false));
  }

  /** The browser raises an error if an observed size changes now. Looking again in the next frame misses nothing. */
  #pause(): void {
    const window = this.#window;
    this.#isDelivering = false;
    if (!this.#observer || !window) return;
    this.stop();
    this.#frame = window.requestAnimationFrame(() => this.start(window));
  }
}
