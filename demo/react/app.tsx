import { HotColumn, HotTable } from 'hot-grid/react';
import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import carsUrl from '../../node_modules/vega-datasets/data/cars.json?url';
import { downloadRecords } from '../shell/download.js';
import { Economy, IsMetric, Verdict, VerdictEditor, Weight } from './cells.js';

interface Car {
  Miles_per_Gallon: number | null;
}

const verdictOn = ({ Miles_per_Gallon: mpg }: Car): string => (!mpg || mpg < 16 ? 'Pass' : mpg < 24 ? 'Maybe' : 'Buy');

const loaded = await downloadRecords<Car>(carsUrl);
const cars = loaded.map((car, id) => ({ ...car, id, verdict: verdictOn(car) }));
const countBuys = (): number => cars.filter(({ verdict }) => verdict === 'Buy').length;

function App(): ReactNode {
  const [isMetric, setIsMetric] = useState(false);
  const [notes, setNotes] = useState<Record<number, string>>({});
  const [buys, setBuys] = useState(countBuys);

  return (
    <IsMetric.Provider value={isMetric}>
      <div className="panel-bar">
        <h2>Cars, 1970 to 1982</h2>
        <span role="status">
          To buy: {buys} · Notes: {Object.values(notes).filter(Boolean).length}
        </span>
        <button className="control" aria-pressed={isMetric} onClick={() => setIsMetric(!isMetric)}>
          Metric units
        </button>
      </div>
      <HotTable
        data={cars}
        rowHeaders
        columnSorting
        stretchH="last"
        aria-label="Cars"
        afterChange={() => setBuys(countBuys())}
      >
        <HotColumn data="Name" title="Model" width={260} />
        <HotColumn data="Origin" title="Origin" type="dropdown" source={['Europe', 'Japan', 'USA']} width={110} />
        <HotColumn
          data="Miles_per_Gallon"
          title="Economy"
          type="numeric"
          width={140}
          className="htRight"
          renderer={Economy}
        />
        <HotColumn
          data="Weight_in_lbs"
          title="Weight"
          type="numeric"
          width={120}
          className="htRight"
          renderer={Weight}
        />
        <HotColumn data="verdict" title="Verdict" width={120} renderer={Verdict} editor={VerdictEditor} />
        <HotColumn data="id" title="Note" width={220} readOnly columnSorting={{ headerAction: false }}>
          {({ record: car }) => (
            <input
              className="control note"
              aria-label={`Note on ${car.Name}`}
              placeholder="Add a note"
              value={notes[car.id] ?? ''}
              onChange={({ target }) => setNotes({ ...notes, [car.id]: target.value })}
            />
          )}
        </HotColumn>
      </HotTable>
      <p className="panel-bar">
        <span className="keys">
          <kbd>Enter</kbd> on a verdict, then <kbd>←</kbd> <kbd>→</kbd> to choose
        </span>
        <span>The cars are from the StatLib Datasets Archive.</span>
      </p>
    </IsMetric.Provider>
  );
}

createRoot(document.querySelector('#app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
