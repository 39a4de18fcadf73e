// Pages load this without the rest of the runtime, so it goes to the parser itself and not through the room's index.
import type { ClassNode, FieldNode, SourceFile } from '../groovy/syntax/ast.ts';
import { parse } from '../groovy/syntax/parse.ts';

export interface TypedName {
  readonly name: string;
  /** Its simple name; null for `def`. */
  readonly type: string | null;
}

export interface MethodOutline {
  readonly name: string;
  readonly parameters: readonly TypedName[];
}

export interface ClassOutline {
  readonly name: string;
  readonly form: ClassNode['form'];
  readonly isAbstract: boolean;
  /** The simple names of its superclass, interfaces and traits. */
  readonly supertypes: readonly string[];
  readonly annotations: readonly string[];
  readonly properties: readonly TypedName[];
  /** The source text of each static field's value. */
  readonly statics: ReadonlyMap<string, string>;
  readonly staticMethods: readonly string[];
  /** What would be an action in a controller: public methods, and properties that hold a closure. */
  readonly actions: readonly MethodOutline[];
  readonly nested: readonly string[];
  /** The offset just past its closing brace. */
  readonly end: number;
}

export interface FileOutline {
  readonly packageName: string;
  readonly starImports: readonly string[];
  /** The offset just past its package and its last import. */
  readonly headerEnd: number;
  readonly classes: readonly ClassOutline[];
  readonly hasErrors: boolean;
}

/** What a file declares, as far as its syntax alone tells. */
export function outlineOf(file: SourceFile): FileOutline {
  const { tree, errors } = parse(file);
  const lineStarts = [0, ...[...file.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offset = (line: number = 1, column: number = 1): number => (lineStarts[line - 1] ?? 0) + column - 1;
  const sourceOf = ({ initializer }: FieldNode): string => {
    const at = initializer?.at;
    return at ? file.text.slice(offset(at.line, at.column), offset(at.endLine, at.endColumn)) : '';
  };
  const lastImport = tree.imports.at(-1)?.at;
  const packageLine = /^[ \t]*package\s+[^\s;]+;?/m.exec(file.text);
  const packageEnd = packageLine ? packageLine.index + packageLine[0].length : 0;

  return {
    packageName: tree.packageName,
    starImports: tree.imports.filter(({ isStar, isStatic }) => isStar && !isStatic).map(({ name }) => name),
    headerEnd: lastImport ? offset(lastImport.endLine, lastImport.endColumn) : packageEnd,
    classes: tree.classes.map((node) => ({
      ...outlineOfClass(node, sourceOf),
      end: offset(node.at.endLine, node.at.endColumn),
    })),
    hasErrors: errors.length > 0,
  };
}

function outlineOfClass(node: ClassNode, sourceOf: (field: FieldNode) => string): Omit<ClassOutline, 'end'> {
  const fields = node.members.flatMap((member) => (member.kind === 'field' ? [member] : []));
  const methods = node.members.flatMap((member) => (member.kind === 'method' ? [member] : []));
  const isStatic = ({ modifiers }: Pick<FieldNode, 'modifiers'>): boolean => modifiers.has('static');
  const isOpen = (member: Pick<FieldNode, 'modifiers'>): boolean =>
    !isStatic(member) && !member.modifiers.has('private') && !member.modifiers.has('protected');
  const holdsClosure = ({ initializer }: FieldNode): boolean => initializer?.kind === 'closure';
  const typed = ({ name, type }: Pick<FieldNode, 'name' | 'type'>): TypedName => ({
    name,
    type: type && simple(type.name),
  });

  return {
    name: node.name,
    form: node.form,
    isAbstract: node.modifiers.has('abstract'),
    supertypes: [node.superclass, ...node.interfaces].flatMap((type) => (type ? [simple(type.name)] : [])),
    annotations: node.annotations.map(({ type }) => simple(type.name)),
    properties: fields.filter((field) => isOpen(field) && !holdsClosure(field)).map(typed),
    statics: new Map(fields.filter(isStatic).map((field) => [field.name, sourceOf(field)])),
    staticMethods: methods.filter(isStatic).map(({ name }) => name),
    actions: [
      ...methods
        .filter((method) => isOpen(method) && method.body && method.returnType?.name !== 'void')
        .filter(({ parameters }) => !/Exception$/.test(parameters[0]?.type?.name ?? ''))
        .map(({ name, parameters }) => ({ name, parameters: parameters.map(typed) })),
      ...fields
        .filter(
          (field) => isOpen(field) && holdsClosure(field) && !/^(before|after)Interceptor$/.test(field.name),
        )
        .map(({ name }) => ({ name, parameters: [] })),
    ],
    nested: node.members.flatMap((member) => (member.kind === 'class' ? [member.name] : [])),
  };
}

function simple(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
