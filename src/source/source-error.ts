import type { SourceFailure } from '../api/data-source.js';

/** A failure whose message is meant for the person at the grid. `createHandler` passes on no other. */
export class SourceError extends Error implements SourceFailure {
  override name = 'SourceError';
  /** As in HTTP. There is none if no answer came. */
  readonly status?: number;
  /** In a conflict, the rows that someone else has changed. */
  readonly conflicts?: SourceFailure['conflicts'];

  constructor(message: string, details: Pick<SourceFailure, 'status' | 'conflicts' | 'cause'> = {}) {
    super(message, details);
    this.status = details.status;
    this.conflicts = details.conflicts;
  }
}
