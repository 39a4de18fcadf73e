// Writes a tree in the notation that tools/trees.groovy uses for Groovy's own, so that the two can be compared.
import type { Syntax } from '../../runtime/groovy/index.ts';

type Part = string | null | Syntax.Expression | Syntax.Statement | readonly Part[];

const NAVIGATIONS = { plain: '.', safe: '?.', spread: '*.' };

function form(head: string, ...parts: Part[]): string {
  return `(${[head, ...parts.map(outlineOf)].join(' ')})`;
}

function typeName(type: Syntax.TypeReference | null): string {
  return type ? type.name.replace('java.lang.', '') + '[]'.repeat(type.dimensions) : 'Object';
}

function memberName(name: string | Syntax.Expression): Part {
  return typeof name === 'string' ? `'${name}'` : name;
}

function parameters(list: readonly Syntax.ParameterNode[] | null): string[] {
  return (
    list?.map(({ type, name, defaultValue }) => form('parameter', typeName(type), name, defaultValue)) ?? []
  );
}

export function outlineOf(node: Part): string {
  if (node === null || typeof node === 'string') return node ?? '-';
  if (!('kind' in node))
    return node
      .map(outlineOf)
      .filter((text) => text !== '-' && text !== '')
      .join(' ');
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'string' ? `'${node.value}'` : String(node.value);
    case 'number':
      return `#${node.type}`;
    case 'name':
      return node.name;
    case 'type':
    case 'annotation':
      return typeName(node.type);
    case 'gstring':
      return form('gstring', node.strings.slice(0, -1).map(memberName), node.values);
    case 'list':
      return form('list', node.items);
    case 'map':
      return form(
        'map',
        node.entries.map(({ key, value }) => form(':', key, value)),
      );
    case 'spread':
      return form('spread', node.operand);
    case 'range':
      return form(node.excludesEnd ? '..<' : '..', node.start, node.end);
    case 'property':
      return form(
        NAVIGATIONS[node.navigation] + (node.isField ? '@' : ''),
        node.target,
        memberName(node.name),
      );
    case 'call':
      return form(`call${NAVIGATIONS[node.navigation]}`, node.target, memberName(node.name), node.args);
    case 'new':
      return form('new', node.body ? 'anonymous' : typeName(node.type), node.args);
    case 'newArray':
      return form('array', node.initializer?.items ?? node.sizes);
    case 'methodPointer':
      return form('.&', node.target, memberName(node.name));
    case 'index':
      return form('[', node.target, node.index);
    case 'binary':
      return form(node.operator, node.left, node.right);
    case 'assignment':
      return form(node.operator, node.target, node.value);
    case 'instanceof':
      return form(node.isNegated ? '!instanceof' : 'instanceof', node.operand, typeName(node.type));
    case 'unary':
      return form(node.operator, node.operand);
    case 'increment':
      return form(node.isPrefix ? `${node.operator}x` : `x${node.operator}`, node.target);
    case 'conditional':
      return form('?', node.condition, node.whenTrue, node.whenFalse);
    case 'cast':
      return form(node.isCoercion ? 'as' : 'cast', node.operand, typeName(node.type));
    case 'closure':
      return form('closure', parameters(node.parameters), node.body);
    case 'declaration':
      if (node.destructured)
        return form(
          'declare',
          node.variables.map(({ type, name }) => `${typeName(type)} ${name}`),
          node.destructured,
        );
      return outlineOf(
        node.variables.map(({ type, name, initializer }) =>
          form('declare', typeName(type), name, initializer),
        ),
      );
    case 'expression':
      return outlineOf(node.expression);
    case 'block':
      return outlineOf(node.statements);
    case 'labeled':
      return outlineOf(node.body);
    case 'if':
      return form('if', node.condition, [node.whenTrue], 'else', [node.whenFalse]);
    case 'while':
    case 'doWhile':
      return form('while', node.condition, [node.body]);
    case 'for':
      return form('for', [node.initializers, node.condition, node.updates], [node.body]);
    case 'forIn':
      return form('for', node.variable.name, node.iterable, [node.body]);
    case 'switch':
    case 'switchExpression':
      return form(
        'switch',
        node.subject,
        node.cases.map(({ tests, statements }) => [tests, statements]),
      );
    case 'try': {
      // Groovy repeats a clause for each of its types.
      const clauses = node.catches.flatMap(({ types, name, body }) =>
        Array(types.length || 1).fill(form('catch', name, body)),
      );
      return form('try', [node.body], clauses, [node.finalizer]);
    }
    case 'return':
    case 'yield':
    case 'throw':
      return form(node.kind, node.value ?? 'null');
    case 'break':
    case 'continue':
      return node.kind;
    case 'assert':
      return form('assert', node.condition, node.message ?? 'null');
    case 'synchronized':
      return form('synchronized', node.monitor, node.body);
  }
}

function outlineMember(member: Syntax.Member): string[] {
  if (member.kind === 'class') return member.members.flatMap(outlineMember);
  if (member.kind === 'initializer') return [];
  if (member.kind === 'field') return [form('field', typeName(member.type), member.name, member.initializer)];
  return [
    form('method', member.kind === 'constructor' ? '<init>' : member.name, parameters(member.parameters), [
      member.body,
    ]),
  ];
}

/** One outline for each field, method and statement of a file. */
export function outlineMembers({ classes, methods, statements }: Syntax.CompilationUnit): string[] {
  return [...[...classes, ...methods].flatMap(outlineMember), ...statements.map(outlineOf)];
}
