import type { ColumnSettings, RowData } from 'hot-grid';
import filmsUrl from '../../node_modules/vega-datasets/data/movies.json?url';
import { barRenderer, drawSpan, numberRenderer } from '../cells/draw.js';
import { downloadRecords } from '../shell/download.js';
import { countOf, mount, showStatus } from '../shell/panel.js';
import { releaseDate } from './release-date.js';

const money: ColumnSettings = {
  type: 'numeric',
  width: 165,
  numericFormat: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 },
};

const stars = numberRenderer((td, rating) =>
  drawSpan(td, 'stars', rating.toFixed(1), { '--share': `${rating * 10}%` }),
);
const score = barRenderer(
  100,
  (percent) => `${percent}%`,
  (percent) => (percent >= 60 ? 'good' : 'poor'),
);
const multiple = numberRenderer((td, times) =>
  drawSpan(td, `badge ${times >= 1 ? 'good' : 'poor'}`, `${times.toFixed(1)}×`),
);

function returnOnBudget(film: RowData): number | null {
  const { 'Worldwide Gross': gross, 'Production Budget': budget } = film as Record<string, unknown>;
  return typeof gross === 'number' && typeof budget === 'number' && budget > 0 ? gross / budget : null;
}

const columns: ColumnSettings[] = [
  { data: 'Title', title: 'Title', width: Math.min(220, innerWidth * 0.36), className: 'strong' },
  { data: 'IMDB Rating', title: 'IMDb', type: 'numeric', width: 120, className: 'htRight', renderer: stars },
  { data: 'Rotten Tomatoes Rating', title: 'Rotten Tomatoes', type: 'numeric', width: 170, renderer: score },
  { data: 'Production Budget', title: 'Budget', ...money },
  { data: 'Worldwide Gross', title: 'Worldwide gross', ...money },
  {
    data: returnOnBudget,
    title: 'Return',
    width: 100,
    readOnly: true,
    type: 'numeric',
    className: 'htRight',
    renderer: multiple,
  },
  { data: 'Release Date', title: 'Released', type: 'date', renderFormat: 'd MMM yyyy', width: 130 },
  { data: 'Major Genre', title: 'Genre', width: 150 },
  { data: 'Director', title: 'Director', width: 170 },
  { data: 'Distributor', title: 'Distributor', width: 170 },
  { data: 'MPAA Rating', title: 'Rated', width: 95 },
  { data: 'US Gross', title: 'U.S. gross', ...money },
  { data: 'IMDB Votes', title: 'IMDb votes', type: 'numeric', width: 130, numericFormat: { useGrouping: true } },
];

const records = await downloadRecords<{ 'Release Date': string; 'IMDB Votes': number }>(filmsUrl);
const films = records
  .map((film) => ({ ...film, 'Release Date': releaseDate(film['Release Date']) }))
  .sort((a, b) => b['IMDB Votes'] - a['IMDB Votes']);

mount(films, { columns, fixedColumnsStart: 1, autoRowSize: true });
showStatus(countOf('films'));
