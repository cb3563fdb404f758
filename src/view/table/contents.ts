import { createElement } from '../../dom/elements.js';
import type { Mount, Projection } from '../mounting/mount.js';

/** What a template, an element or a framework component keeps in a cell between draws. */
export interface Content {
  /** The cell is done with it. */
  release?(): void;
}

interface Held {
  key: unknown;
  content: Content;
  projection: Projection;
  isClaimed: boolean;
}

/** The stateful content of cells and headers. It lives for as long as every draw of its place asks for it. */
export class Contents {
  readonly #mount: Mount;
  readonly #held = new Map<HTMLElement, Held>();

  constructor(mount: Mount) {
    this.#mount = mount;
  }

  has(place: HTMLElement): boolean {
    return this.#held.size > 0 && this.#held.has(place);
  }

  /** The content that `place` has under `key`. If it has none, `create` makes it inside `host`. */
  claim<Kind extends object>(place: HTMLElement, key: unknown, create: (host: HTMLElement) => Kind): Kind {
    const held = this.#held.get(place);
    if (held && held.key === key) {
      held.isClaimed = true;
      held.projection.restore();
      return held.content as Kind;
    }

    this.release(place);
    const host = createElement(place, 'div', 'ht-content');
    host.style.display = 'contents';
    place.replaceChildren();
    const projection = this.#mount.project(host, place);
    try {
      const content = create(host);
      this.#held.set(place, { key, content, projection, isClaimed: true });
      return content;
    } catch (error) {
      projection.remove();
      throw error;
    }
  }

  /** Call it after each draw of `place`. Returns whether that draw left content unclaimed, which is now released. */
  sweep(place: HTMLElement): boolean {
    const held = this.#held.size > 0 ? this.#held.get(place) : undefined;
    const isUnclaimed = held?.isClaimed === false;
    if (held) held.isClaimed = false;
    if (isUnclaimed) this.release(place);
    return isUnclaimed;
  }

  release(place: HTMLElement): void {
    const held = this.#held.get(place);
    if (!held) return;
    this.#held.delete(place);
    try {
      held.content.release?.();
    } finally {
      held.projection.remove();
    }
  }
}
