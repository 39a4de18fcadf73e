import type { Declaration, TypeReference, VariableNode } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { commandExpression } from './commands.ts';
import { hasParameterType, modifiers, skipModifiers } from './modifiers.ts';
import { looksLikeType, skipType, type } from './types.ts';

/** `Book book` declares a variable, and `println book` calls a method. */
export function startsDeclaration(parser: Parser): boolean {
  if (skipModifiers(parser, 0) > 0) return true;
  const name = skipType(parser, 0);
  if (name < 0 || parser.peek(name).kind !== 'identifier' || parser.peek(name).startsLine) return false;
  if (parser.is('=', name + 1)) return true;
  const endsHere =
    parser.peek(name + 1).startsLine || [';', ',', '}'].some((next) => parser.is(next, name + 1));
  return endsHere && looksLikeType(parser, 0, name) && !parser.is('as', name) && !parser.is('in', name);
}

export function declaration(parser: Parser): Declaration {
  const first = parser.token;
  const modified = modifiers(parser);
  if (parser.is('(')) {
    const names = parser.enclosed('(', ')', () => parser.separated(() => destructuredVariable(parser)));
    parser.expect('=');
    const destructured = commandExpression(parser);
    return { kind: 'declaration', ...modified, variables: names, destructured, at: parser.since(first) };
  }
  const isTyped = hasParameterType(parser, 0) && !parser.peek(skipType(parser, 0)).startsLine;
  const declared = variables(parser, isTyped ? type(parser) : null);
  return {
    kind: 'declaration',
    ...modified,
    variables: declared,
    destructured: null,
    at: parser.since(first),
  };
}

function destructuredVariable(parser: Parser): VariableNode {
  const first = parser.token;
  parser.accept('def');
  const declared = hasParameterType(parser, 0) ? type(parser) : null;
  return { name: parser.identifier('a name'), type: declared, initializer: null, at: parser.since(first) };
}

export function variables(parser: Parser, declared: TypeReference | null): VariableNode[] {
  return parser.separated(() => {
    const first = parser.token;
    const name = parser.identifier('a name');
    const initializer = parser.accept('=') ? commandExpression(parser) : null;
    return { name, type: declared, initializer, at: parser.since(first) };
  });
}
