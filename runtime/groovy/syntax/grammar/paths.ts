import type { CallExpression, Expression, Navigation } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { argumentList, listOrMap } from './arguments.ts';
import { closure } from './closures.ts';
import { primary } from './primaries.ts';
import { dimensions, typeArguments } from './types.ts';

const NAVIGATIONS = new Map<string, Navigation>([
  ['.', 'plain'],
  ['?.', 'safe'],
  ['??.', 'safe'],
  ['*.', 'spread'],
]);

/** The members, calls and indices after an expression. */
export function pathElements(parser: Parser, start: Expression): Expression {
  let path = start;
  for (let length = 0; parser.token.kind === 'symbol'; length++) {
    const longer = pathElement(parser, path);
    if (!longer) break;
    parser.checkLength(length);
    path = longer;
  }
  return path;
}

function pathElement(parser: Parser, target: Expression): Expression | null {
  const symbol = parser.token.text;
  const navigation = NAVIGATIONS.get(symbol);
  if (navigation) return member(parser, target, navigation);
  if (symbol === '.&' || symbol === '::') {
    parser.advance();
    return { kind: 'methodPointer', target, name: memberName(parser), at: parser.extending(target) };
  }
  if (symbol === '{') return trailingClosure(parser, target);
  if (parser.atLineBreak) return null;
  if (symbol === '(') return callOf(parser, target, argumentList(parser));
  if (symbol === '[') return arrayType(parser, target) ?? index(parser, target);
  if (symbol !== '?' || !startsSafeIndex(parser)) return null;
  parser.noteNewer('the operator `?[`');
  return index(parser, target);
}

function member(parser: Parser, target: Expression, navigation: Navigation): Expression {
  parser.advance();
  if (parser.is('new') && parser.peek(1).kind === 'identifier' && parser.is('(', 2)) {
    const created = primary(parser);
    return created.kind === 'new' ? { ...created, outer: target } : created;
  }
  const isField = parser.accept('@');
  if (parser.is('<')) typeArguments(parser);
  const nameAt = parser.positionOf(parser.token);
  const name = memberName(parser);
  return { kind: 'property', target, name, nameAt, navigation, isField, at: parser.extending(target) };
}

export function memberName(parser: Parser): string | Expression {
  const { kind } = parser.token;
  if (parser.isWord() || kind === 'string' || kind === 'number') return parser.advance().text;
  if (kind === 'gstringPart' || parser.is('(')) return primary(parser);
  throw parser.expected('the name of a property or method');
}

/** Turns what was read as a name or a property into a call of it. */
export function callOf(parser: Parser, callee: Expression, args: readonly Expression[]): CallExpression {
  const {
    target,
    name,
    nameAt = callee.at,
    navigation = 'plain',
  } = calledBy(callee, parser.parenthesized.has(callee));
  return { kind: 'call', args, navigation, nameAt, at: parser.extending(callee), target, name };
}

type Called = Pick<CallExpression, 'target' | 'name'> &
  Partial<Pick<CallExpression, 'nameAt' | 'navigation'>>;

function calledBy(callee: Expression, isParenthesized: boolean): Called {
  if (!isParenthesized) {
    if (callee.kind === 'name') return { target: null, name: callee.name };
    if (callee.kind === 'gstring') return { target: null, name: callee };
    if (callee.kind === 'literal' && typeof callee.value === 'string')
      return { target: null, name: callee.value };
    if (callee.kind === 'property' && !callee.isField) return callee;
  }
  return { target: callee, name: 'call' };
}

function trailingClosure(parser: Parser, target: Expression): Expression {
  const block = closure(parser);
  if (target.kind !== 'call' || parser.parenthesized.has(target)) return callOf(parser, target, [block]);
  return { ...target, args: [...target.args, block], at: parser.extending(target) };
}

function startsSafeIndex(parser: Parser): boolean {
  return (
    parser.is('[', 1) && parser.touches(1) && (parser.touches(0) || !parser.is(':', parser.pastBrackets(1)))
  );
}

function index(parser: Parser, target: Expression): Expression {
  const isSafe = parser.accept('?');
  const operatorAt = parser.positionOf(parser.token);
  const written = listOrMap(parser);
  const [only, second] = written.kind === 'list' ? written.items : [];
  const key = only && !second && only.kind !== 'spread' ? only : written;
  return { kind: 'index', target, index: key, isSafe, operatorAt, at: parser.extending(target) };
}

function arrayType(parser: Parser, target: Expression): Expression | null {
  const name = parser.is(']', 1) ? dottedName(target) : null;
  if (name === null || !/(^|\.)\p{Lu}[^.]*$/u.test(name)) return null;
  const type = { name, typeArguments: [], dimensions: dimensions(parser), at: parser.extending(target) };
  return { kind: 'type', type, at: type.at };
}

/** Gives `a.b.c` for an expression that could be the qualified name of a class. */
export function dottedName(expression: Expression): string | null {
  if (expression.kind === 'name') return expression.name;
  if (expression.kind !== 'property' || expression.navigation !== 'plain' || expression.isField) return null;
  const prefix = dottedName(expression.target);
  return prefix !== null && typeof expression.name === 'string' ? `${prefix}.${expression.name}` : null;
}
