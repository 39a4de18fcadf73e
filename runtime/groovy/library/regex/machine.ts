import type { CharacterTest, RegexNode } from './syntax.ts';

/** One attempt to match. `groups` holds the start and the end of each group, or -1. */
export interface Search {
  readonly text: string;
  groups: number[];
  readonly spend: (steps: number) => void;
}

/** Matches the rest of the pattern from an index. */
export type Continuation = (search: Search, index: number) => boolean;

/** Builds a backtracking matcher, in which each node tries itself and then what follows it. */
export function matcherOf(node: RegexNode, next: Continuation): Continuation {
  switch (node.kind) {
    case 'character':
      return (search, index) => {
        search.spend(1);
        const code = search.text.codePointAt(index);
        return code !== undefined && node.test(code) && next(search, index + widthOf(code));
      };
    case 'anchor':
      return (search, index) => node.holds(search.text, index) && next(search, index);
    case 'sequence':
      return node.parts.reduceRight((rest, part) => matcherOf(part, rest), next);
    case 'choice': {
      const [only, second] = node.parts;
      if (only && !second) return matcherOf(only, next);
      const options = node.parts.map((part) => matcherOf(part, next));
      return (search, index) => options.some((option) => option(search, index));
    }
    case 'group':
      return capturing(node.index, node.body, next);
    case 'repeat':
      if (node.greed === 'possessive') return atomically({ ...node, greed: 'greedy' }, next);
      return repeatingAny(node, next);
    case 'atomic':
      return atomically(node.body, next);
    case 'look':
      return looking(node, next);
    case 'reference':
      return referring(node, next);
  }
}

type NodeOf<Kind> = RegexNode & { readonly kind: Kind };

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

function capturing(group: number, body: RegexNode, next: Continuation): Continuation {
  let opened = -1;
  const inside = matcherOf(body, (search, index) => {
    const { groups } = search;
    const [start = -1, end = -1] = [groups[2 * group], groups[2 * group + 1]];
    [groups[2 * group], groups[2 * group + 1]] = [opened, index];
    if (next(search, index)) return true;
    [groups[2 * group], groups[2 * group + 1]] = [start, end];
    return false;
  });
  return (search, index) => {
    const before = opened;
    opened = index;
    const matches = inside(search, index);
    opened = before;
    return matches;
  };
}

/** The test of a part that always takes exactly one character and captures nothing, such as `a|b`. */
function characterTestOf(node: RegexNode): CharacterTest | null {
  if (node.kind === 'character') return node.test;
  if (node.kind !== 'choice' && !(node.kind === 'sequence' && node.parts.length === 1)) return null;
  const tests = node.parts.map(characterTestOf);
  return tests.every((test) => test !== null) ? (code) => tests.some((test) => test(code)) : null;
}

function repeatingAny(node: NodeOf<'repeat'>, next: Continuation): Continuation {
  const { body, min, max, greed } = node;
  const test = characterTestOf(body);
  if (test) return repeatingCharacter(node, test, next);
  if (body.kind !== 'group' || max < 2 || greed === 'lazy' || !characterTestOf(body.body))
    return repeating(node, next);
  // Only the last turn of `(a|b)*` needs to capture, so the others can run in the loop.
  const earlier: RegexNode = { ...node, body: body.body, min: Math.max(min - 1, 0), max: max - 1 };
  const some = matcherOf({ kind: 'sequence', parts: [earlier, body] }, next);
  return (search, index) => some(search, index) || (min === 0 && next(search, index));
}

/** The usual case, such as `.*`, runs in a loop and so takes no stack. */
function repeatingCharacter(
  { min, max, greed }: NodeOf<'repeat'>,
  test: CharacterTest,
  next: Continuation,
): Continuation {
  return (search, start) => {
    const { text } = search;
    let [index, count] = [start, 0];
    for (; count < max; count++) {
      search.spend(1);
      if (greed === 'lazy' && count >= min && next(search, index)) return true;
      const code = text.codePointAt(index);
      if (code === undefined || !test(code)) break;
      index += widthOf(code);
    }
    if (greed === 'lazy') return count === max && next(search, index);
    for (; count >= min; count--) {
      search.spend(1);
      if (next(search, index)) return true;
      index -= index - 2 >= start ? widthOf(text.codePointAt(index - 2) ?? 0) : 1;
    }
    return false;
  };
}

function repeating({ min, max, greed, body }: NodeOf<'repeat'>, next: Continuation): Continuation {
  let turn = { count: 0, start: -1 };
  const within = (current: typeof turn, matcher: Continuation, search: Search, index: number): boolean => {
    const before = turn;
    turn = current;
    const matches = matcher(search, index);
    turn = before;
    return matches;
  };
  const afterTurn: Continuation = (search, index) => {
    search.spend(2);
    const { count, start } = turn;
    // A turn that matched nothing would repeat for ever.
    const mayRepeat = count < max && (index !== start || count < min);
    if (greed === 'lazy' && count >= min && next(search, index)) return true;
    if (mayRepeat && within({ count: count + 1, start: index }, once, search, index)) return true;
    return greed !== 'lazy' && count >= min && next(search, index);
  };
  const once = matcherOf(body, afterTurn);
  return (search, index) => within({ count: 0, start: -1 }, afterTurn, search, index);
}

function atomically(body: RegexNode, next: Continuation): Continuation {
  let end = -1;
  const inside = matcherOf(body, (_, index) => (end = index) >= 0);
  return (search, index) => inside(search, index) && next(search, end);
}

function looking({ body, isBehind, isNegated }: NodeOf<'look'>, next: Continuation): Continuation {
  let origin = -1;
  const inside = matcherOf(body, (_, index) => !isBehind || index === origin);
  const reach = isBehind ? longestMatch(body) : 0;
  return (search, index) => {
    let isFound = false;
    origin = index;
    for (let start = index; !isFound && start >= Math.max(index - reach, 0); start--)
      isFound = inside(search, start);
    return isFound !== isNegated && next(search, index);
  };
}

function longestMatch(node: RegexNode): number {
  if (node.kind === 'character') return 2;
  if (node.kind === 'anchor' || node.kind === 'look') return 0;
  if (node.kind === 'reference') return Infinity;
  if ('parts' in node) return node.parts.reduce((sum, part) => sum + longestMatch(part), 0);
  return node.kind === 'repeat' ? longestMatch(node.body) * node.max || 0 : longestMatch(node.body);
}

function referring({ index: group, ignoresCase }: NodeOf<'reference'>, next: Continuation): Continuation {
  return (search, index) => {
    const [start = -1, end = -1] = search.groups.slice(2 * group);
    const [wanted, found] = [search.text.slice(start, end), search.text.slice(index, index + end - start)];
    search.spend(1 + (wanted.length >> 3));
    const isSame = ignoresCase ? wanted.toLowerCase() === found.toLowerCase() : wanted === found;
    return start >= 0 && isSame && next(search, index + wanted.length);
  };
}
