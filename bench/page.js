// The page's side of a benchmark: it makes the table, and tells when the screen shows the result of a step.

/** Even columns hold numbers, and odd ones text with many repeats, as real columns have. */
function makeTable(rowCount, colCount) {
  let state = 20_011;
  const below = (limit) => ((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 5) % limit;
  const word = () => Array.from({ length: 3 }, () => 'bdklmnrstv'[below(10)] + 'aeiou'[below(5)]).join('');
  const texts = Array.from({ length: 40_000 }, () => `${word()} ${below(10_000)}`);
  const keys = Array.from({ length: colCount }, (_, col) => `k${col}`);
  // A parsed object has the compact layout that records from a server have.
  const blank = JSON.parse(`{${keys.map((key) => `"${key}":0`)}}`);
  const rows = [];
  for (let row = 0; row < rowCount; row++) {
    const record = { ...blank };
    for (let col = 0; col < colCount; col++)
      record[keys[col]] = col % 2 ? texts[below(texts.length)] : below(9_000_000);
    rows.push(record);
  }
  return { rows, keys };
}

function textUnder(x, y, root = document) {
  const element = root.elementFromPoint(x, y);
  const inner = element?.shadowRoot?.elementFromPoint(x, y);
  if (inner && inner !== element) return textUnder(x, y, element.shadowRoot);
  const slotted = element?.querySelector(':scope > slot')?.assignedNodes()[0];
  const text = (slotted ?? element)?.textContent.trim() ?? '';
  // Anything longer is a whole row or table, hit between two cells.
  return text.length < 30 ? text : '';
}

const SPOTS = [
  [45, 75],
  [160, 545],
];

/** A grid on a canvas tells what it painted at a spot. The page is probed even so, since the others pay for that too. */
function textAt(x, y, grid) {
  const text = textUnder(x, y);
  return grid?.paintedAt?.(x, y) ?? (text || textUnder(x + 9, y + 9));
}

const nextPaint = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

export function install(show) {
  let shown = [];
  globalThis.bench = {
    nextPaint,
    make({ rows, cols, total }) {
      this.table = { ...makeTable(rows, cols), total };
    },
    async show(cells) {
      if (cells === 'live') this.table.rows.forEach((record, id) => (record.id = id));
      this.grid = await show(document.querySelector('main'), this.table, cells);
      await this.changed();
    },
    async changed() {
      for (const end = performance.now() + 60_000; performance.now() < end;) {
        await nextPaint();
        const now = SPOTS.map(([x, y]) => textAt(x, y, this.grid));
        if (now.every((text, spot) => text && text !== shown[spot])) return void (shown = now);
      }
      throw new Error('the screen never showed the result');
    },
  };
}
