import type { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovySet, listOf, setOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkStringLength } from '../../model/limits.ts';
import { intValue } from '../../model/numbers.ts';
import type { GroovyRange } from '../../model/range.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { normalizeIndex, sliceOf } from '../collections/indices.ts';
import { implement, implementOnText } from '../implement.ts';
import { cursorOf, GroovyIterator, leadingRun } from '../objects/iteration.ts';
import { textOf } from '../objects/text.ts';
import { patternOf } from '../regex/pattern.ts';
import { replaceMatches, splitText } from '../regex/replacing.ts';
import { stringBufferClass, TextBuffer } from './buffers.ts';
import { charactersOf, repeat, substring } from './strings.ts';

// What Groovy adds to strings.

function padding(pad: string, length: number): string {
  checkStringLength(length);
  return ''.padEnd(length, pad);
}

function tokenize(text: string, delimiters: string, groovy: Groovy): string[] {
  const tokens = [''];
  for (const character of charactersOf(text, groovy)) {
    if (delimiters.includes(character)) tokens.push('');
    else tokens.push((tokens.pop() ?? '') + character);
  }
  return tokens.filter((token) => token !== '');
}

export function linesOf(text: string, groovy: Groovy): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  groovy.spend(lines.length);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function* eachLine(text: string, first: number, closure: Closure, groovy: Groovy): Task<Value> {
  let result: Value = null;
  for (const [index, line] of linesOf(text, groovy).entries()) {
    result = yield* groovy.call(closure, closure.parameterCount === 2 ? [line, first + index] : [line]);
  }
  return result;
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function leastIndent(lines: readonly string[]): number {
  return lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
}

/** Java's version, which counts the last line even when it is blank, and trims the ends of lines. */
function stripIndent(text: string): string {
  const lines = text.split(/\r\n|\r|\n/);
  const indent = leastIndent(lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1));
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

function mapLines(text: string, change: (line: string) => string): string {
  return text
    .split(/\r\n|\r|\n/)
    .map(change)
    .join('\n');
}

export function reverse(text: string, groovy: Groovy): string {
  groovy.spend(text.length);
  return [...text].reverse().join('');
}

function slice(text: string, range: GroovyRange, groovy: Groovy): string {
  if (range.type === types.EmptyRange) return '';
  const { from, to, isReverse } = sliceOf(range, text.length, groovy);
  const part = substring(text, from, to, groovy);
  return isReverse ? reverse(part, groovy) : part;
}

function shiftLast(text: string, distance: number): string {
  return (
    text.slice(0, -1) + String.fromCharCode(text === '' ? 0 : text.charCodeAt(text.length - 1) + distance)
  );
}

function expandRanges(set: string): string[] {
  const expanded = set.replace(/([^])-([^])/g, (_, low: string, high: string) => {
    const [from, to] = [low.charCodeAt(0), high.charCodeAt(0)];
    return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) =>
      String.fromCharCode(from + step * Math.sign(to - from)),
    ).join('');
  });
  return expanded.split('');
}

function after(text: string, mark: string): string {
  return mark !== '' && text.includes(mark) ? text.slice(text.indexOf(mark) + mark.length) : '';
}

function before(text: string, mark: string): string {
  return text.slice(0, Math.max(text.indexOf(mark), 0));
}

// Apart from the rest, since appending costs only what is appended.
implement(types.CharSequence)({
  'plus(Object)': (self, [other], groovy) =>
    andThen(textOf(self, groovy), (start) =>
      andThen(textOf(other, groovy), (end) => {
        checkStringLength(start.length + end.length);
        return start + end;
      }),
    ),
  'asBoolean()': (self, _, groovy) => andThen(textOf(self, groovy), (text) => text !== ''),
});

implementOnText({
  'minus(Object)': (text, [part], groovy) =>
    andThen(textOf(part, groovy), (removed) => text.replace(removed, '')),
  'multiply(Number)': (text, [count], groovy) =>
    repeat(
      text,
      intValue(count),
      groovy,
      `multiply() should be called with a number of 0 or greater not: ${intValue(count)}`,
    ),
  'leftShift(Object)': (text, [more], groovy) =>
    groovy.dispatch(new TextBuffer(stringBufferClass, text), 'append', [more]),
  'getAt(int)': (text, [index], groovy) => {
    const position = normalizeIndex(index, text.length, groovy);
    return substring(text, position, position + 1, groovy);
  },
  'getAt(Range)': (text, [range], groovy) => slice(text, range, groovy),
  'getAt(Collection)': (text, [indices], groovy) =>
    andThen(
      mapInOrder(indices, (index) => groovy.dispatch(text, 'getAt', [index])),
      (parts) => parts.join(''),
    ),
  'isCase(Object)': (text, [subject], groovy) =>
    subject !== null && andThen(textOf(subject, groovy), (other) => other === text),
  'iterator()': (text, _, groovy) => new GroovyIterator(cursorOf(charactersOf(text, groovy))),
  'toList()': (text, _, groovy) => listOf(charactersOf(text, groovy)),
  'toSet()': (text, _, groovy) => setOf(charactersOf(text, groovy), groovy, new GroovySet(types.HashSet)),
  'next()': (text) => shiftLast(text, 1),
  'previous()': (text) => shiftLast(text, -1),
  'reverse()': (text, _, groovy) => reverse(text, groovy),
  'capitalize()': capitalize,
  'uncapitalize()': (text) => text.charAt(0).toLowerCase() + text.slice(1),
  'padLeft(Number, CharSequence?)': (text, [width, pad = ' ']) =>
    padding(pad, intValue(width) - text.length) + text,
  'padRight(Number, CharSequence?)': (text, [width, pad = ' ']) =>
    text + padding(pad, intValue(width) - text.length),
  'center(Number, CharSequence?)': (text, [width, pad = ' ']) => {
    const spare = intValue(width) - text.length;
    return padding(pad, Math.floor(spare / 2)) + text + padding(pad, Math.ceil(spare / 2));
  },
  'take(int)': (text, [count]) => text.slice(0, Math.max(count, 0)),
  'drop(int)': (text, [count]) => text.slice(Math.max(count, 0)),
  'takeRight(int)': (text, [count]) => (count > 0 ? text.slice(-count) : ''),
  'dropRight(int)': (text, [count]) => (count > 0 ? text.slice(0, -count) : text),
  'takeWhile(Closure)': (text, [closure], groovy) =>
    andThen(leadingRun(charactersOf(text, groovy), closure, groovy), (count) => text.slice(0, count)),
  'dropWhile(Closure)': (text, [closure], groovy) =>
    andThen(leadingRun(charactersOf(text, groovy), closure, groovy), (count) => text.slice(count)),
  'takeAfter(CharSequence)': (text, [mark]) => after(text, mark),
  'takeBefore(CharSequence)': (text, [mark]) => before(text, mark),
  'takeBetween(CharSequence, CharSequence?)': (text, [open, close = open]) =>
    before(after(text, open), close),
  'count(CharSequence)': (text, [part]) => {
    let count = 0;
    for (let at = text.indexOf(part); at >= 0 && at < text.length; at = text.indexOf(part, at + 1)) count++;
    return count;
  },
  'containsIgnoreCase(CharSequence)': (text, [part]) =>
    part !== '' && text.toLowerCase().includes(part.toLowerCase()),
  'startsWithIgnoreCase(CharSequence)': (text, [part]) =>
    part !== '' && text.toLowerCase().startsWith(part.toLowerCase()),
  'endsWithIgnoreCase(CharSequence)': (text, [part]) =>
    part !== '' && text.toLowerCase().endsWith(part.toLowerCase()),
  'startsWithAny(CharSequence...)': (text, parts) => parts.some((part) => text.startsWith(part)),
  'endsWithAny(CharSequence...)': (text, parts) => parts.some((part) => text.endsWith(part)),
  'tokenize(CharSequence?)': (text, [delimiters = ' \t\n\r\f'], groovy) =>
    listOf(tokenize(text, delimiters, groovy)),
  'tokenize(char)': (text, [delimiter], groovy) => listOf(tokenize(text, delimiter, groovy)),
  'split()': (text, _, groovy) => new GroovyArray(types.String, tokenize(text, ' \t\n\r\f', groovy)),
  'readLines()': (text, _, groovy) => listOf(linesOf(text, groovy)),
  'eachLine(Closure)': (text, [closure], groovy) => eachLine(text, 0, closure, groovy),
  'eachLine(int, Closure)': (text, [first, closure], groovy) => eachLine(text, first, closure, groovy),
  'splitEachLine(CharSequence, Closure)': (text, [separator, closure], groovy) =>
    andThen(
      mapInOrder(linesOf(text, groovy), (line) =>
        groovy.call(closure, [listOf(splitText(line, patternOf(separator, groovy), 0, groovy).items)]),
      ),
      (results) => results.at(-1) ?? null,
    ),
  'normalize()': (text) => mapLines(text, (line) => line),
  'denormalize()': (text) => mapLines(text, (line) => line),
  'stripIndent()': stripIndent,
  'stripIndent(int)': (text, [width]) => mapLines(text, (line) => line.slice(width)),
  'stripIndent(boolean)': (text, [isGroovy], groovy) => {
    const indent = leastIndent(linesOf(text, groovy).filter((line) => line.trim() !== ''));
    return isGroovy
      ? mapLines(text, (line) => (line.trim() === '' ? '' : line.slice(indent)))
      : stripIndent(text);
  },
  'stripMargin(CharSequence?)': (text, [margin = '|']) =>
    mapLines(text, (line) =>
      line[indentOf(line)] === margin.charAt(0) ? line.slice(indentOf(line) + 1) : line,
    ),
  'expand(int?)': (text, [width = 8]) =>
    mapLines(text, (line) =>
      line.split('\t').reduce((start, part) => start + padding(' ', width - (start.length % width)) + part),
    ),
  'tr(CharSequence, CharSequence)': (text, [from, to], groovy) => {
    const targets = expandRanges(to);
    const replacements = new Map(
      expandRanges(from).map((source, index) => [source, targets[index] ?? targets.at(-1)]),
    );
    groovy.spend(replacements.size);
    return charactersOf(text, groovy)
      .map((character) => replacements.get(character) ?? character)
      .join('');
  },
  'replace(Map)': function* (text, [replacements], groovy) {
    const keys = replacements.entries().map(({ key }) => `\\Q${String(key)}\\E`);
    if (keys.length === 0) return text;
    const matches = patternOf(keys.join('|'), groovy).findAll(text, groovy);
    return yield* settle(
      replaceMatches(text, matches, (match) =>
        textOf(replacements.getText(match.group() ?? '') ?? null, groovy),
      ),
    );
  },
  'toBoolean()': (text) => ['true', 'y', '1'].includes(text.trim().toLowerCase()),
  'toCharacter()': (text, _, groovy) => groovy.dispatch(text, 'charAt', [0]),
});
