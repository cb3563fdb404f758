/** A position, by visual indexes. A header is at -1. */
export class CellCoords {
  row: number;
  col: number;

  constructor(row: number, col: number) {
    this.row = row;
    this.col = col;
  }

  isEqual(other: { row: number; col: number }): boolean {
    return this.row === other.row && this.col === other.col;
  }

  isCell(): boolean {
    return this.row >= 0 && this.col >= 0;
  }

  isHeader(): boolean {
    return !this.isCell();
  }

  clone(): CellCoords {
    return new CellCoords(this.row, this.col);
  }
}

/** A rectangle of cells, from where it was begun to where it was extended. */
export class CellRange {
  /** The active cell. With `navigableHeaders` it may be the header of a whole row or column. */
  highlight: CellCoords;
  from: CellCoords;
  to: CellCoords;

  constructor(highlight: CellCoords, from = highlight, to = from) {
    this.highlight = highlight.clone();
    this.from = from.clone();
    this.to = to.clone();
  }

  getTopStartCorner(): CellCoords {
    return new CellCoords(Math.min(this.from.row, this.to.row), Math.min(this.from.col, this.to.col));
  }

  getBottomEndCorner(): CellCoords {
    return new CellCoords(Math.max(this.from.row, this.to.row), Math.max(this.from.col, this.to.col));
  }

  getTopLeftCorner(): CellCoords {
    return this.getTopStartCorner();
  }

  getBottomRightCorner(): CellCoords {
    return this.getBottomEndCorner();
  }

  /** From which corner to which it was made. North is up, and west is where the columns start. */
  getDirection(): 'NW-SE' | 'NE-SW' | 'SW-NE' | 'SE-NW' {
    const { from, to } = this;
    if (from.row <= to.row) return from.col <= to.col ? 'NW-SE' : 'NE-SW';
    return from.col <= to.col ? 'SW-NE' : 'SE-NW';
  }

  getHeight(): number {
    return Math.abs(this.to.row - this.from.row) + 1;
  }

  getWidth(): number {
    return Math.abs(this.to.col - this.from.col) + 1;
  }

  getCellsCount(): number {
    return this.getHeight() * this.getWidth();
  }

  isSingle(): boolean {
    return this.from.isEqual(this.to);
  }

  includes({ row, col }: { row: number; col: number }): boolean {
    return (row - this.from.row) * (row - this.to.row) <= 0 && (col - this.from.col) * (col - this.to.col) <= 0;
  }

  /** Visits every cell, row by row, until `visit` returns `false`. */
  forAll(visit: (row: number, col: number) => unknown): void {
    const [start, end] = [this.getTopStartCorner(), this.getBottomEndCorner()];
    for (let row = start.row; row <= end.row; row++) {
      for (let col = start.col; col <= end.col; col++) if (visit(row, col) === false) return;
    }
  }

  clone(): CellRange {
    return new CellRange(this.highlight, this.from, this.to);
  }
}
