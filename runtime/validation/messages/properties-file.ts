import type { SourceFile } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
  ['f', '\f'],
]);

/** A line of the file, without its indent and without the backslash that continues it. */
interface Piece {
  readonly text: string;
  readonly at: SourcePosition;
}

/** Reads the format of `java.util.Properties`. */
export function parseProperties(file: SourceFile): Map<string, string> {
  const properties = new Map<string, string>();
  for (const pieces of logicalLines(file)) {
    const line = pieces.map(({ text }) => text).join('');
    refuseMalformedEscape(line, pieces);
    const [, key = '', value = ''] = /^((?:[^\\=:\s]|\\.)*)\s*[=:]?\s*(.*)$/s.exec(line) ?? [];
    properties.set(unescape(key), unescape(value));
  }
  return properties;
}

function logicalLines({ path, text }: SourceFile): Piece[][] {
  const lines: Piece[][] = [];
  let unfinished: Piece[] = [];
  for (const [index, natural] of text.split(/\r\n|\r|\n/).entries()) {
    const line = natural.trimStart();
    if (unfinished.length === 0 && /^(\\?$|[#!])/.test(line)) continue;
    const at = { file: path, line: index + 1, column: natural.length - line.length + 1 };
    const backslashes = line.length - (line.split('').findLastIndex((char) => char !== '\\') + 1);
    if (backslashes % 2 === 1) {
      unfinished.push({ text: line.slice(0, -1), at });
    } else {
      lines.push([...unfinished, { text: line, at }]);
      unfinished = [];
    }
  }
  return unfinished.length > 0 ? [...lines, unfinished] : lines;
}

function refuseMalformedEscape(line: string, pieces: readonly Piece[]): void {
  const malformed = [...line.matchAll(/\\(?:u[\da-fA-F]{4}|.)/gs)].find(([escape]) => escape === '\\u');
  if (!malformed) return;
  const message = '`\\u` must be followed by four hexadecimal digits. For a plain backslash, write `\\\\`.';
  throw Halt.compile(message, positionOf(malformed.index, pieces));
}

function positionOf(offset: number, pieces: readonly Piece[]): SourcePosition | null {
  for (const { text, at } of pieces) {
    if (offset < text.length) return { ...at, column: at.column + offset };
    offset -= text.length;
  }
  return null;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, char: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(char) ?? char),
  );
}
