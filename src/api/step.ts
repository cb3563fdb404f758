/** How many rows and columns to move by. */
export interface Step {
  row: number;
  col: number;
}
