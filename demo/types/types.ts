import { readTable } from 'hot-grid/csv';
import airportsUrl from '../../node_modules/vega-datasets/data/airports.csv?url';
import flightsUrl from '../../node_modules/vega-datasets/data/flights-2k.json?url';
import filmsUrl from '../../node_modules/vega-datasets/data/movies.json?url';
import { download, downloadRecords } from '../shell/download.js';
import { showValidators, type Airport } from './airports.js';
import { showLists, showNumbers, type Film } from './films.js';
import { showDates, type Flight } from './flights.js';

const [allFilms, flights, airportsCsv] = await Promise.all([
  downloadRecords<Film>(filmsUrl),
  downloadRecords<Flight>(flightsUrl),
  download(airportsUrl).then((response) => response.text()),
]);
const films = allFilms
  .filter((film) => film.Director && film['Major Genre'])
  .sort((a, b) => b['IMDB Votes'] - a['IMDB Votes']);
const airports = (await readTable(airportsCsv)).data as unknown as Airport[];

showNumbers(films);
showDates(flights, airports);
showLists(films);
showValidators(airports);
