import type { ClassNode, CompilationUnit, ImportNode, MethodNode, Statement } from '../ast.ts';
import type { Parser } from '../parser.ts';
import { classDeclaration, method, startsClass } from './classes.ts';
import { modifiers, skipModifiers } from './modifiers.ts';
import { endOfStatement, statement } from './statements.ts';
import { qualifiedName, skipType, skipTypeArguments } from './types.ts';

export function compilationUnit(parser: Parser): CompilationUnit {
  let packageName = '';
  const imports: ImportNode[] = [];
  const classes: ClassNode[] = [];
  const methods: MethodNode[] = [];
  const statements: Statement[] = [];
  while (!parser.atEnd) {
    if (parser.accept(';')) continue;
    parser.recovering(() => {
      const ahead = skipModifiers(parser, 0);
      if (parser.is('}'))
        throw parser.failure("This '}' closes nothing. Remove it, or add the '{' that it lacks.");
      if (parser.is('package', ahead)) packageName = packageDeclaration(parser);
      else if (parser.is('import', ahead)) imports.push(importDeclaration(parser));
      else if (startsClass(parser, ahead)) classes.push(classDeclaration(parser, modifiers(parser)));
      else if (startsMethod(parser, ahead)) methods.push(method(parser, modifiers(parser), null));
      else statements.push(statement(parser));
      endOfStatement(parser);
    });
  }
  return { file: parser.file, packageName, imports, classes, methods, statements };
}

/** Outside a class, only a modifier or a return type and a body tell a method from a call. */
export function startsMethod(parser: Parser, afterModifiers: number): boolean {
  const start = parser.is('<', afterModifiers) ? skipTypeArguments(parser, afterModifiers) : afterModifiers;
  const namesMethod = (ahead: number): boolean =>
    ['identifier', 'string'].includes(parser.peek(ahead).kind) && parser.is('(', ahead + 1);
  if (start > 0 && namesMethod(start)) return true;
  const name = skipType(parser, start);
  if (start < 0 || name < 0 || !namesMethod(name) || (start === 0 && parser.peek(name).startsLine))
    return false;
  const body = parser.pastBrackets(name + 1);
  const isTypeName =
    start > 0 || parser.token.kind === 'keyword' || name > 1 || /^\p{Lu}/u.test(parser.token.text);
  return isTypeName && (parser.is('{', body) || parser.is('throws', body));
}

function packageDeclaration(parser: Parser): string {
  modifiers(parser);
  parser.expect('package');
  return qualifiedName(parser, 'the name of a package');
}

function importDeclaration(parser: Parser): ImportNode {
  modifiers(parser);
  const first = parser.expect('import');
  const isStatic = parser.accept('static');
  const name = qualifiedName(parser, 'the name of a class');
  const isStar = parser.accept('.');
  if (isStar) parser.expect('*');
  const alias = !parser.atLineBreak && parser.accept('as') ? parser.identifier('a name') : null;
  return { name, alias, isStatic, isStar, at: parser.since(first) };
}
