// This file must compile, and each expected error must be one.
import type { HotCellRendererComponent, HotTableComponent } from 'hot-grid/angular-wrapper';
import type Handsontable from 'hot-grid/base';
import {
  HotColumn,
  HotTable,
  type HotRendererProps,
  type HotTableProps,
  type HotTableRef,
} from 'hot-grid/react-wrapper';
import { createRef, type ComponentProps } from 'react';

declare const settings: Handsontable.GridSettings;
declare const columns: Handsontable.ColumnSettings[];
const ref = createRef<HotTableRef>();
const Schema = ({ instance }: HotRendererProps) => Object.keys(instance.getSchema()).join();

export const table = (
  <HotTable {...settings} ref={ref} themeName="ht-theme-main" licenseKey="any">
    {columns.map((column, index) => (
      <HotColumn key={index} {...column} />
    ))}
    <HotColumn renderer={Schema} />
  </HotTable>
);
export const props: HotTableProps[] = [settings, {} as ComponentProps<typeof HotTable>];
export const hot: Handsontable | undefined = ref.current?.hotInstance;
export const byFunction = <HotTable ref={(table) => void table?.hotInstance.spliceCol(0, 0, 1)} />;

// @ts-expect-error Settings keep their types.
export const badSetting = <HotTable stretchH="some" />;

declare const inAngular: HotTableComponent;
declare const cell: HotCellRendererComponent<number, { unit: string }>;
export const engines: (Handsontable | null)[] = [inAngular.hotInstance, cell.instance];
export const names: (string | undefined)[] = [cell.prop, cell.getProps().unit];
