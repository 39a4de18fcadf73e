import type { Expression } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { commandExpression, startsArgument } from './commands.ts';
import { numberLiteral } from './literals.ts';
import { pathElements } from './paths.ts';
import { primary } from './primaries.ts';
import { isPrimitive, looksLikeType, skipType, type } from './types.ts';

const LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '=~ ==~',
  '== != <=> === !==',
  '< <= > >= in !in instanceof !instanceof as',
  '<< >> >>> .. ..< <.. <..<',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);
const POWER = LEVELS.length;
const ASSIGNMENTS = new Set('= += -= *= /= %= **= <<= >>= >>>= &= |= ^= ?='.split(' '));
const ASSIGNABLE = new Set(['name', 'property', 'index', 'list']);

export function expression(parser: Parser): Expression {
  return parser.nested(() => assignment(parser));
}

function assignment(parser: Parser): Expression {
  const target = startsMultipleAssignment(parser) ? assignedNames(parser) : conditional(parser);
  if (parser.token.kind !== 'symbol' || !ASSIGNMENTS.has(parser.token.text)) return target;
  if (!ASSIGNABLE.has(target.kind)) {
    throw parser.failure("Only a variable, a property or an index can be assigned to. Did you mean '=='?");
  }
  const operator = parser.advance().text;
  const value = parser.nested(() => commandExpression(parser));
  return { kind: 'assignment', operator, target, value, at: parser.extending(target) };
}

function startsMultipleAssignment(parser: Parser): boolean {
  return parser.is('(') && parser.is(',', 2) && parser.is('=', parser.pastBrackets(0));
}

function assignedNames(parser: Parser): Expression {
  const first = parser.token;
  const items = parser.enclosed('(', ')', () => parser.separated(() => primary(parser)));
  return { kind: 'list', items, at: parser.since(first) };
}

function conditional(parser: Parser): Expression {
  const condition = binary(parser, 1);
  if (!parser.is('?') && !parser.is('?:')) return condition;
  const whenTrue = parser.advance().text === '?' ? expression(parser) : null;
  if (whenTrue) parser.expect(':', "to go with the '?'");
  const whenFalse = parser.nested(() => conditional(parser));
  return { kind: 'conditional', condition, whenTrue, whenFalse, at: parser.extending(condition) };
}

function binary(parser: Parser, lowest: number): Expression {
  let left = unary(parser, lowest);
  for (let length = 0; ; length++) {
    const operator = binaryOperator(parser);
    const level = PRECEDENCE.get(operator) ?? 0;
    if (level < lowest) return left;
    parser.checkLength(length);
    left = rightSide(parser, left, operator, level);
  }
}

function binaryOperator(parser: Parser): string {
  const { kind, text } = parser.token;
  if (kind !== 'symbol') return parser.isWord() && !parser.is(':', 1) ? text : '';
  // A line that starts with a sign is a new statement. Any other operator continues the line above.
  if ((text === '+' || text === '-') && parser.atLineBreak) return '';
  if (text !== '>' || !parser.is('>', 1) || !parser.touches(1)) return text;
  return parser.is('>', 2) && parser.touches(2) ? '>>>' : '>>';
}

function rightSide(parser: Parser, left: Expression, operator: string, level: number): Expression {
  const operatorAt = parser.positionOf(parser.token);
  parser.index += operator.startsWith('>>') ? operator.length : 1;
  if (operator === 'as') {
    return { kind: 'cast', operand: left, type: type(parser), isCoercion: true, at: parser.extending(left) };
  }
  if (operator.endsWith('instanceof')) {
    const isNegated = operator.startsWith('!');
    return {
      kind: 'instanceof',
      operand: left,
      type: type(parser),
      isNegated,
      operatorAt,
      at: parser.extending(left),
    };
  }
  const right = binary(parser, level + 1);
  const at = parser.extending(left);
  if (!operator.includes('..')) return { kind: 'binary', operator, operatorAt, left, right, at };
  return {
    kind: 'range',
    start: left,
    end: right,
    excludesStart: operator.startsWith('<'),
    excludesEnd: operator.endsWith('<'),
    at,
  };
}

function unary(parser: Parser, lowest: number): Expression {
  const first = parser.token;
  if (first.kind !== 'symbol') return postfix(parser);
  // `**` binds tighter than a sign, and looser than `!` and a cast.
  const operand = (level: number): Expression => parser.nested(() => binary(parser, Math.max(level, lowest)));
  const operator = first.text;
  switch (operator) {
    case '!':
    case '~':
      parser.advance();
      return { kind: 'unary', operator, operand: operand(POWER + 1), at: parser.since(first) };
    case '-':
    case '+':
      parser.advance();
      if (operator === '-' && isBareNumber(parser)) return numberLiteral(parser, first);
      return { kind: 'unary', operator, operand: operand(POWER), at: parser.since(first) };
    case '++':
    case '--':
      parser.advance();
      return { kind: 'increment', operator, isPrefix: true, target: operand(POWER), at: parser.since(first) };
    default: {
      if (!startsCast(parser)) return postfix(parser);
      const target = parser.enclosed('(', ')', () => type(parser));
      return {
        kind: 'cast',
        type: target,
        operand: operand(POWER + 1),
        isCoercion: false,
        at: parser.since(first),
      };
    }
  }
}

function isBareNumber(parser: Parser): boolean {
  return parser.token.kind === 'number' && !['.', '?.', '**'].some((next) => parser.is(next, 1));
}

function startsCast(parser: Parser): boolean {
  const close = parser.is('(') ? skipType(parser, 1) : -1;
  if (close < 0 || !parser.is(')', close)) return false;
  const next = parser.peek(close + 1);
  if (next.kind === 'symbol' && ['-', '+', '++', '--'].includes(next.text)) return isPrimitive(parser, 1);
  if (next.startsLine && !parser.ignoresLineBreaks) return false;
  if (next.kind === 'symbol' && '([{'.includes(next.text)) return looksLikeType(parser, 1, close);
  return !parser.is('as', close + 1) && !parser.is('in', close + 1) && startsArgument(parser, close + 1);
}

function postfix(parser: Parser): Expression {
  const target = pathElements(parser, primary(parser));
  if (parser.atLineBreak || !(parser.is('++') || parser.is('--'))) return target;
  const operator = parser.advance().text === '++' ? '++' : '--';
  return { kind: 'increment', operator, isPrefix: false, target, at: parser.extending(target) };
}
