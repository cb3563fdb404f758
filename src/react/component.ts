// What counts as a component, and how one is rendered. A minifier changes names, so no name decides either.
import { createElement, type ComponentType, type ReactNode } from 'react';

/** Tells a React component from the grid's own forms: aliases, templates, plain renderers, editor classes and elements. */
export function isComponent<Props>(form: unknown): form is ComponentType<Props> {
  if (typeof form === 'object') return form !== null && '$$typeof' in form;
  if (typeof form !== 'function') return false;
  const prototype: object = form.prototype ?? {};
  if ('isReactComponent' in prototype) return true;
  // React passes two arguments at most. A plain renderer, such as one from `rendererFactory`, takes seven.
  return form.length <= 2 && !('beginEditing' in prototype) && !('attachShadow' in prototype);
}

/**
 * Whether it is a bare function, which may have been written inline and so be new at each render. Those that are set up
 * as components are not, and neither are bound ones, whose text says nothing.
 */
function isBare(form: unknown): form is (props: never) => ReactNode {
  if (typeof form !== 'function' || form.prototype?.isReactComponent) return false;
  if ('displayName' in form || 'defaultProps' in form || 'contextTypes' in form) return false;
  return !/\{\s*\[native code\]\s*\}\s*$/.test(String(form));
}

const firstWithText = new Map<string, unknown>();

/**
 * A development server's Fast Refresh swaps only what is mounted and has a capital letter. Such a function is mounted
 * for its sake, until another with the same text shows that it is inline.
 */
function isRefreshable(form: (props: never) => ReactNode): boolean {
  if (!('$RefreshReg$' in globalThis) || !/^[A-Z]/.test(form.name)) return false;
  const text = String(form);
  if (!firstWithText.has(text)) firstWithText.set(text, form);
  return firstWithText.get(text) === form;
}

/** What stays the same from render to render. An inline function is new each time, but its text is not. */
export const identityOf = (form: unknown): unknown => (isBare(form) ? String(form) : form);

function Call<Props>({ render, props }: { render: (props: Props) => ReactNode; props: Props }): ReactNode {
  return render(props);
}

/** Mounting an inline function would throw its DOM away at each render, so it is called. The same text has the same hooks. */
export function elementOf<Props extends object>(form: ComponentType<Props>, props: Props): ReactNode {
  if (!isBare(form) || isRefreshable(form)) return createElement(form, props);
  return createElement(Call<Props>, { key: String(form), render: form as (props: Props) => ReactNode, props });
}
