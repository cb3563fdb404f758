import type { Transaction } from 'hot-grid';
import type { Flight } from '../million/read-flights.js';

/** An airport, with its last flight. */
export interface Departures {
  code: string;
  flights: number;
  meanDelay: number;
  destination: string;
  delay: number;
}

/** Stands in for a server: it goes through the flights, round and round, and tells what each stretch of them changes. */
export class Replay {
  readonly #flights: Flight[];
  readonly #airports = new Map<string, Departures>();
  #departed = 0;

  constructor(flights: Flight[]) {
    this.#flights = flights;
  }

  /** When the next flight leaves. */
  get time(): string {
    return this.#nextFlight.date.replaceAll('/', '-');
  }

  get #nextFlight(): Flight {
    return this.#flights[this.#departed % this.#flights.length];
  }

  advance(count: number): Transaction<Departures> {
    const add: Departures[] = [];
    const update: Departures[] = [];
    for (const end = this.#departed + count; this.#departed < end; this.#departed++) {
      const { origin: code, destination, delay } = this.#nextFlight;
      const before = this.#airports.get(code);
      const { flights, meanDelay } = before ?? { flights: 0, meanDelay: 0 };
      const airport = {
        code,
        flights: flights + 1,
        meanDelay: (meanDelay * flights + delay) / (flights + 1),
        destination,
        delay,
      };
      this.#airports.set(code, airport);
      // The grid keeps a record that is added, so it gets a copy, as it would from a server.
      (before ? update : add).push({ ...airport });
    }
    return { add, update };
  }
}
