/** Longer texts would take too long, and their difference would be of no help. */
const MOST_CELLS = 50 * 1024;
const ESCAPES = new Map(
  Object.entries({ '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f', '\b': '\\b', '\\': '\\\\' }),
);

/** A character of each text, or none where the other has one more. */
type Column = readonly [string | undefined, string | undefined];

/** Two texts one above the other, with what differs in brackets. */
export function textDifference(left: string, right: string): string {
  if (left.length * right.length > MOST_CELLS) return 'Strings too large to calculate edit distance.';
  const columns = align(left, right);
  const distance = columns.filter(([upper, lower]) => upper !== lower).length;
  const longest = Math.max(left.length, right.length);
  const similarity = Math.floor((100 * (longest - distance)) / longest);
  const summary = `${distance} difference${distance === 1 ? '' : 's'} (${similarity}% similarity)`;
  return [summary, lineOf(columns, 0), lineOf(columns, 1)].join('\n');
}

function lineOf(columns: readonly Column[], side: 0 | 1): string {
  const differs = (index: number): boolean => columns[index]?.[0] !== columns[index]?.[1];
  const cells = columns.map((column, index) => {
    const texts = column.map((character = '-') => ESCAPES.get(character) ?? character);
    const text = (texts[side] ?? '').padEnd(Math.max(...texts.map(({ length }) => length)), '~');
    if (!differs(index)) return text;
    return `${differs(index - 1) ? '' : '('}${text}${differs(index + 1) ? '' : ')'}`;
  });
  return cells.join('');
}

/** Follows the cheapest edits back from the ends of both texts. */
function align(left: string, right: string): Column[] {
  const width = right.length + 1;
  const costs: number[] = [];
  const cost = (i: number, j: number): number => (i < 0 || j < 0 ? Infinity : (costs[i * width + j] ?? 0));
  for (let i = 0; i <= left.length; i++) {
    for (let j = 0; j < width; j++) {
      const replaced = cost(i - 1, j - 1) + Number(left[i - 1] !== right[j - 1]);
      costs.push(i + j === 0 ? 0 : Math.min(cost(i, j - 1) + 1, cost(i - 1, j) + 1, replaced));
    }
  }
  const columns: Column[] = [];
  for (let i = left.length, j = right.length; i + j > 0;) {
    if (cost(i, j) === cost(i, j - 1) + 1) columns.push([undefined, right[--j]]);
    else if (cost(i, j) === cost(i - 1, j) + 1) columns.push([left[--i], undefined]);
    else columns.push([left[--i], right[--j]]);
  }
  return columns.reverse();
}
