import type { Row, RowChange, TableSchema } from '../../../runtime/trace/images.ts';

const WIDEST_VALUE = 16;
const CELL_PADDING = 1.3;
const MARK_WIDTH = 4.5;

export interface TableLayout {
  readonly columns: readonly string[];
  /** An old value stands above the new one, and not before it. */
  readonly hasTwoLines: boolean;
  /** The views are one below the other. */
  readonly isStacked: boolean;
}

/**
 * Fits some views of a table into a width of so many characters. The key and whatever the request updates are
 * always shown: on two lines if they need it, and failing that in stacked views. What room is left goes to foreign
 * keys, then to the other columns, and last of all to a version that stays the same.
 */
export function layOutTable(
  { columns, primaryKey }: TableSchema,
  rows: readonly Row[],
  changes: readonly RowChange[],
  width: number,
  viewCount: number,
): TableLayout {
  const measured = columns.map(({ name, references }) => {
    const { old, next } = widestUpdate(name, changes);
    const longest = Math.max(name.length * 0.85, old, next, ...rows.map((row) => widthOf(row, name)));
    const isUpdated = old + next > 0;
    const lesserRank = name === 'version' ? 3 : references ? 1 : 2;
    return {
      name,
      rank: isUpdated || primaryKey.includes(name) ? 0 : lesserRank,
      twoLines: longest + CELL_PADDING,
      oneLine: Math.max(longest, isUpdated ? old + 1 + next : 0) + CELL_PADDING,
    };
  });
  const needed = (way: 'oneLine' | 'twoLines'): number =>
    measured.reduce((sum, column) => sum + (column.rank === 0 ? column[way] : 0), MARK_WIDTH);

  const isStacked = viewCount > 1 && needed('twoLines') > width / viewCount;
  const viewWidth = isStacked ? width : width / viewCount;
  const hasTwoLines = needed('oneLine') > viewWidth;

  let room = viewWidth - needed(hasTwoLines ? 'twoLines' : 'oneLine');
  const chosen = measured
    .toSorted((a, b) => a.rank - b.rank)
    .filter(({ rank, oneLine }) => {
      if (rank === 0) return true;
      if (oneLine > room) return false;
      room -= oneLine;
      return true;
    });
  const names = measured.filter((column) => chosen.includes(column)).map(({ name }) => name);
  return { columns: names, hasTwoLines, isStacked };
}

function widestUpdate(column: string, changes: readonly RowChange[]): { old: number; next: number } {
  const widest = { old: 0, next: 0 };
  for (const { before, after } of changes) {
    if (!before || !after || before[column] === after[column]) continue;
    widest.old = Math.max(widest.old, widthOf(before, column));
    widest.next = Math.max(widest.next, widthOf(after, column));
  }
  return widest;
}

function widthOf(row: Row, column: string): number {
  return Math.min((row[column] ?? 'null').length, WIDEST_VALUE);
}
