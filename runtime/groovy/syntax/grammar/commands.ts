import type { Expression } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { PRIMITIVES } from '../token.ts';
import { bareArguments } from './arguments.ts';
import { expression } from './expressions.ts';
import { callOf, memberName, pathElements } from './paths.ts';

const VALUE_KEYWORDS = new Set(['this', 'super', 'new', 'null', 'true', 'false', 'switch', ...PRIMITIVES]);

/** An expression, or a call without parentheses such as `render books as JSON` or `move a to b`. */
export function commandExpression(parser: Parser): Expression {
  let result = expression(parser);
  if (!startsArgument(parser)) return result;
  if (result.kind !== 'call') {
    const isCallable = ['name', 'property', 'literal', 'gstring', 'index', 'closure'].includes(result.kind);
    if (!isCallable) return result;
    result = callOf(parser, result, bareArguments(parser));
  }
  for (let links = 0; startsArgument(parser) && startsLink(parser); links++) {
    parser.checkLength(links);
    result = chainLink(parser, result);
  }
  return result;
}

function startsLink(parser: Parser): boolean {
  return parser.token.kind !== 'symbol' && parser.token.kind !== 'keyword';
}

function chainLink(parser: Parser, target: Expression): Expression {
  const nameAt = parser.positionOf(parser.token);
  const name = memberName(parser);
  const at = parser.extending(target);
  const member: Expression = {
    kind: 'property',
    target,
    name,
    nameAt,
    navigation: 'plain',
    isField: false,
    at,
  };
  const path = pathElements(parser, member);
  return path === member && startsArgument(parser) ? callOf(parser, member, bareArguments(parser)) : path;
}

export function startsArgument(parser: Parser, ahead = 0): boolean {
  const { kind, text, startsLine } = parser.peek(ahead);
  if (startsLine && !parser.ignoresLineBreaks) return false;
  if (kind === 'keyword') return VALUE_KEYWORDS.has(text) || parser.is(':', ahead + 1);
  if (kind === 'symbol') return text === '!' || text === '~';
  return kind === 'identifier' || kind === 'number' || kind === 'string' || kind === 'gstringPart';
}
