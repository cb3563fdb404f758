// Types for `<hot-grid>`, `<hot-column>` and `<hot-column-group>` written directly in JSX.
import type { HotColumn, HotColumnGroup, HotGrid, HotGridEventMap } from 'hot-grid';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

/** Settings that are one word. JSX checks no attribute with a hyphen, so the others need no list. */
interface SettingAttributes {
  type?: string;
  renderer?: string;
  editor?: string;
  validator?: string;
  locale?: string;
  placeholder?: string;
  readonly?: boolean | '';
  tooltip?: boolean | string;
  width?: number | string;
  class?: string;
}

type Listeners = { [Type in keyof HotGridEventMap as `on${Type}`]?: (event: HotGridEventMap[Type]) => void };

interface HotGridAttributes
  extends
    HTMLAttributes<HotGrid>,
    SettingAttributes,
    Listeners,
    Partial<Pick<HotGrid, 'columns' | 'settings' | 'lightDom' | 'dataSource' | 'api'>> {
  data?: Readonly<HotGrid['data']>;
  src?: string;
  name?: string;
  form?: string;
  disabled?: boolean | '';
  height?: number | string;
  theme?: 'light' | 'dark' | 'auto';
  comments?: boolean | '';
  filters?: boolean | '';
  search?: boolean | '';
  formulas?: boolean | '';
  language?: string;
  /** These are on, or have their options as JSON. */
  pagination?: boolean | string;
  printing?: boolean | string;
  toolbar?: boolean | string;
}

interface HotColumnAttributes
  extends HTMLAttributes<HotColumn>, SettingAttributes, Partial<Pick<HotColumn, 'settings'>> {
  data?: string | number;
  header?: string;
  /** JSON. */
  source?: string;
  strict?: boolean | '';
  aggregate?: 'sum' | 'avg' | 'min' | 'max' | 'count';
  formula?: string;
}

interface HotColumnGroupAttributes extends HTMLAttributes<HotColumnGroup>, Partial<Pick<HotColumnGroup, 'settings'>> {
  header?: string;
  collapsible?: boolean | '';
  collapsed?: boolean | '';
}

// Named out here: inside the module below, `DetailedHTMLProps` is a name that no declaration file could refer to.
type GridTag = DetailedHTMLProps<HotGridAttributes, HotGrid>;
type ColumnTag = DetailedHTMLProps<HotColumnAttributes, HotColumn>;
type ColumnGroupTag = DetailedHTMLProps<HotColumnGroupAttributes, HotColumnGroup>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one.
  namespace JSX {
    interface IntrinsicElements {
      'hot-grid': GridTag;
      'hot-column': ColumnTag;
      'hot-column-group': ColumnGroupTag;
    }
  }
}
