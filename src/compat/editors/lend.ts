/** Gives a prototype, or a class, the members that it lacks. A subclass or an instance can replace each by assigning. */
export function lend<Owner extends object>(owner: Owner, members: Record<string, unknown> & ThisType<Owner>): void {
  for (const [name, value] of Object.entries(members))
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** The same for a member that is worked out when it is read. */
export function lendGetter<Owner extends object>(owner: Owner, name: string, read: (self: Owner) => unknown): void {
  if (name in owner) return;
  Object.defineProperty(owner, name, {
    configurable: true,
    get(this: Owner) {
      return read(this);
    },
    set(this: Owner, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
    },
  });
}

/** Makes `make`'s result once for each owner. */
export function oncePer<Owner extends object, Result>(make: (owner: Owner) => Result): (owner: Owner) => Result {
  const made = new WeakMap<Owner, Result>();
  return (owner) => {
    if (!made.has(owner)) made.set(owner, make(owner));
    return made.get(owner) as Result;
  };
}
