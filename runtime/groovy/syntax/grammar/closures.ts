import type { Block, ClosureExpression } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { commandExpression } from './commands.ts';
import { hasParameterType, parameter, parameterList, skipModifiers } from './modifiers.ts';
import { block, statementList } from './statements.ts';
import { skipType } from './types.ts';

export function closure(parser: Parser): ClosureExpression {
  const first = parser.token;
  const { parameters, statements } = parser.enclosed('{', '}', () => {
    if (!startsClosureParameters(parser, 0)) return { parameters: null, statements: statementList(parser) };
    const declared = parser.beforeArrow(() =>
      parser.is('->') ? [] : parser.separated(() => parameter(parser)),
    );
    parser.expect('->');
    return { parameters: declared, statements: statementList(parser) };
  });
  const at = parser.since(first);
  const endAt = parser.positionOf(parser.peek(-1));
  return { kind: 'closure', parameters, body: { kind: 'block', statements, at }, endAt, at };
}

export function startsClosureParameters(parser: Parser, start: number): boolean {
  let ahead = start;
  while (!parser.is('->', ahead)) {
    ahead = skipModifiers(parser, ahead);
    if (hasParameterType(parser, ahead)) ahead = skipType(parser, ahead);
    if (parser.is('...', ahead)) ahead++;
    if (parser.peek(ahead++).kind !== 'identifier') return false;
    if (parser.is('=', ahead) && parser.is('(', ahead + 1) && parser.is('->', parser.pastBrackets(ahead + 1)))
      return false;
    if (parser.is('=', ahead)) ahead = skipDefaultValue(parser, ahead + 1);
    if (parser.is(',', ahead)) ahead++;
    else if (!parser.is('->', ahead)) return false;
  }
  return true;
}

function skipDefaultValue(parser: Parser, start: number): number {
  let ahead = start;
  const endsHere = (): boolean =>
    parser.peek(ahead).startsLine || [',', '->', '}', ';'].some((symbol) => parser.is(symbol, ahead));
  while (!endsHere()) ahead = Math.max(ahead + 1, parser.pastBrackets(ahead));
  // In `{ f = x -> x }` the arrow could belong to a lambda, but Groovy reads a parameter there too.
  return ahead;
}

export function startsLambda(parser: Parser): boolean {
  if (parser.awaitsArrow) return false;
  if (parser.token.kind === 'identifier') return parser.is('->', 1);
  return parser.is('(') && parser.is('->', Math.max(0, parser.pastBrackets(0)));
}

/** Without static compilation, a lambda is a closure. */
export function lambda(parser: Parser): ClosureExpression {
  parser.noteNewer('a lambda');
  const first = parser.token;
  const parameters = parser.is('(') ? parameterList(parser) : [parameter(parser)];
  parser.expect('->');
  const body = parser.is('{') ? block(parser) : expressionBody(parser);
  return {
    kind: 'closure',
    parameters,
    body,
    endAt: parser.positionOf(parser.peek(-1)),
    at: parser.since(first),
  };
}

function expressionBody(parser: Parser): Block {
  const expression = commandExpression(parser);
  const { at } = expression;
  return { kind: 'block', statements: [{ kind: 'expression', expression, at }], at };
}
