import { BaseEditor } from 'hot-grid/kit';
import { Component, createElement, Suspense, type ComponentType, type ReactNode } from 'react';

/** Tells a React component from the grid's own forms: aliases, templates, editor classes and custom elements. */
export function isComponent<Props>(form: unknown): form is ComponentType<Props> {
  if (typeof form === 'object') return form !== null && '$$typeof' in form;
  if (typeof form !== 'function') return false;
  return !(form.prototype instanceof BaseEditor || 'attachShadow' in (form.prototype ?? {}));
}

/** Whether it is a plain function without a component's name, as one that is written inline is. */
const isInline = (form: unknown): boolean =>
  typeof form === 'function' && !form.prototype?.isReactComponent && !/^([A-Z]|bound )/.test(form.name);

/** What stays the same from render to render. An inline function is new each time, but its text is not. */
export const identityOf = (form: unknown): unknown => (isInline(form) ? String(form) : form);

function Call<Props>({ render, props }: { render: (props: Props) => ReactNode; props: Props }): ReactNode {
  return render(props);
}

/** Mounting an inline function would throw its DOM away at each render, so it is called. The same text has the same hooks. */
export function elementOf<Props extends object>(form: ComponentType<Props>, props: Props): ReactNode {
  if (!isInline(form)) return createElement(form, props);
  return createElement(Call<Props>, { key: String(form), render: form as (props: Props) => ReactNode, props });
}

interface BoundaryProps {
  /** A failed component is tried again when this changes. */
  attempt: unknown;
  fallback?(error: unknown): ReactNode;
  onError(error: unknown): void;
  children?: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  failure?: { error: unknown };
}

/** Keeps a component that throws or suspends from taking the app with it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ attempt }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, failure: undefined };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? this.props.fallback?.(failure.error) : createElement(Suspense, null, this.props.children);
  }
}
