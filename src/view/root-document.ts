import { focusedElement } from '../dom/elements.js';
import type { Mount } from './mount.js';

interface Subscription {
  type: string;
  listener: EventListenerOrEventListenerObject;
  options: AddEventListenerOptions;
  relay: EventListener;
}

const toOptions = (options?: boolean | AddEventListenerOptions): AddEventListenerOptions =>
  typeof options === 'object' ? options : { capture: Boolean(options) };

/** The grid's document, made to see through the shadow roots that the grid is in. */
export class RootDocument {
  readonly proxy: Document;
  readonly #mount: Mount;
  #subscriptions: Subscription[] = [];
  #listeningOn: Document | undefined;

  constructor(mount: Mount) {
    this.#mount = mount;
    const own = this.#ownMembers();
    this.proxy = new Proxy({} as Document, {
      get(_, key) {
        if (key === 'activeElement') return focusedElement(mount.root);
        if (Object.hasOwn(own, key)) return own[key as keyof Document];
        const value: unknown = Reflect.get(mount.document, key);
        return typeof value === 'function' && key !== 'constructor' ? value.bind(mount.document) : value;
      },
      set: (_, key, value) => Reflect.set(mount.document, key, value),
      has: (_, key) => key in mount.document,
      getPrototypeOf: () => Object.getPrototypeOf(mount.document) as object,
    });
    this.attach();
  }

  /** Puts the listeners on the document that the grid is in now. */
  attach(): void {
    this.detach();
    this.#listeningOn = this.#mount.document;
    for (const { type, relay, options } of this.#subscriptions)
      this.#listeningOn.addEventListener(type, relay, options);
  }

  detach(): void {
    for (const { type, relay, options } of this.#subscriptions)
      this.#listeningOn?.removeEventListener(type, relay, options);
    this.#listeningOn = undefined;
  }

  /** The trees that the grid is in, innermost first. */
  #roots(): (Document | ShadowRoot)[] {
    const roots: Node[] = [this.#mount.root.getRootNode()];
    for (let host; (host = (roots.at(-1) as ShadowRoot).host);) roots.push(host.getRootNode());
    return [...new Set([...roots, this.#mount.document])] as (Document | ShadowRoot)[];
  }

  #ownMembers(): Partial<Record<keyof Document, unknown>> {
    const first = (find: (root: Document | ShadowRoot) => Element | null | undefined): Element | null =>
      this.#roots().reduce<Element | null>((found, root) => found ?? find(root) ?? null, null);
    return {
      querySelector: (selector: string) => first((root) => root.querySelector(selector)),
      getElementById: (id: string) => first((root) => root.getElementById?.(id)),
      querySelectorAll: (selector: string) => {
        const found = this.#roots().flatMap((root) => [...root.querySelectorAll(selector)]);
        return Object.assign(found, { item: (index: number) => found[index] ?? null });
      },
      elementFromPoint: (x: number, y: number) => {
        let element = first((root) => root.elementFromPoint?.(x, y));
        for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
        return element;
      },
      addEventListener: this.#add.bind(this),
      removeEventListener: this.#remove.bind(this),
    };
  }

  #find(type: string, listener: unknown, { capture = false }: AddEventListenerOptions): Subscription | undefined {
    return this.#subscriptions.find(
      (one) => one.type === type && one.listener === listener && Boolean(one.options.capture) === capture,
    );
  }

  #add(type: string, listener: EventListenerOrEventListenerObject, given?: boolean | AddEventListenerOptions): void {
    const options = toOptions(given);
    if (!listener || options.signal?.aborted || this.#find(type, listener, options)) return;
    const remove = (): void => this.#remove(type, listener, options);
    const relay = (event: Event): void => {
      if (options.once) remove();
      // By now the browser has hidden the real target behind the outermost shadow host.
      Object.defineProperty(event, 'target', { value: event.composedPath()[0], configurable: true });
      try {
        if (typeof listener === 'function') listener.call(this.proxy, event);
        else listener.handleEvent(event);
      } finally {
        Reflect.deleteProperty(event, 'target');
      }
    };
    options.signal?.addEventListener('abort', remove);
    this.#subscriptions.push({ type, listener, options, relay });
    this.#listeningOn?.addEventListener(type, relay, options);
  }

  #remove(type: string, listener: unknown, options?: boolean | AddEventListenerOptions): void {
    const subscription = this.#find(type, listener, toOptions(options));
    if (!subscription) return;
    this.#listeningOn?.removeEventListener(type, subscription.relay, subscription.options);
    this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription);
  }
}
