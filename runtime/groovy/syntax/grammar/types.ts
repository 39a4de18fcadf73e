import { LIMITS } from '../../model/limits.ts';
import type { TypeParameter, TypeReference } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { PRIMITIVES } from '../token.ts';

export function isPrimitive(parser: Parser, ahead = 0): boolean {
  const { kind, text } = parser.peek(ahead);
  return kind === 'keyword' && PRIMITIVES.has(text);
}

export function qualifiedName(parser: Parser, what: string): string {
  let name = parser.identifier(what);
  while (parser.is('.') && parser.isWord(1)) {
    parser.advance();
    name += `.${parser.advance().text}`;
  }
  return name;
}

export function type(parser: Parser): TypeReference {
  const element = elementType(parser);
  const count = dimensions(parser);
  return count === 0 ? element : { ...element, dimensions: count, at: parser.extending(element) };
}

export function elementType(parser: Parser): TypeReference {
  const first = parser.token;
  const name = isPrimitive(parser) ? parser.advance().text : qualifiedName(parser, 'a type');
  const hasArguments = parser.is('<') && skipTypeArguments(parser, 0) > 0;
  return {
    name,
    typeArguments: hasArguments ? typeArguments(parser) : [],
    dimensions: 0,
    at: parser.since(first),
  };
}

export function dimensions(parser: Parser): number {
  let count = 0;
  for (; parser.is('[') && parser.is(']', 1) && !parser.atLineBreak; count++) parser.index += 2;
  return count;
}

export function typeArguments(parser: Parser): TypeReference[] {
  parser.expect('<');
  const types = parser.is('>') ? [] : parser.separated(() => parser.nested(() => typeArgument(parser)));
  parser.expect('>');
  return types;
}

function typeArgument(parser: Parser): TypeReference {
  const first = parser.token;
  if (!parser.accept('?') || parser.accept('extends')) return type(parser);
  if (parser.accept('super')) type(parser);
  return { name: 'Object', typeArguments: [], dimensions: 0, at: parser.since(first) };
}

export function typeParameters(parser: Parser): TypeParameter[] {
  if (!parser.accept('<')) return [];
  const parameters = parser.separated(() => {
    const name = parser.identifier('the name of a type parameter');
    const bound = parser.accept('extends') ? type(parser) : null;
    while (parser.accept('&')) type(parser);
    return { name, bound };
  });
  parser.expect('>');
  return parameters;
}

/** Looks ahead without consuming. Like the other `skip` rules, it gives the offset after the match, or -1. */
export function skipType(parser: Parser, start: number): number {
  let ahead = start + 1;
  if (!isPrimitive(parser, start)) {
    if (parser.peek(start).kind !== 'identifier') return -1;
    while (parser.is('.', ahead) && parser.peek(ahead + 1).kind === 'identifier') ahead += 2;
    if (parser.is('<', ahead)) ahead = skipTypeArguments(parser, ahead);
    if (ahead < 0) return -1;
  }
  while (parser.is('[', ahead) && parser.is(']', ahead + 1)) ahead += 2;
  return ahead;
}

const IN_TYPE_ARGUMENTS = new Set([',', '.', '?', '[', ']', '&', 'extends', 'super', ...PRIMITIVES]);

export function skipTypeArguments(parser: Parser, start: number): number {
  let depth = 0;
  for (let ahead = start; ahead < start + LIMITS.nesting; ahead++) {
    const { kind, text } = parser.peek(ahead);
    if (parser.is('<', ahead)) depth++;
    else if (parser.is('>', ahead)) depth--;
    else if (kind !== 'identifier' && (kind === 'string' || !IN_TYPE_ARGUMENTS.has(text))) return -1;
    if (depth === 0) return ahead + 1;
  }
  return -1;
}

/** Groovy takes a name for a class when its last part starts with a capital. */
export function looksLikeType(parser: Parser, start: number, end: number): boolean {
  const last = parser.peek(end - 1);
  return isPrimitive(parser, start) || last.kind === 'symbol' || /^\p{Lu}/u.test(last.text);
}
