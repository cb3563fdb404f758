import { showSection } from './section.js';

export interface Film {
  Title: string;
  Director: string | null;
  Distributor: string | null;
  Source: string | null;
  'Creative Type': string | null;
  'Major Genre': string | null;
  'MPAA Rating': string | null;
  'Production Budget': number;
  'Worldwide Gross': number;
  'IMDB Votes': number;
}

const dollars = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } as const;
const distinct = (values: (string | null)[]): string[] => [...new Set(values)].filter((one) => one !== null).sort();
const tagsOf = (film: Film): string[] => distinct([film['Creative Type'], film.Source]);

export function showNumbers(films: Film[]): void {
  const data = films.map((film) => ({
    ...film,
    paidOff: film['Worldwide Gross'] > film['Production Budget'],
    summary: `<b>${film['Major Genre']}</b> by <i>${film.Director}</i>`,
  }));
  showSection('numbers', 'films', data, [
    { data: 'Title', title: 'Title', width: 200 },
    {
      data: 'Production Budget',
      title: 'Budget',
      kind: 'numeric, en-US',
      type: 'numeric',
      numericFormat: dollars,
      width: 135,
    },
    {
      data: 'Worldwide Gross',
      title: 'Gross',
      kind: 'numeric, de-DE',
      type: 'numeric',
      locale: 'de-DE',
      numericFormat: dollars,
      width: 135,
    },
    {
      data: 'IMDB Votes',
      title: 'IMDb votes',
      kind: 'numeric, en-IN',
      type: 'numeric',
      locale: 'en-IN',
      numericFormat: { useGrouping: true },
      width: 125,
    },
    { data: 'paidOff', title: 'Paid off', type: 'checkbox', width: 90 },
    { data: 'summary', title: 'Summary', kind: 'html', renderer: 'html', width: 260 },
  ]);
}

export function showLists(films: Film[]): void {
  const all = (key: 'Director' | 'Distributor' | 'Major Genre' | 'MPAA Rating'): string[] =>
    distinct(films.map((film) => film[key]));
  const distributors = all('Distributor')
    .map((name) => ({ name, films: films.filter((film) => film.Distributor === name).length }))
    .sort((a, b) => b.films - a.films);
  const picker = {
    data: distributors,
    columns: [
      { data: 'name', title: 'Distributor', width: 210 },
      { data: 'films', title: 'Films', type: 'numeric', width: 70 },
    ],
    colHeaders: true,
    getValue: 'name',
  };
  const data = films.map((film) => ({ ...film, tags: tagsOf(film) }));
  showSection('lists', 'films', data, [
    { data: 'Title', title: 'Title', width: 160 },
    { data: 'MPAA Rating', title: 'Rated', type: 'select', selectOptions: all('MPAA Rating'), width: 90 },
    {
      data: 'Major Genre',
      title: 'Genre',
      type: 'dropdown',
      source: all('Major Genre'),
      trimDropdown: false,
      width: 150,
    },
    { data: 'Director', title: 'Director', type: 'autocomplete', source: all('Director'), width: 170 },
    { data: 'tags', title: 'Tags', type: 'multiselect', source: distinct(films.flatMap(tagsOf)), width: 300 },
    {
      data: 'Distributor',
      title: 'Distributor',
      kind: 'nested grid',
      type: 'handsontable',
      handsontable: picker,
      width: 170,
    },
  ]);
}
