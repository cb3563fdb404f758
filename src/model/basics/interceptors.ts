type Operation<Values extends unknown[]> = (...values: Values) => void;

/** Stands in the way of an operation. It calls `next` to let it happen: with other values, several times or never. */
export type Interceptor<Values extends unknown[]> = (next: Operation<Values>, ...values: Values) => void;

/** An operation that others may stand in the way of. The interceptor that came last is asked first. */
export class Interceptors<Values extends unknown[]> {
  run: Operation<Values>;

  constructor(operation: Operation<Values>) {
    this.run = operation;
  }

  add(interceptor: Interceptor<Values>): void {
    const next = this.run;
    this.run = (...values) => interceptor(next, ...values);
  }
}
