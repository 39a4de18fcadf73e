import type { Expression, MapEntryNode } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { expression } from './expressions.ts';

/** The items of an argument list, or of a list or map literal. */
interface Items {
  readonly positional: Expression[];
  readonly named: MapEntryNode[];
}

export function argumentList(parser: Parser): Expression[] {
  return parser.enclosed('(', ')', () => (parser.is(')') ? [] : bareArguments(parser)));
}

/** Named arguments become one map, which goes first. */
export function bareArguments(parser: Parser): Expression[] {
  const first = parser.token;
  const { positional, named } = items(parser);
  return named.length === 0
    ? positional
    : [{ kind: 'map', entries: named, at: parser.since(first) }, ...positional];
}

export function listOrMap(parser: Parser): Expression {
  const first = parser.token;
  const isEmptyMap = parser.is(':', 1);
  const { positional, named } = parser.enclosed('[', ']', () =>
    parser.accept(':') || parser.accept(',') || parser.is(']')
      ? { positional: [], named: [] }
      : items(parser),
  );
  const at = parser.since(first);
  if (named.length === 0 && !isEmptyMap) return { kind: 'list', items: positional, at };
  if (positional[0])
    throw parser.failure("This item of a map needs a key, as in 'key: value'.", positional[0].at);
  return { kind: 'map', entries: named, at };
}

function items(parser: Parser): Items {
  const found: Items = { positional: [], named: [] };
  do item(parser, found);
  while (parser.accept(',') && !parser.is(')') && !parser.is(']'));
  return found;
}

function item(parser: Parser, { positional, named }: Items): void {
  const first = parser.token;
  if (parser.accept('*')) {
    if (parser.accept(':')) named.push({ key: null, value: expression(parser) });
    else positional.push({ kind: 'spread', operand: expression(parser), at: parser.since(first) });
    return;
  }
  const isWordKey = parser.isWord() && parser.is(':', 1);
  const value: Expression = isWordKey
    ? { kind: 'literal', value: parser.advance().text, at: parser.since(first) }
    : expression(parser);
  if (parser.accept(':')) named.push({ key: value, value: expression(parser) });
  else positional.push(value);
}
