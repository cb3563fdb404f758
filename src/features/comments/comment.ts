import { badValue, stringify, type CellProperties } from '../../kit/index.js';

/** A note on a cell. */
export interface CellComment {
  /** Its text, which is never read as HTML. */
  value?: string;
  /** Whether people can only read it. */
  readOnly?: boolean;
  /** The size of its box in pixels. */
  style?: { width?: number; height?: number };
}

/** What all comments have unless they say otherwise, and when they show. */
export interface CommentsSettings extends Omit<CellComment, 'value'> {
  /** How long the pointer rests on a cell before its comment shows, in milliseconds. @default 250 */
  displayDelay?: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Shows the cells' comments, and lets people write them. @default false */
    comments?: boolean | CommentsSettings;
  }
  interface CellSettings {
    /** A note that shows beside the cell under `comments`. */
    comment?: string | CellComment;
    /** The class of a cell that has a comment. The default one draws the corner mark. @default 'htCommentCell' */
    commentedCellClassName?: string;
  }
}

/** A cell's comment as an object, in whichever form it was given. */
export function commentOf({ comment }: CellProperties): CellComment {
  if (comment == null) return {};
  return typeof comment === 'object' ? comment : { value: String(comment) };
}

export const textOfComment = (cell: CellProperties): string => stringify(commentOf(cell).value);

export function checkComments({ displayDelay }: CommentsSettings): void {
  if (displayDelay === undefined || (Number.isFinite(displayDelay) && displayDelay >= 0)) return;
  throw badValue('comments.displayDelay', displayDelay, 'a number of milliseconds');
}
