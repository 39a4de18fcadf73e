import type { SourcePosition } from '../../trace/position.ts';
import type { Expression } from '../syntax/ast.ts';
import type { Task } from './task.ts';
import type { Throwable } from './throwable.ts';
import type { Value } from './value.ts';

/** What is known of an assertion that did not hold. */
export interface Evidence {
  readonly self: Value;
  /** The value of each part of the condition that was evaluated. */
  readonly values: ReadonlyMap<Expression, Value>;
  readonly message: string | null;
  /** What the condition threw, if it did not get to its end. */
  readonly thrown: Throwable | null;
}

/** Takes the place of Groovy's own failure, for a test framework. If it returns, the code goes on. */
export type Judge = (evidence: Evidence) => Task<void>;

/** Where the picture of an assertion hangs the value of a part. Literals and the like show none. */
export function anchorOf(node: Expression): SourcePosition | null {
  switch (node.kind) {
    case 'name':
      return node.name === 'this' || node.name === 'super' ? null : node.at;
    case 'new':
    case 'unary':
    case 'increment':
      return node.at;
    case 'call':
    case 'property':
      return node.nameAt;
    case 'binary':
    case 'index':
    case 'instanceof':
      return node.operatorAt;
    default:
      return null;
  }
}

/** Writes the source at `at` on one line, and hangs each text below its place, rightmost first. */
export function drawAssertion(
  fileText: string,
  at: SourcePosition,
  hung: Iterable<readonly [SourcePosition, string]>,
): string {
  const { source, columnOf } = onOneLine(fileText, at);
  const placed = new Map([...hung].map(([place, text]) => [columnOf(place), text]));
  const rows = placed.size > 0 ? [''] : [];
  const starts = [0];
  for (const [column, text] of [...placed].sort(([left], [right]) => right - left)) {
    const lines = text.split(/\r\n|\r|\n/);
    const end = lines.length === 1 ? column + (lines[0]?.length ?? 0) : Infinity;
    const free = starts.findIndex((start, row) => row > 0 && end < start);
    const top = free < 0 ? rows.length : free;
    for (let row = 0; row < top + lines.length; row++) {
      rows[row] = overwrite(rows[row] ?? '', column, lines[row - top] ?? '|');
      starts[row] = row < top ? column + 1 : column;
    }
  }
  return [source, ...rows].join('\n');
}

function overwrite(row: string, column: number, text: string): string {
  return row.slice(0, column).padEnd(column) + text + row.slice(column + text.length);
}

function onOneLine(
  text: string,
  at: SourcePosition,
): { source: string; columnOf: (inner: SourcePosition) => number } {
  const lines = text.split(/\r?\n/).slice(at.line - 1, at.endLine);
  const shifts: number[] = [];
  let source = '';
  for (const [index, line] of lines.entries()) {
    const start = index === 0 ? at.column - 1 : line.length - line.trimStart().length;
    shifts.push(source.length - start);
    source +=
      index === lines.length - 1
        ? line.slice(start, (at.endColumn ?? Infinity) - 1)
        : `${line.slice(start)} `;
  }
  return { source, columnOf: (inner) => Math.max(0, inner.column - 1 + (shifts[inner.line - at.line] ?? 0)) };
}
