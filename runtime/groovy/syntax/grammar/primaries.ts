import type { Expression, ListExpression } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { argumentList, listOrMap } from './arguments.ts';
import { anonymousBody } from './classes.ts';
import { closure, lambda, startsLambda } from './closures.ts';
import { commandExpression } from './commands.ts';
import { expression } from './expressions.ts';
import { gString, numberLiteral } from './literals.ts';
import { annotation } from './modifiers.ts';
import { condition, switchCases } from './statements.ts';
import { dimensions, elementType, isPrimitive, type } from './types.ts';

export function primary(parser: Parser): Expression {
  const { token } = parser;
  if (startsLambda(parser)) return lambda(parser);
  switch (token.kind) {
    case 'identifier':
      return { kind: 'name', name: parser.advance().text, at: parser.positionOf(token) };
    case 'string':
      return { kind: 'literal', value: parser.advance().text, at: parser.positionOf(token) };
    case 'number':
      return numberLiteral(parser, null);
    case 'gstringPart':
      return gString(parser);
    case 'keyword':
      return keywordExpression(parser);
    default:
      if (parser.is('(')) return parenthesized(parser);
      if (parser.is('[')) return listOrMap(parser);
      if (parser.is('{')) return closure(parser);
      if (parser.is('@')) return annotation(parser);
      throw parser.expected('a value');
  }
}

function keywordExpression(parser: Parser): Expression {
  const first = parser.token;
  const at = parser.positionOf(first);
  if (isPrimitive(parser)) return { kind: 'type', type: type(parser), at };
  if (parser.accept('null')) return { kind: 'literal', value: null, at };
  if (parser.accept('true') || parser.accept('false'))
    return { kind: 'literal', value: first.text === 'true', at };
  if (parser.accept('this') || parser.accept('super')) return { kind: 'name', name: first.text, at };
  if (parser.is('static') && parser.is('.', 1)) return { kind: 'name', name: parser.advance().text, at };
  if (parser.is('new')) return creation(parser);
  if (!parser.accept('switch')) throw parser.expected('a value');
  parser.noteNewer('`switch` as an expression', first);
  return {
    kind: 'switchExpression',
    subject: condition(parser),
    cases: switchCases(parser),
    at: parser.since(first),
  };
}

function parenthesized(parser: Parser): Expression {
  const first = parser.token;
  const inner = parser.enclosed('(', ')', () => commandExpression(parser));
  const placed = { ...inner, at: parser.since(first) };
  parser.parenthesized.add(placed);
  return placed;
}

function creation(parser: Parser): Expression {
  const first = parser.expect('new');
  const created = elementType(parser);
  if (!parser.is('[')) {
    const args = argumentList(parser);
    const body = parser.is('{') ? anonymousBody(parser) : null;
    return { kind: 'new', type: created, args, body, at: parser.since(first) };
  }
  const sizes: Expression[] = [];
  while (parser.is('[') && !parser.is(']', 1) && !parser.atLineBreak) {
    sizes.push(parser.enclosed('[', ']', () => expression(parser)));
  }
  const arrayType = { ...created, dimensions: sizes.length + dimensions(parser) };
  const initializer = sizes.length === 0 ? arrayInitializer(parser) : null;
  return { kind: 'newArray', type: arrayType, sizes, initializer, at: parser.since(first) };
}

function arrayInitializer(parser: Parser): ListExpression {
  parser.noteNewer('an array initializer in braces');
  const first = parser.token;
  const items: Expression[] = [];
  parser.enclosed('{', '}', () => {
    while (!parser.is('}')) {
      items.push(parser.is('{') ? parser.nested(() => arrayInitializer(parser)) : expression(parser));
      if (!parser.accept(',')) break;
    }
  });
  return { kind: 'list', items, at: parser.since(first) };
}
