import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { type Continuation, matcherOf, type Search } from './machine.ts';
import { RegexFailure, type RegexNode, RegexParser } from './syntax.ts';

export const patternClass = libraryClass('java.util.regex.Pattern');

export class RegexMatch {
  constructor(
    readonly text: string,
    readonly bounds: readonly number[],
  ) {}

  start(group = 0): number {
    return this.bounds[2 * group] ?? -1;
  }

  end(group = 0): number {
    return this.bounds[2 * group + 1] ?? -1;
  }

  group(group = 0): string | null {
    return this.start(group) < 0 ? null : this.text.slice(this.start(group), this.end(group));
  }

  /** The whole match, then each group. */
  groups(): (string | null)[] {
    return Array.from({ length: this.bounds.length / 2 }, (_, group) => this.group(group));
  }
}

export class Pattern extends GroovyObject {
  readonly type = patternClass;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly matcher: Continuation;
  private mustReachEnd = false;

  constructor(
    readonly source: string,
    readonly flags: number,
  ) {
    super();
    const parser = new RegexParser(source, flags);
    const body: RegexNode = { kind: 'group', index: 0, body: parser.parse() };
    this.matcher = matcherOf(body, ({ text }, index) => !this.mustReachEnd || index === text.length);
    this.groupCount = parser.groupCount;
    this.groupNames = parser.groupNames;
  }

  /** `anywhere` searches on from `start`; `prefix` must match right there; `whole` must also reach the end. */
  match(
    text: string,
    start: number,
    extent: 'anywhere' | 'prefix' | 'whole',
    groovy: Groovy,
  ): RegexMatch | null {
    const search: Search = {
      text,
      groups: Array<number>(2 * this.groupCount + 2).fill(-1),
      spend: (steps) => groovy.spend(steps),
    };
    this.mustReachEnd = extent === 'whole';
    for (let index = start; index <= (extent === 'anywhere' ? text.length : start); index++) {
      if (this.matcher(search, index)) return new RegexMatch(text, search.groups);
    }
    return null;
  }

  /** The match after `previous`, or the first. */
  findNext(text: string, previous: RegexMatch | null, groovy: Groovy): RegexMatch | null {
    const start = previous ? previous.end() + Number(previous.end() === previous.start()) : 0;
    groovy.spend(6);
    return this.match(text, start, 'anywhere', groovy);
  }

  findAll(text: string, groovy: Groovy, most = Infinity): RegexMatch[] {
    const matches: RegexMatch[] = [];
    while (matches.length < most) {
      const match = this.findNext(text, matches.at(-1) ?? null, groovy);
      if (!match) break;
      matches.push(match);
    }
    return matches;
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    Pattern: Pattern;
  }
}

const CACHED_PATTERNS = 200;
const cache = new Map<string, Pattern>();

export function patternOf(source: string | Pattern, groovy: Groovy, flags = 0): Pattern {
  if (source instanceof Pattern) return source;
  groovy.spend(source.length);
  const key = `${flags}/${source}`;
  if (cache.size > CACHED_PATTERNS) cache.clear();
  try {
    const pattern = cache.get(key) ?? new Pattern(source, flags);
    cache.set(key, pattern);
    return pattern;
  } catch (error) {
    if (!(error instanceof RegexFailure)) throw error;
    const { description, index } = error;
    const pointer = index >= 0 && index < source.length ? `\n${' '.repeat(index)}^` : '';
    throw groovy.error(
      types.PatternSyntaxException,
      `${description}${index >= 0 ? ` near index ${index}` : ''}\n${source}${pointer}`,
    );
  }
}

/** Java's `String.matches`. */
export function matchesWhole(text: string, pattern: string, groovy: Groovy): boolean {
  return patternOf(pattern, groovy).match(text, 0, 'whole', groovy) !== null;
}
