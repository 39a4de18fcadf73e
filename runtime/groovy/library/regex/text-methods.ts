import type { Closure } from '../../model/closure.ts';
import { listOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { andThen, type Eventually, mapInOrder } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import { implementOnText } from '../implement.ts';
import { textOf } from '../objects/text.ts';
import { type Pattern, patternOf, type RegexMatch } from './pattern.ts';
import { expandTemplate, matchValue, replaceMatches, splitText } from './replacing.ts';

// The methods of strings that take a regular expression, as text or as a Pattern.

type Source = string | Pattern;

/** A closure with several parameters gets the groups one by one. */
function callWith(closure: Closure, match: RegexMatch, groovy: Groovy): Eventually<Value> {
  return closure.run(
    closure.parameterCount > 1 || closure.parameterTypes[0]?.componentType
      ? match.groups()
      : [matchValue(match)],
    groovy,
  );
}

function replacing(
  most: number,
): (text: string, args: [Source, string | Closure], groovy: Groovy) => Eventually<Value> {
  return (text, [source, replacement], groovy) => {
    const pattern = patternOf(source, groovy);
    return replaceMatches(text, pattern.findAll(text, groovy, most), (match) =>
      typeof replacement === 'string'
        ? expandTemplate(replacement, match, pattern, groovy)
        : andThen(callWith(replacement, match, groovy), (value) => textOf(value, groovy)),
    );
  };
}

function results(
  text: string,
  [source, closure]: [Source, Closure | undefined],
  most: number,
  groovy: Groovy,
): Eventually<Value[]> {
  return mapInOrder(patternOf(source, groovy).findAll(text, groovy, most), (match) =>
    closure ? callWith(closure, match, groovy) : match.group(),
  );
}

const find = (text: string, args: [Source, Closure | undefined], groovy: Groovy): Eventually<Value> =>
  andThen(results(text, args, 1, groovy), ([first = null]) =>
    first === null ? null : textOf(first, groovy),
  );
const findAll = (text: string, args: [Source, Closure | undefined], groovy: Groovy): Eventually<Value> =>
  andThen(results(text, args, Infinity, groovy), listOf);
const eachMatch = (text: string, args: [Source, Closure], groovy: Groovy): Eventually<Value> =>
  andThen(findAll(text, args, groovy), () => text);
const matches = (text: string, [source]: [Source], groovy: Groovy): Value =>
  patternOf(source, groovy).match(text, 0, 'whole', groovy) !== null;

implementOnText({
  'bitwiseNegate()': (text, _, groovy) => patternOf(text, groovy),
  'matches(String)': matches,
  'matches(Pattern)': matches,
  'split(String, int?)': (text, [source, limit = 0], groovy) =>
    splitText(text, patternOf(source, groovy), limit, groovy),
  'replaceAll(CharSequence, CharSequence)': replacing(Infinity),
  'replaceAll(CharSequence, Closure)': replacing(Infinity),
  'replaceAll(Pattern, CharSequence)': replacing(Infinity),
  'replaceAll(Pattern, Closure)': replacing(Infinity),
  'replaceFirst(CharSequence, CharSequence)': replacing(1),
  'replaceFirst(CharSequence, Closure)': replacing(1),
  'replaceFirst(Pattern, CharSequence)': replacing(1),
  'replaceFirst(Pattern, Closure)': replacing(1),
  'minus(Pattern)': (text, [pattern], groovy) => replacing(1)(text, [pattern, ''], groovy),
  'find(CharSequence, Closure?)': find,
  'find(Pattern, Closure?)': find,
  'findAll(CharSequence, Closure?)': findAll,
  'findAll(Pattern, Closure?)': findAll,
  'eachMatch(CharSequence, Closure)': eachMatch,
  'eachMatch(Pattern, Closure)': eachMatch,
});
