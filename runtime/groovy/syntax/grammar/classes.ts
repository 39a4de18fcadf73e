import type {
  ClassNode,
  EnumConstantNode,
  FieldNode,
  Member,
  MethodNode,
  Modified,
  TypeReference,
} from '../ast.ts';
import type { Parser } from '../parser.ts';
import { argumentList } from './arguments.ts';
import { expression } from './expressions.ts';
import { modifiers, parameterList, skipModifiers } from './modifiers.ts';
import { block, endOfStatement } from './statements.ts';
import { skipType, type, typeParameters } from './types.ts';
import { variables } from './variables.ts';

export function startsClass(parser: Parser, ahead: number): boolean {
  if (parser.is('@', ahead)) return parser.is('interface', ahead + 1);
  if (['class', 'interface', 'enum'].some((word) => parser.is(word, ahead))) return true;
  if (parser.peek(ahead + 1).kind !== 'identifier') return false;
  if (parser.is('trait', ahead)) return !parser.peek(ahead + 1).startsLine;
  return (
    parser.is('record', ahead) && /^\p{Lu}/u.test(parser.peek(ahead + 1).text) && !parser.is('.', ahead + 2)
  );
}

export function classDeclaration(parser: Parser, modified: Modified): ClassNode {
  const first = parser.token;
  const isAnnotation = parser.accept('@');
  const keyword = parser.advance().text as ClassNode['form'];
  const form = isAnnotation ? 'annotation' : keyword;
  const name = parser.identifier(`the name of the ${form}`);
  const parameters = typeParameters(parser);
  if (form === 'record') parser.noteNewer('a record');
  const components = form === 'record' ? parameterList(parser) : [];
  const extended = typesAfter(parser, 'extends');
  const implemented = typesAfter(parser, 'implements');
  typesAfter(parser, 'permits');
  if (form === 'class' && extended.length > 1) throw parser.failure('A class can extend only one class.');
  const { constants, members } = parser.enclosed('{', '}', () => ({
    constants: form === 'enum' ? enumConstants(parser) : [],
    members: memberList(parser, name),
  }));
  return {
    kind: 'class',
    ...modified,
    form,
    name,
    typeParameters: parameters,
    superclass: form === 'class' ? (extended[0] ?? null) : null,
    interfaces: form === 'class' ? implemented : [...extended, ...implemented],
    components,
    constants,
    members,
    at: parser.since(first),
  };
}

function typesAfter(parser: Parser, keyword: string): TypeReference[] {
  return parser.accept(keyword) ? parser.separated(() => type(parser)) : [];
}

export function anonymousBody(parser: Parser): Member[] {
  return parser.enclosed('{', '}', () => memberList(parser, null));
}

function enumConstants(parser: Parser): EnumConstantNode[] {
  const constants: EnumConstantNode[] = [];
  while (startsEnumConstant(parser)) {
    modifiers(parser);
    const first = parser.advance();
    const args = parser.is('(') ? argumentList(parser) : [];
    const body = parser.is('{') ? anonymousBody(parser) : null;
    constants.push({ name: first.text, args, body, at: parser.since(first) });
    if (!parser.accept(',')) break;
  }
  return constants;
}

function startsEnumConstant(parser: Parser): boolean {
  const name = parser.is('@') ? skipModifiers(parser, 0) : 0;
  if (parser.peek(name).kind !== 'identifier' || parser.peek(name - 1).kind === 'keyword') return false;
  return (
    parser.peek(name + 1).startsLine || [',', ';', '(', '{', '}'].some((next) => parser.is(next, name + 1))
  );
}

function memberList(parser: Parser, className: string | null): Member[] {
  const members: Member[] = [];
  while (!parser.is('}') && !parser.atEnd) {
    if (parser.accept(';')) continue;
    parser.recovering(() => members.push(...parser.nested(() => member(parser, className))));
  }
  return members;
}

function member(parser: Parser, className: string | null): Member[] {
  const first = parser.token;
  const hasModifiers = skipModifiers(parser, 0) > 0;
  const modified = modifiers(parser);
  if (parser.is('{')) {
    const body = block(parser);
    return [{ kind: 'initializer', isStatic: modified.modifiers.has('static'), body, at: body.at }];
  }
  if (startsClass(parser, 0)) return [classDeclaration(parser, modified)];
  const isCompactConstructor = parser.token.text === className && parser.is('{', 1);
  const name = hasType(parser, hasModifiers) ? skipType(parser, 0) : 0;
  if (!hasModifiers && name === 0 && first.text !== className) {
    if (first.kind === 'invalid') throw parser.expected('a member');
    throw parser.failure(
      "Expected a field or a method here. Start it with a type or 'def', or move the statement into a method.",
    );
  }
  if (isCompactConstructor || parser.is('<') || parser.is('(', name + 1))
    return [method(parser, modified, className)];
  const fields = variables(parser, name > 0 ? type(parser) : null);
  endOfStatement(parser);
  return fields.map((variable): FieldNode => ({ kind: 'field', ...modified, ...variable }));
}

function hasType(parser: Parser, hasModifiers: boolean): boolean {
  const name = skipType(parser, 0);
  if (name < 0) return false;
  const { kind, startsLine } = parser.peek(name);
  const mayBeName = kind === 'identifier' || (kind === 'string' && parser.is('(', name + 1));
  return mayBeName && (!startsLine || !hasModifiers || name > 1 || parser.token.kind === 'keyword');
}

export function method(parser: Parser, modified: Modified, className: string | null): MethodNode {
  const first = parser.token;
  const generics = typeParameters(parser);
  const returnType = parser.is('(', 1) || parser.is('{', 1) ? null : type(parser);
  const name =
    parser.token.kind === 'string' ? parser.advance().text : parser.identifier('the name of a method');
  const parameters = parser.is('{') ? [] : parameterList(parser);
  const hasDefault = parser.is('default') && !parser.atLineBreak;
  const defaultValue = hasDefault && parser.advance() ? expression(parser) : null;
  const exceptions = typesAfter(parser, 'throws');
  const body = parser.is('{') ? block(parser) : null;
  return {
    kind: name === className && !returnType ? 'constructor' : 'method',
    ...modified,
    name,
    typeParameters: generics,
    returnType,
    parameters,
    exceptions,
    body,
    defaultValue,
    at: parser.since(first),
    endAt: parser.positionOf(parser.peek(-1)),
  };
}
