import { decompress } from 'fzstd';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';

export interface Flight {
  date: string;
  origin: string;
  destination: string;
  delay: number;
  distance: number;
}

const compressors = { ZSTD: (input: Uint8Array) => decompress(input) };

/** Reads the first `count` flights a row group at a time, and lets the page draw its progress in between. */
export async function readFlights(
  file: ArrayBuffer,
  count: number,
  onProgress: (read: number) => void,
): Promise<Flight[]> {
  const metadata = parquetMetadata(file);
  const flights: Flight[] = [];
  // Many flights leave in the same minute, and can share one string.
  const dates = new Map<number, string>();

  for (const group of metadata.row_groups) {
    const rowStart = flights.length;
    if (rowStart === count) break;
    onProgress(rowStart);
    await new Promise((resolve) => setTimeout(resolve, 20));

    const rowEnd = Math.min(count, rowStart + Number(group.num_rows));
    for (const row of await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd })) {
      const { date, origin, destination, delay, distance } = row;
      const time = date.getTime();
      if (!dates.has(time)) dates.set(time, date.toISOString().slice(0, 16).replace('T', ' '));
      flights.push({
        date: dates.get(time) as string,
        origin,
        destination,
        delay: Number(delay),
        distance: Number(distance),
      });
    }
  }
  return flights;
}
