import { badValue, describe } from '../model/basics/errors.js';

let version = 0;

/** Changes whenever any name is registered. */
export function registryVersion(): number {
  return version;
}

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** Things of one kind, by name. Registering a name again replaces it. */
export class Registry<Item> {
  readonly #kind: string;
  readonly #items = new Map<string, Item>();

  constructor(kind: string) {
    this.#kind = kind;
  }

  get names(): string[] {
    return [...this.#items.keys()];
  }

  has(name: string): boolean {
    return this.#items.has(name);
  }

  set(name: string, item: Item): void {
    if (typeof name !== 'string' || !name) throw badValue(`the name of a ${this.#kind}`, name, 'text');
    this.#items.set(name, item);
    version++;
  }

  /** `setting` says where the name was given, and `localNames` what else it could have been, for the error. */
  get(name: string, setting = this.#kind, localNames: string[] = []): Item {
    const item = this.#items.get(name);
    if (item !== undefined) return item;

    const names = [...localNames, ...this.names];
    const wanted = String(name).toLowerCase().slice(0, 60);
    const near = names.filter(
      (one) => editDistance(one.toLowerCase(), wanted) <= 2 || one.toLowerCase().includes(wanted),
    );
    const list = (near.length ? near : names).map(describe).join(', ');
    const hint = near.length ? `Did you mean ${list}?` : `Registered: ${list || 'none'}.`;
    const message = `hot-grid: ${setting} is ${describe(name)}, which is not a registered ${this.#kind}. ${hint}`;
    throw Object.assign(new Error(message), { unknownName: name });
  }
}

/** A registry of things that can be given in several forms, each of which is adapted to the one `Item` form. */
export class FormRegistry<Form, Item extends object> extends Registry<Item> {
  readonly #expected: string;
  readonly #adapters: ((form: unknown) => Item | undefined)[] = [];
  #adapted = new WeakMap<object, Item>();

  constructor(kind: string, expected: string) {
    super(kind);
    this.#expected = expected;
  }

  /** `adapt` returns `undefined` for a form that is not its own. It sees a string only if no alias has that name. */
  addForm(adapt: (form: unknown) => Item | undefined): void {
    this.#adapters.unshift(adapt);
    this.#adapted = new WeakMap();
  }

  /** `aliases` are those of one grid, and come first. */
  resolve(form: Form, setting?: string, aliases?: Record<string, Form>): Item {
    if (typeof form === 'string') {
      if (aliases && Object.hasOwn(aliases, form)) return this.resolve(aliases[form], setting);
      return (this.has(form) ? undefined : this.#adapt(form)) ?? this.get(form, setting, Object.keys(aliases ?? {}));
    }
    let item = this.#adapted.get(form as object);
    if (!item) {
      item =
        Object(form) === form
          ? (this.#adapt(form) ?? (typeof form === 'function' ? (form as unknown as Item) : undefined))
          : undefined;
      if (!item) throw badValue(setting ?? 'the argument', form, this.#expected);
      this.#adapted.set(form as object, item);
    }
    return item;
  }

  #adapt(form: unknown): Item | undefined {
    return this.#adapters.reduce<Item | undefined>((item, adapt) => item ?? adapt(form), undefined);
  }
}
