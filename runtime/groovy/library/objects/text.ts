import { isInstance } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyCollection, GroovyList, GroovySet, listOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkStringLength } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { isNumber } from '../../model/numbers.ts';
import { GroovyRange, type RangeBounds } from '../../model/range.ts';
import { andThen, type Eventually, mapInOrder, settle, type Task } from '../../model/task.ts';
import { GroovyCharacter, GString } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { counted } from '../implement.ts';
import { stringWriterClass, TextBuffer } from '../text/buffers.ts';
import { isContainerFacade, unveiled } from './iteration.ts';

/** A value as a GString or `println` shows it. */
export function textOf(value: Value, groovy: Groovy): Eventually<string> {
  if (typeof value === 'string') return value;
  if (value === null || typeof value !== 'object') return String(value);
  if (isNumber(value)) return counted(value.toString(), groovy);
  if (value instanceof GString) return interpolate(value, groovy);
  if (value instanceof GroovyCharacter) return value.text;
  if (value instanceof GroovyCollection || value instanceof GroovyMap) return format(value, false, groovy);
  if (isContainerFacade(value)) return andThen(value.target(), (target) => textOf(target, groovy));
  return andThen(groovy.dispatch(value, 'toString'), (text) => textOf(text, groovy));
}

/** A value as source code would spell it: strings have quotes. */
export function* inspect(value: Value, groovy: Groovy): Task<string> {
  const seen = yield* settle(unveiled(value));
  if (seen instanceof GroovyCollection || seen instanceof GroovyMap) return yield* format(seen, true, groovy);
  const text = yield* groovy.text(seen);
  if (!isInstance(seen, types.CharSequence)) return text;
  const quote = typeof seen === 'string' ? "'" : '"';
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

function interpolate({ strings, values }: GString, groovy: Groovy): Eventually<string> {
  const parts = mapInOrder(values, (value) =>
    value instanceof Closure
      ? callLazily(value, groovy)
      : textOf(value instanceof GroovyRange ? listOf(value.items) : value, groovy),
  );
  return andThen(parts, (texts) => {
    groovy.spend(strings.length);
    return counted(
      strings.reduce((text, part, index) => text + part + (texts[index] ?? ''), ''),
      groovy,
    );
  });
}

function* callLazily(closure: Closure, groovy: Groovy): Task<string> {
  if (closure.parameterCount === 0) return yield* groovy.text(yield* groovy.call(closure));
  if (closure.parameterCount > 1) {
    const message = `Trying to evaluate a GString containing a Closure taking ${closure.parameterCount} parameters`;
    throw groovy.error(types.GroovyRuntimeException, message);
  }
  const writer = new TextBuffer(stringWriterClass);
  yield* groovy.call(closure, [writer]);
  return writer.text;
}

interface Printing {
  readonly container: GroovyCollection | GroovyMap;
  readonly isVerbose: boolean;
  /** Of the items so far. */
  length: number;
}

function* formatItem(item: Value, printing: Printing, groovy: Groovy): Task<string> {
  groovy.spend(3);
  if (item === printing.container) return item instanceof GroovyMap ? '(this Map)' : '(this Collection)';
  const text = yield* printing.isVerbose ? inspect(item, groovy) : groovy.text(item);
  checkStringLength((printing.length += text.length));
  return text;
}

function* format(container: GroovyCollection | GroovyMap, isVerbose: boolean, groovy: Groovy): Task<string> {
  const printing: Printing = { container, isVerbose, length: 0 };
  const show = (item: Value): Task<string> => formatItem(item, printing, groovy);
  const parts: string[] = [];
  if (container instanceof GroovyRange) {
    const { start, end, excludesStart, excludesEnd } = shownBounds(container);
    return `${yield* show(start)}${excludesStart ? '<' : ''}..${excludesEnd ? '<' : ''}${yield* show(end)}`;
  }
  if (container instanceof GroovyMap) {
    for (const { key, value } of container.entries()) parts.push(`${yield* show(key)}:${yield* show(value)}`);
    return parts.length === 0 ? '[:]' : counted(`[${parts.join(', ')}]`, groovy);
  }
  for (const item of container.items) parts.push(yield* show(item));
  const isCharacters = container instanceof GroovyArray && container.componentType === types.char;
  return counted(isCharacters ? parts.join('') : `[${parts.join(', ')}]`, groovy);
}

function shownBounds({ type, bounds, elements: { from, to, isReverse } }: GroovyRange): RangeBounds {
  if (type !== types.ObjectRange) return bounds;
  return {
    start: isReverse ? to : from,
    end: isReverse ? from : to,
    excludesStart: false,
    excludesEnd: false,
  };
}

/** As Java's `String.valueOf` shows a value: a map is `{a=1}`. */
export function* javaText(value: Value, groovy: Groovy): Task<string> {
  const seen = yield* settle(unveiled(value));
  if (!(seen instanceof GroovyMap || seen instanceof GroovyList || seen instanceof GroovySet))
    return yield* groovy.text(seen);
  const parts: string[] = [];
  for (const item of yield* groovy.elementsOf(seen)) parts.push(yield* javaText(item, groovy));
  return counted(seen instanceof GroovyMap ? `{${parts.join(', ')}}` : `[${parts.join(', ')}]`, groovy);
}
