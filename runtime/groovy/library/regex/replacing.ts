import { GroovyArray, listOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkStringLength } from '../../model/limits.ts';
import { andThen, type Eventually, mapInOrder } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Pattern, RegexMatch } from './pattern.ts';

type Replacer = (match: RegexMatch) => Eventually<string>;

export function replaceMatches(
  text: string,
  matches: readonly RegexMatch[],
  replace: Replacer,
): Eventually<string> {
  let [result, position] = ['', 0];
  const replaced = mapInOrder(matches, (match) =>
    andThen(replace(match), (replacement) => {
      result += text.slice(position, match.start()) + replacement;
      position = match.end();
      checkStringLength(result.length);
    }),
  );
  return andThen(replaced, () => result + text.slice(position));
}

/** Fills in `$1` and `${name}`. */
export function expandTemplate(
  template: string,
  match: RegexMatch,
  pattern: Pattern,
  groovy: Groovy,
): string {
  groovy.spend(template.length);
  return template.replace(
    /\\([^]?)|\$(?:\{(\w+)\}|(\d)(\d?))?/g,
    (_, escaped?: string, name?: string, first?: string, second = '') => {
      if (escaped) return escaped;
      if (escaped === '')
        throw groovy.error(types.IllegalArgumentException, 'character to be escaped is missing');
      if (name) return match.group(groupNamed(name, pattern, groovy)) ?? '';
      if (first === undefined) {
        throw groovy.error(
          types.IllegalArgumentException,
          `Illegal group reference${template.endsWith('$') ? ': group index is missing' : ''}`,
        );
      }
      if (second && Number(first + second) <= pattern.groupCount)
        return match.group(Number(first + second)) ?? '';
      return (match.group(checkGroup(Number(first), pattern, groovy)) ?? '') + second;
    },
  );
}

export function checkGroup(group: number, pattern: Pattern, groovy: Groovy): number {
  if (group >= 0 && group <= pattern.groupCount) return group;
  throw groovy.error(types.IndexOutOfBoundsException, `No group ${group}`);
}

export function groupNamed(name: string, pattern: Pattern, groovy: Groovy): number {
  const group = pattern.groupNames.get(name);
  if (group === undefined) throw groovy.error(types.IllegalArgumentException, `No group with name <${name}>`);
  return group;
}

/** Java's `split`: a limit of zero drops the empty strings at the end. */
export function splitText(text: string, pattern: Pattern, limit: number, groovy: Groovy): GroovyArray {
  const separators = pattern
    .findAll(text, groovy)
    .filter((match) => match.end() > 0)
    .slice(0, limit > 0 ? limit - 1 : undefined);
  const starts = [0, ...separators.map((match) => match.end())];
  const parts = starts.map((start, index) => text.slice(start, separators[index]?.start()));
  while (limit === 0 && separators.length > 0 && parts.at(-1) === '') parts.pop();
  return new GroovyArray(types.String, parts);
}

/** A match as Groovy hands it out: the text alone, or a list when there are groups. */
export function matchValue(match: RegexMatch): Value {
  return match.bounds.length > 2 ? listOf(match.groups()) : match.group();
}
