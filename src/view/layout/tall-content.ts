import type { Axis } from '../../model/axes/axis.js';
import type { DrawnRow } from '../table/drawn.js';
import type { Track } from './track.js';

/** A span over several rows has no say in how tall each is. Where rows grow, its last row makes up what its content lacks. */
export class TallContent {
  /** The least heights of such rows, by visual index. */
  readonly least = new Map<number, number>();

  /** Reads the layout, once the rows have their own heights. Returns whether one must grow. */
  measure(rows: DrawnRow[], axis: Axis, track: Track): boolean {
    const needs = rows.flatMap(({ cells }) =>
      cells.flatMap(({ slot: { host }, element }) => {
        // Only a part of a span may have been given a box, or be left to its content.
        const whole = host ? track.positionOf(host.span.lastRow + 1) - track.positionOf(host.span.row) : NaN;
        if (!host || host.height !== whole || host.paddingBlock) return [];
        const excess = element.scrollHeight - element.clientHeight;
        const row = axis.nearestShown(host.span.lastRow, -1);
        if (excess <= 1 || axis.sizes.has(axis.toSource(row))) return [];
        // Browsers do not agree on whether the padding under content that overflows counts.
        const padding = parseFloat(element.ownerDocument.defaultView?.getComputedStyle(element).paddingBottom ?? '0');
        return { row, height: Math.ceil(track.sizeOf(row) + excess + padding) };
      }),
    );
    for (const { row, height } of needs.sort((a, b) => a.height - b.height)) {
      this.least.set(row, height);
      track.sizes.set(row, height);
    }
    return needs.length > 0;
  }
}
