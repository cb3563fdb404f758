// What HotTable and HotColumn have in common: cells given as components, and props that become settings.
import type { CellSettings, CellValue, Editor, Renderer, RendererFunction } from 'hot-grid/kit';
import {
  createElement,
  Fragment,
  useMemo,
  useRef,
  useState,
  type Component,
  type ComponentType,
  type FunctionComponent,
  type ReactNode,
} from 'react';
import { isEqual } from '../kit/basics.js';
import { identityOf, isComponent } from './component.js';
import { EditorLink } from './editor-link.js';
import { EditorPortal } from './editors.js';
import { CellPortals, DrawnCells, type HotRendererProps } from './renderers.js';

/** As `Omit`, which forgets the named keys of a type that also takes any other key. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

interface RendererComponent {
  /** A method, so that a component may also ask for the keys of `rendererProps`. It may know what kind its `prop` is. */
  call(cell: Without<HotRendererProps, 'prop'> & { prop: CellValue }): ReturnType<FunctionComponent>;
  construct: new (cell: never) => Component<object>;
}

/** A `RendererFunction`, known by its members. A second call signature would leave an inline component's props untyped. */
type PlainRenderer = Pick<RendererFunction, 'className' | 'RENDERER_TYPE'> | Exclude<Renderer, RendererFunction>;

export interface CellProps {
  /** A component that draws the cells, an alias, or what `rendererFactory` makes. */
  renderer?: RendererComponent['call'] | RendererComponent['construct'] | PlainRenderer;
  /** A renderer that is not React's, such as a plain function. */
  hotRenderer?: Renderer;
  /** A component that uses `useHotEditor` or `EditorComponent`, an alias, or `false` for none. */
  editor?: ComponentType | Editor | boolean;
  /** An editor that is not React's, such as a class. */
  hotEditor?: Editor | false;
}

/** Gives the settings that stand for these props, and the portals that must be rendered for them to show. */
export function useCellProps({ renderer, hotRenderer, editor, hotEditor }: CellProps): [CellSettings, ReactNode] {
  const [cells] = useState(() => new DrawnCells());
  const [link] = useState(() => new EditorLink());
  // Another component is another setting, so that its column is measured again.
  const drawCell = useMemo(() => cells.createRenderer(), [cells, identityOf(renderer)]);
  const drawsCells = isComponent<HotRendererProps>(renderer);
  const editsCells = isComponent<object>(editor);

  const settings = {
    renderer: drawsCells ? drawCell : (renderer ?? hotRenderer),
    editor: editsCells ? link.Class : editor === true ? hotEditor : (editor ?? hotEditor),
  };
  const portals = createElement(
    Fragment,
    null,
    drawsCells && createElement(CellPortals, { cells, renderer }),
    editsCells && createElement(EditorPortal, { link, component: editor }),
  );
  return [definedIn(settings as CellSettings), portals];
}

/** A prop that is `undefined` was not given, and must not hide what a cell type or the grid sets. */
export function definedIn<Settings extends object>(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Settings;
}

/** Gives a function that tells whether settings differ from those that it last saw. */
export function useChangeCheck(): (settings: CellSettings) => boolean {
  const last = useRef<CellSettings>(undefined);
  return (settings) => {
    const before = last.current;
    last.current = settings;
    // The grid writes to `data`, so only the same array is the same data.
    return !before || before.data !== settings.data || !isEqual(before, settings);
  };
}
