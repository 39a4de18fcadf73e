import type { AnnotationNode, Expression, Modified, Modifier, ParameterNode } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { MODIFIERS } from '../token.ts';
import { expression } from './expressions.ts';
import { elementType, skipType, type } from './types.ts';

const UNMODIFIED: Modified = { modifiers: new Set(), annotations: [] };

/** The number of tokens in the modifier here, or 0. `def` and `var` count as modifiers. */
function modifierLength(parser: Parser, ahead: number): number {
  const { kind, text } = parser.peek(ahead);
  if (kind === 'identifier') {
    if (text === 'non' && parser.is('-', ahead + 1) && parser.is('sealed', ahead + 2)) return 3;
    return Number(
      (text === 'var' || text === 'sealed') && parser.isWord(ahead + 1) && !parser.is('in', ahead + 1),
    );
  }
  if (kind !== 'keyword' || parser.is(':', ahead + 1)) return 0;
  if (text === 'synchronized' || text === 'default')
    return Number(!parser.is('(', ahead + 1) && !parser.is('->', ahead + 1));
  return Number(text === 'def' || MODIFIERS.has(text));
}

function startsAnnotation(parser: Parser, ahead: number): boolean {
  return parser.is('@', ahead) && parser.peek(ahead + 1).kind === 'identifier';
}

export function skipModifiers(parser: Parser, start: number): number {
  let ahead = start;
  for (;;) {
    if (startsAnnotation(parser, ahead)) {
      ahead += 2;
      while (parser.is('.', ahead)) ahead += 2;
      if (parser.is('(', ahead)) ahead = Math.max(ahead, parser.pastBrackets(ahead));
      continue;
    }
    const length = modifierLength(parser, ahead);
    if (length === 0) return ahead;
    ahead += length;
  }
}

export function modifiers(parser: Parser): Modified {
  if (skipModifiers(parser, 0) === 0) return UNMODIFIED;
  const found = new Set<Modifier>();
  const annotations: AnnotationNode[] = [];
  for (;;) {
    const length = modifierLength(parser, 0);
    if (length > 0 && (parser.is('var') || parser.is('sealed'))) parser.noteNewer(`\`${parser.token.text}\``);
    if (startsAnnotation(parser, 0)) annotations.push(annotation(parser));
    else if (length === 0) return { modifiers: found, annotations };
    else if (!parser.is('def') && !parser.is('var')) {
      found.add(length === 3 ? 'non-sealed' : (parser.token.text as Modifier));
    }
    parser.index += length;
  }
}

export function annotation(parser: Parser): AnnotationNode {
  const first = parser.expect('@');
  const annotationType = elementType(parser);
  const members = parser.is('(')
    ? parser.enclosed('(', ')', () =>
        parser.is(')') ? [] : parser.separated(() => annotationMember(parser)),
      )
    : [];
  return { kind: 'annotation', type: annotationType, members: new Map(members), at: parser.since(first) };
}

function annotationMember(parser: Parser): [string, Expression] {
  const isNamed = parser.isWord() && parser.is('=', 1);
  const name = isNamed ? parser.advance().text : 'value';
  if (isNamed) parser.advance();
  return [name, expression(parser)];
}

export function parameterList(parser: Parser): ParameterNode[] {
  return parser.enclosed('(', ')', () => (parser.is(')') ? [] : parser.separated(() => parameter(parser))));
}

export function parameter(parser: Parser): ParameterNode {
  const first = parser.token;
  const modified = modifiers(parser);
  let declared = hasParameterType(parser, 0) ? type(parser) : null;
  if (parser.accept('...')) {
    const element = declared ?? { name: 'Object', typeArguments: [], dimensions: 0, at: parser.since(first) };
    declared = { ...element, dimensions: element.dimensions + 1 };
  }
  const name = parser.identifier('the name of a parameter');
  const defaultValue = parser.accept('=') ? expression(parser) : null;
  return { ...modified, name, type: declared, defaultValue, at: parser.since(first) };
}

export function hasParameterType(parser: Parser, start: number): boolean {
  const name = skipType(parser, start);
  if (name < 0 || (parser.is('in', name) && !parser.is('in', name + 1))) return false;
  return parser.peek(name).kind === 'identifier' || parser.is('...', name);
}
