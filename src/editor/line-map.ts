export type LineMap = (line: number) => number | undefined;

/**
 * Finds the lines of a text in a later version of it, so that a run's marks stay on their lines
 * while the learner types. A line inside an edit that changed the number of lines has no place.
 */
export function lineMap(oldText: string, newText: string): LineMap {
  if (oldText === newText) return (line) => line;

  const before = oldText.split('\n');
  const after = newText.split('\n');
  const shorter = Math.min(before.length, after.length);

  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  const growth = after.length - before.length;
  return (line) => {
    if (line <= head || growth === 0) return line;
    return line > before.length - tail ? line + growth : undefined;
  };
}
