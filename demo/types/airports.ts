import type { CellProperties, CellValue } from 'hot-grid';
import { LatitudeEditor } from './latitude-editor.js';
import { showSection } from './section.js';

export interface Airport {
  iata: string;
  name: string;
  city: string;
  latitude: number;
}

export function showValidators(airports: Airport[]): void {
  const cities = new Set(airports.map(({ city }) => city));
  const data = airports.map((airport) => ({
    ...airport,
    password: `${airport.city}-${airport.iata}`,
  }));

  function isFreeCode(this: CellProperties, code: CellValue): true | string {
    if (!/^[A-Z\d]{3,4}$/.test(code ?? '')) return 'Use three or four capitals or digits.';
    const owner = data.find(({ iata }, sourceRow) => iata === code && sourceRow !== this.row);
    return !owner || `${code} belongs to ${owner.name}.`;
  }

  async function hasAirport(city: CellValue): Promise<true | string> {
    // As long as a slow server would take.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return !city || cities.has(city) || `No airport is listed in ${city}.`;
  }

  showSection('validators', 'airports', data, [
    { data: 'name', title: 'Airport', width: 230 },
    { data: 'iata', title: 'Code', kind: 'refusing validator', validator: isFreeCode, allowInvalid: false, width: 150 },
    { data: 'city', title: 'City', kind: 'slow validator', validator: hasAirport, width: 170 },
    { data: 'password', title: 'Wi-Fi password', type: 'password', width: 170 },
    {
      data: 'latitude',
      title: 'Latitude',
      kind: 'editorFactory',
      type: 'numeric',
      numericFormat: { pattern: '0.0' },
      editor: LatitudeEditor,
      width: 130,
    },
  ]);
}
