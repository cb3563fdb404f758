import { focusedElement } from '../../dom/elements.js';
import type { Mount } from './mount.js';

interface Subscription {
  type: string;
  listener: EventListenerOrEventListenerObject;
  options: AddEventListenerOptions;
  relay: EventListener;
  noteTarget: EventListener;
}

const toOptions = (options?: boolean | AddEventListenerOptions): AddEventListenerOptions =>
  options && typeof options === 'object' ? options : { capture: Boolean(options) };

/** The grid's document, made to see through the shadow roots that the grid is in. */
export class RootDocument {
  readonly #mount: Mount;
  #proxy: Document | undefined;
  #subscriptions: Subscription[] = [];
  #listeningOn: Document | undefined;
  /** Behind a closed shadow root, an event's real target can only be learnt on its way through the grid. */
  readonly #targets = new WeakMap<Event, EventTarget>();

  constructor(mount: Mount) {
    this.#mount = mount;
    this.#listeningOn = mount.document;
  }

  get proxy(): Document {
    return (this.#proxy ??= this.#createProxy());
  }

  /** Puts the listeners on the document that the grid is in now. */
  attach(): void {
    this.detach();
    this.#listeningOn = this.#mount.document;
    for (const subscription of this.#subscriptions) this.#listen(subscription);
  }

  detach(): void {
    for (const subscription of this.#subscriptions) this.#stopListening(subscription);
    this.#listeningOn = undefined;
  }

  #createProxy(): Document {
    const mount = this.#mount;
    const own = this.#ownMembers();
    return new Proxy({} as Document, {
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
  }

  #listen({ type, relay, noteTarget, options }: Subscription): void {
    if (!this.#listeningOn) return;
    this.#listeningOn.addEventListener(type, relay, options);
    this.#mount.container.addEventListener(type, noteTarget, { capture: true, passive: true });
  }

  #stopListening({ type, relay, noteTarget, options }: Subscription): void {
    this.#listeningOn?.removeEventListener(type, relay, options);
    this.#mount.container.removeEventListener(type, noteTarget, true);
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
        // From the outside in, since in Firefox a shadow root looks past what is slotted into it.
        const rootOf = (host: Element | null): ShadowRoot | null | undefined =>
          host && (host.shadowRoot ?? (this.#roots() as ShadowRoot[]).find((root) => root.host === host));
        let element = this.#mount.document.elementFromPoint(x, y);
        for (let inner; (inner = rootOf(element)?.elementFromPoint(x, y)) && inner !== element;) element = inner;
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
      const target = this.#targets.get(event) ?? event.composedPath()[0];
      Object.defineProperty(event, 'target', { value: target, configurable: true });
      try {
        if (typeof listener === 'function') listener.call(this.proxy, event);
        else listener.handleEvent(event);
      } finally {
        Reflect.deleteProperty(event, 'target');
      }
    };
    options.signal?.addEventListener('abort', remove);
    const noteTarget = (event: Event): void => void this.#targets.set(event, event.composedPath()[0]);
    const subscription = { type, listener, options, relay, noteTarget };
    this.#subscriptions.push(subscription);
    this.#listen(subscription);
  }

  #remove(type: string, listener: unknown, options?: boolean | AddEventListenerOptions): void {
    const subscription = this.#find(type, listener, toOptions(options));
    if (!subscription) return;
    this.#stopListening(subscription);
    this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription);
  }
}
