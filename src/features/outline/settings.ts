import type { Renderer, RowData, RowInfo } from '../../kit/index.js';

/** A key, a dotted path or an index of the records. No column need show it. */
export type GroupProp = string | number;

export interface TreeData<Row = RowData> {
  /** The key under which a record has the list of its children. */
  children?: string;
  /** The key under which a record has the `rowId` of its parent. */
  parent?: string;
  /** Whether a record that has no children yet has some for `loadChildren` to fetch. */
  hasChildren?(record: Row): boolean;
  /** Fetches a record's children when it is first opened. They are added to the data. */
  loadChildren?(record: Row, signal: AbortSignal): Promise<Row[]> | Row[];
}

/** A row that was opened or closed. After `expandAll` and `collapseAll` there is only `expanded`. */
export interface Expansion<Row = RowData> extends Partial<RowInfo<Row>> {
  row?: number;
  expanded: boolean;
}

declare module '../../api/settings.js' {
  interface GridSettings<Row> {
    /** The prop, or props, to group the rows by. With any list, even an empty one, the column menu offers grouping. */
    groupBy?: GroupProp | readonly GroupProp[] | boolean;
    /** Draws a group's label. It gets the formatted key as its value, and `count`, `level` and `expanded` in `rendererProps`. */
    groupRenderer?: Renderer;
    /** Shows the records as a tree. */
    treeData?: TreeData<Row> | false;
    /** `treeData` with the children under `__children`. @default false */
    nestedRows?: boolean;
    /** Whether groups and the nodes of a tree start closed. @default false */
    startCollapsed?: boolean;
    /** Draws a row of details that can be opened under each record. */
    detailRenderer?: Renderer;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A group, a node or a record's details were opened or closed. */
    afterExpand: (expansion: Expansion) => void;
    /** The column menu or `setGroupBy` changed what the rows are grouped by. */
    afterGroup: (props: GroupProp[]) => void;
  }
}
