import { EditorComponent, type HotEditor, type HotRendererProps } from 'hot-grid/react';
import { createContext, useContext, type ReactNode } from 'react';

export const IsMetric = createContext(false);

const VERDICTS = ['Buy', 'Maybe', 'Pass'];
const TONES: Record<string, string> = { Buy: 'good', Maybe: 'fair', Pass: 'poor' };

function Figure({ amount, unit }: { amount: string; unit: string }): ReactNode {
  return (
    <span className="figure">
      {amount} <small>{unit}</small>
    </span>
  );
}

export function Economy({ value: mpg }: HotRendererProps<unknown>): ReactNode {
  const isMetric = useContext(IsMetric);
  if (typeof mpg !== 'number' || mpg <= 0) return String(mpg ?? '');
  return <Figure amount={(isMetric ? 235.215 / mpg : mpg).toFixed(1)} unit={isMetric ? 'L/100 km' : 'mpg'} />;
}

export function Weight({ value: pounds }: HotRendererProps<unknown>): ReactNode {
  const isMetric = useContext(IsMetric);
  if (typeof pounds !== 'number') return String(pounds ?? '');
  const amount = Math.round(isMetric ? pounds * 0.45359 : pounds).toLocaleString('en-US');
  return <Figure amount={amount} unit={isMetric ? 'kg' : 'lb'} />;
}

export function Verdict({ value }: HotRendererProps<string | null>): ReactNode {
  return value && <span className={`badge ${TONES[value]}`}>{value}</span>;
}

const stepBy =
  (step: number) =>
  ({ value, setValue }: HotEditor<string>): false => {
    setValue(VERDICTS.at((VERDICTS.indexOf(value) + step) % VERDICTS.length) as string);
    return false;
  };

const shortcuts = [
  { keys: [['ArrowRight']], callback: stepBy(1) },
  { keys: [['ArrowLeft']], callback: stepBy(-1) },
];

export function VerdictEditor(): ReactNode {
  return (
    <EditorComponent<string> position="portal" shortcuts={shortcuts}>
      {({ value, setValue, finishEditing }) => (
        <div className="choices" role="group" aria-label="Verdict">
          {VERDICTS.map((verdict) => (
            <button
              key={verdict}
              className="control"
              aria-pressed={verdict === value}
              tabIndex={-1}
              onClick={() => {
                setValue(verdict);
                finishEditing();
              }}
            >
              {verdict}
            </button>
          ))}
        </div>
      )}
    </EditorComponent>
  );
}
