// This file must compile, and each expected error must be one.
import { rendererFactory, TextEditor, textRenderer, type ColumnSettings, type GridSettings } from 'hot-grid';
import { EditorComponent, HotColumn, HotTable, type HotRendererProps, type HotTableRef } from 'hot-grid/react';
import { Component, createRef, memo } from 'react';

const Price = ({ value, unit }: HotRendererProps<number> & { unit: string }) => value.toFixed(2) + unit;
const Plain = memo(({ value }: { value: string }) => <b>{value}</b>);

class Classy extends Component<HotRendererProps> {
  override render() {
    return this.props.row;
  }
}

const Stepper = () => (
  <EditorComponent<number> shortcuts={[{ keys: [['+']], callback: ({ value, setValue }) => setValue(value + 1) }]}>
    {({ value, setValue }) => (
      // @ts-expect-error The value is a number.
      <button onClick={() => setValue('one')}>{value.toFixed()}</button>
    )}
  </EditorComponent>
);

export const table = (
  <HotTable ref={createRef<HotTableRef>()} data={[]} ownKey afterChange={(changes) => changes?.[0][0].toFixed()}>
    <HotColumn renderer={Price} rendererProps={{ unit: '€' }} editor={Stepper} />
    <HotColumn renderer={Plain} editor={false} />
    <HotColumn renderer={Classy} editor="text" />
    <HotColumn renderer={({ row }) => row.toFixed()} />
    <HotColumn hotRenderer={textRenderer} hotEditor={TextEditor} />
    <HotColumn>{({ col }) => col.toFixed()}</HotColumn>
    <HotColumn renderer={textRenderer} />
    <HotColumn renderer={rendererFactory(({ td }) => td.append('x'))} />
    {/* @ts-expect-error A row is a number. */}
    <HotColumn renderer={({ row }: { row: string }) => row} />
  </HotTable>
);

// @ts-expect-error Settings keep their types.
export const badSetting = <HotTable stretchH="some" />;

export const element = (
  <hot-grid data={[]} row-headers="" height={400} onhot-change={({ detail }) => detail.changes[0].row.toFixed()}>
    <hot-column data="item" header="Item" type="numeric" settings={{ readOnly: true }} />
  </hot-grid>
);

export const report = (
  <hot-grid toolbar pagination formulas printing="false" language="de">
    <hot-column formula="[Price] * [Qty]" aggregate="sum" tooltip />
  </hot-grid>
);

// @ts-expect-error The data is an array.
export const badElement = <hot-grid data="rows" />;

const Named = ({ value, prop }: { value: string; prop: string | number }) => <b title={String(prop)}>{value}</b>;
export const named = <HotColumn renderer={Named} />;

declare const settings: GridSettings;
declare const column: ColumnSettings;
export const spread = (
  <HotTable {...settings}>
    <HotColumn {...column} />
  </HotTable>
);
