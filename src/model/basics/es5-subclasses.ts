// JavaScript cannot call a class, but code written in or compiled to ES5 does so to its parent.

let unbuilt: object | undefined;

/** The object that an ES5 constructor has made and wants its parent class to build on. Only the first to ask gets it. */
export function takeUnbuilt<Instance>(): Instance | undefined {
  const instance = unbuilt;
  unbuilt = undefined;
  return instance as Instance | undefined;
}

const isClass = (Parent: object): boolean => /^class\b/.test(Function.prototype.toString.call(Parent));

/** Does what `Parent.apply(instance, values)` means. The root of a class's family must use `takeUnbuilt`. */
export function applyConstructor(Parent: object, instance: object, values: ArrayLike<unknown> = []): unknown {
  // A compiled subclass inherits its parent's statics, and so comes here too.
  if (!isClass(Parent)) return Reflect.apply(Parent as () => unknown, instance, values);
  unbuilt = instance;
  try {
    return Reflect.construct(Parent as new () => object, values, instance.constructor);
  } finally {
    unbuilt = undefined;
  }
}
