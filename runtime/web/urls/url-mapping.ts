import type { GroovyClass, Value } from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import type { ConstrainedProperty } from '../../validation/index.ts';
import type { UrlPattern } from './url-pattern.ts';

export const ANY_METHOD = '*';

/** Where a mapping leads. A name may be a text, a closure, or a map by HTTP method. */
export interface Target {
  readonly controller: Value;
  readonly action: Value;
  readonly namespace: Value;
  readonly view: Value;
  readonly uri: Value;
  readonly redirect: Value;
  /** Further entries for `params`. */
  readonly parameters: ReadonlyMap<string, Value>;
  readonly at: SourcePosition | null;
}

export interface UrlMapping extends Target {
  readonly pattern: UrlPattern;
  readonly variables: readonly ConstrainedProperty[];
  /** False for the routes of a resource, which read an extension but never write one into a link. */
  readonly linksExtension: boolean;
  method: string;
  name: string | null;
}

/** A line such as `"500"(view: '/error')`. */
export interface StatusMapping extends Target {
  readonly status: number;
  readonly exception: GroovyClass | null;
}

const isWild = (token: string): boolean => token.includes('*');

function measure({
  pattern: { tokens },
  variables,
}: UrlMapping): Record<'fixed' | 'wild' | 'deep' | 'worded' | 'rules', number> {
  const count = (test: (token: string) => boolean): number => tokens.filter(test).length;
  return {
    fixed: count((token) => token !== '' && !isWild(token)),
    wild: count(isWild),
    deep: count((token) => token.includes('**')),
    worded: count((token) => token.replace(/\(\*\*?\)/g, '') !== ''),
    rules: variables.reduce((sum, variable) => sum + variable.applied.size, 0),
  };
}

/** Positive when `left` is tried before `right`. The first of these tests that tells them apart decides. */
export function precedence(left: UrlMapping, right: UrlMapping): number {
  const [a, b] = [measure(left), measure(right)];
  const prefer = (inLeft: boolean, inRight: boolean): number => Number(inLeft) - Number(inRight);
  const isFixedAt = ({ pattern }: UrlMapping, index: number): boolean =>
    !isWild(pattern.tokens[index] ?? '*');
  const length = Math.max(left.pattern.tokens.length, right.pattern.tokens.length);
  const tests = [
    prefer(a.fixed + a.wild === 0, b.fixed + b.wild === 0),
    prefer(a.fixed > 0, b.fixed > 0),
    prefer(a.worded > 0, b.worded > 0),
    prefer(a.fixed > b.fixed && a.wild === 0, b.fixed > a.fixed && b.wild === 0),
    ...Array.from({ length }, (_, index) => prefer(isFixedAt(left, index), isFixedAt(right, index))),
    b.deep - a.deep,
    b.wild - a.wild,
    a.rules - b.rules,
    a.fixed - b.fixed,
  ];
  return tests.find((test) => test !== 0) ?? 0;
}
