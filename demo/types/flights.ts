import type { Airport } from './airports.js';
import { showSection } from './section.js';

export interface Flight {
  /** Such as `2001/01/01 06:55`. */
  date: string;
  origin: string;
  destination: string;
}

const ROUTE_COUNT = 100_000;

/** Pairs of airports. Those that the flights use come first, so that every flight's route is among them. */
function routesBetween(airports: Airport[], flights: Flight[]): { key: string; value: string }[] {
  const used = new Set(flights.flatMap(({ origin, destination }) => [origin, destination]));
  const ends = airports
    .toSorted((a, b) => Number(used.has(b.iata)) - Number(used.has(a.iata)))
    .slice(0, Math.ceil(Math.sqrt(ROUTE_COUNT)));
  const routesFrom = (from: Airport): { key: string; value: string }[] =>
    ends
      .filter((to) => to !== from)
      .map((to) => ({
        key: `${from.iata}-${to.iata}`,
        value: `${from.city} (${from.iata}) to ${to.city} (${to.iata})`,
      }));
  return ends.flatMap(routesFrom).slice(0, ROUTE_COUNT);
}

export function showDates(flights: Flight[], airports: Airport[]): void {
  const data = flights.map(({ date, origin, destination }) => {
    const [day, time] = date.replaceAll('/', '-').split(' ');
    return { day, time, route: `${origin}-${destination}` };
  });
  const day = { data: 'day', title: 'Day', type: 'date', correctFormat: true, width: 150 };
  const time = { data: 'time', title: 'Departure', type: 'time', timeFormat: 'HH:mm', correctFormat: true, width: 130 };
  showSection('dates', 'flights', data, [
    { ...day, kind: 'date, calendar', renderFormat: 'EEE d MMM yyyy' },
    { ...day, title: 'The same day', kind: 'date, native', nativePicker: true },
    time,
    { ...time, title: 'The same time', kind: 'time, native', renderFormat: 'h:mm a', nativePicker: true },
    {
      data: 'route',
      title: 'Route',
      kind: 'dropdown, 100,000 options',
      type: 'dropdown',
      source: routesBetween(airports, flights),
      filter: true,
      width: 360,
    },
  ]);
}
