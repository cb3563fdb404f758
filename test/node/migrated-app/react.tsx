// A React application as it would be written for Handsontable. It never names hot-grid.
import { HotColumn, HotTable } from '@handsontable/react-wrapper';
import { registerRenderer } from '@handsontable/renderers';
import type Handsontable from 'handsontable';
import type { CellChange } from 'handsontable/common';
import { registerAllModules } from 'handsontable/registry';
import { textRenderer } from 'handsontable/renderers/textRenderer';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

registerAllModules();
registerRenderer('starred', (hot, td, row, col, prop, value, cellProperties) =>
  textRenderer(hot, td, row, col, prop, `*${value}`, cellProperties),
);

const settings: Handsontable.GridSettings = { data: [['AB', '']], height: 'auto' };

function App() {
  const [last, setLast] = useState<CellChange>();
  const [note, setNote] = useState('');
  const Note = () => <input className="note" value={note} onChange={({ target }) => setNote(target.value)} />;
  return (
    <>
      <HotTable {...settings} afterChange={(changes) => setLast(changes?.[0])}>
        <HotColumn renderer="starred" />
        <HotColumn renderer={Note} />
      </HotTable>
      <output>{`${last?.[3]} ${note}`}</output>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
