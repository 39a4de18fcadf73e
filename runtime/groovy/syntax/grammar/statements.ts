import type {
  Block,
  CatchClause,
  Expression,
  ForInStatement,
  ForStatement,
  Statement,
  SwitchCase,
  TypeReference,
} from '../ast.ts';
import type { Parser } from '../parser.ts';
import { describe } from '../token.ts';
import { startsClass } from './classes.ts';
import { startsClosureParameters } from './closures.ts';
import { commandExpression } from './commands.ts';
import { expression } from './expressions.ts';
import { hasParameterType, modifiers, parameter, skipModifiers } from './modifiers.ts';
import { skipType, type } from './types.ts';
import { startsMethod } from './unit.ts';
import { declaration, startsDeclaration } from './variables.ts';

/** The rules for the statements that a keyword starts. Each begins after its keyword. */
const KEYWORD_RULES = new Map<string, (parser: Parser) => Unplaced<Statement>>([
  ['if', ifStatement],
  ['while', (parser) => ({ kind: 'while', condition: condition(parser), body: body(parser) })],
  ['do', doWhileStatement],
  ['for', forStatement],
  ['switch', (parser) => ({ kind: 'switch', subject: condition(parser), cases: switchCases(parser) })],
  ['try', tryStatement],
  [
    'return',
    (parser) => ({ kind: 'return', value: parser.atStatementEnd ? null : commandExpression(parser) }),
  ],
  ['throw', (parser) => ({ kind: 'throw', value: expression(parser) })],
  ['break', (parser) => ({ kind: 'break', label: label(parser) })],
  ['continue', (parser) => ({ kind: 'continue', label: label(parser) })],
  ['assert', assertStatement],
  ['synchronized', (parser) => ({ kind: 'synchronized', monitor: condition(parser), body: block(parser) })],
]);

type Unplaced<T> = T extends unknown ? Omit<T, 'at'> : never;

export function block(parser: Parser): Block {
  const first = parser.token;
  const statements = parser.enclosed('{', '}', () => statementList(parser));
  return { kind: 'block', statements, at: parser.since(first) };
}

export function statementList(parser: Parser, isInSwitch = false): Statement[] {
  const statements: Statement[] = [];
  while (!parser.is('}') && !parser.atEnd && !(isInSwitch && startsCase(parser))) {
    if (parser.accept(';')) continue;
    parser.recovering(() => {
      statements.push(isInSwitch && startsYield(parser) ? yieldStatement(parser) : statement(parser));
      if (!startsCase(parser)) endOfStatement(parser);
    });
  }
  return statements;
}

export function endOfStatement(parser: Parser): void {
  const { token } = parser;
  if (token.startsLine || parser.is(';') || parser.is('}') || parser.is('}', -1)) return;
  if (token.kind === 'invalid') throw parser.failure(token.text);
  throw parser.failure(
    `Unexpected ${describe(token)}. The statement should end here, or something is missing before it.`,
  );
}

export function statement(parser: Parser): Statement {
  return parser.nested(() => {
    const first = parser.token;
    const rule = first.kind === 'keyword' ? KEYWORD_RULES.get(first.text) : undefined;
    if (rule) {
      parser.advance();
      return { ...rule(parser), at: parser.since(first) };
    }
    if (parser.is('{') && !startsClosure(parser)) return block(parser);
    if (first.kind === 'identifier' && parser.is(':', 1)) {
      parser.index += 2;
      return { kind: 'labeled', label: first.text, body: statement(parser), at: parser.since(first) };
    }
    refuseDeclarations(parser);
    return simpleStatement(parser);
  });
}

function startsClosure(parser: Parser): boolean {
  const after = parser.pastBrackets(0);
  const isCalled = parser.is('.', after) || (parser.is('(', after) && !parser.peek(after).startsLine);
  return isCalled || startsClosureParameters(parser, 1);
}

function refuseDeclarations(parser: Parser): void {
  const ahead = skipModifiers(parser, 0);
  const what = startsClass(parser, ahead) ? 'class' : startsMethod(parser, ahead) ? 'method' : null;
  if (what) throw parser.failure(`A ${what} cannot be declared here. Is a '}' missing above?`);
}

function simpleStatement(parser: Parser): Statement {
  if (startsDeclaration(parser)) return declaration(parser);
  const value = commandExpression(parser);
  return { kind: 'expression', expression: value, at: value.at };
}

export function condition(parser: Parser): Expression {
  return parser.enclosed('(', ')', () => commandExpression(parser));
}

function body(parser: Parser): Statement {
  if (parser.is('{')) return block(parser);
  if (!parser.is(';')) return statement(parser);
  return { kind: 'block', statements: [], at: parser.positionOf(parser.token) };
}

function label(parser: Parser): string | null {
  return parser.atStatementEnd ? null : parser.identifier('a label');
}

function ifStatement(parser: Parser): Unplaced<Statement> {
  const test = condition(parser);
  const whenTrue = body(parser);
  if (parser.is(';') && parser.is('else', 1)) parser.advance();
  return { kind: 'if', condition: test, whenTrue, whenFalse: parser.accept('else') ? body(parser) : null };
}

function doWhileStatement(parser: Parser): Unplaced<Statement> {
  parser.noteNewer('`do … while`', parser.peek(-1));
  const repeated = body(parser);
  parser.expect('while');
  return { kind: 'doWhile', condition: condition(parser), body: repeated };
}

function forStatement(parser: Parser): Unplaced<Statement> {
  const head = parser.enclosed('(', ')', () =>
    startsForIn(parser) ? forInHead(parser) : classicHead(parser),
  );
  return { ...head, body: body(parser) };
}

function startsForIn(parser: Parser): boolean {
  const start = skipModifiers(parser, 0);
  const name = hasParameterType(parser, start) ? skipType(parser, start) : start;
  return parser.is('in', name + 1) || parser.is(':', name + 1);
}

function forInHead(parser: Parser): Omit<ForInStatement, 'at' | 'body'> {
  const variable = parameter(parser);
  parser.advance();
  return { kind: 'forIn', variable, iterable: expression(parser) };
}

function classicHead(parser: Parser): Omit<ForStatement, 'at' | 'body'> {
  const initializers = parser.is(';') ? [] : parser.separated(() => simpleStatement(parser));
  parser.expect(';');
  const test = parser.is(';') ? null : expression(parser);
  parser.expect(';');
  const updates = parser.is(')') ? [] : parser.separated(() => expression(parser));
  return { kind: 'for', initializers, condition: test, updates };
}

function assertStatement(parser: Parser): Unplaced<Statement> {
  const test = expression(parser);
  const hasMessage = parser.accept(':') || parser.accept(',');
  return { kind: 'assert', condition: test, message: hasMessage ? expression(parser) : null };
}

function tryStatement(parser: Parser): Unplaced<Statement> {
  const resources = parser.is('(') ? parser.enclosed('(', ')', () => resourceList(parser)) : [];
  const attempted = block(parser);
  const catches: CatchClause[] = [];
  while (parser.is('catch')) catches.push(catchClause(parser));
  const finalizer = parser.accept('finally') ? block(parser) : null;
  return { kind: 'try', resources, body: attempted, catches, finalizer };
}

function resourceList(parser: Parser): Statement[] {
  parser.noteNewer('`try` with resources');
  const resources: Statement[] = [];
  parser.ignoresLineBreaks = false;
  do resources.push(simpleStatement(parser));
  while ((parser.accept(';') || parser.atLineBreak) && !parser.is(')'));
  return resources;
}

function catchClause(parser: Parser): CatchClause {
  const first = parser.expect('catch');
  const types: TypeReference[] = [];
  const name = parser.enclosed('(', ')', () => {
    modifiers(parser);
    if (!parser.is(')', 1)) {
      do types.push(type(parser));
      while (parser.accept('|'));
    }
    return parser.identifier('a name for the exception');
  });
  return { types, name, body: block(parser), at: parser.since(first) };
}

function startsCase(parser: Parser): boolean {
  return parser.is('case') || parser.is('default');
}

function startsYield(parser: Parser): boolean {
  return parser.is('yield') && !parser.is('=', 1) && !parser.is('.', 1);
}

function yieldStatement(parser: Parser): Statement {
  const first = parser.advance();
  return { kind: 'yield', value: expression(parser), at: parser.since(first) };
}

export function switchCases(parser: Parser): SwitchCase[] {
  return parser.enclosed('{', '}', () => {
    const cases: SwitchCase[] = [];
    while (startsCase(parser)) cases.push(switchCase(parser));
    return cases;
  });
}

function switchCase(parser: Parser): SwitchCase {
  const first = parser.advance();
  const tests =
    first.text === 'case' ? parser.beforeArrow(() => parser.separated(() => expression(parser))) : [];
  const isArrow = parser.accept('->');
  if (isArrow) parser.noteNewer('a case with an arrow', first);
  else parser.expect(':', 'after the case');
  return { tests, statements: statementList(parser, true), isArrow, at: parser.since(first) };
}
