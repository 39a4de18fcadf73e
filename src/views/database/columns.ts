import type { Row, RowChange, TableSchema } from '../../../runtime/trace/images.ts';

const WIDEST_CELL = 16;
const CELL_PADDING = 1.5;

/**
 * The columns that fit in a width of so many characters. The key and whatever the request updates come first,
 * then foreign keys and the other columns, and last of all a version that stays the same.
 */
export function columnsThatFit(
  { columns, primaryKey }: TableSchema,
  rows: readonly Row[],
  changes: readonly RowChange[],
  width: number,
): string[] {
  const isUpdated = (name: string): boolean =>
    changes.some(({ before, after }) => before && after && before[name] !== after[name]);
  const ranked = columns.map(({ name, references }) => {
    if (primaryKey.includes(name) || isUpdated(name)) return { name, rank: 0 };
    if (name === 'version') return { name, rank: 3 };
    return { name, rank: references ? 1 : 2 };
  });

  let room = width;
  const chosen = ranked
    .toSorted((a, b) => a.rank - b.rank)
    .filter(({ name, rank }) => {
      const longest = Math.max(name.length * 0.85, ...rows.map((row) => (row[name] ?? 'null').length));
      const needed = Math.min(longest, WIDEST_CELL) + CELL_PADDING;
      if (rank > 0 && needed > room) return false;
      room -= needed;
      return true;
    });
  return ranked.filter((column) => chosen.includes(column)).map(({ name }) => name);
}
