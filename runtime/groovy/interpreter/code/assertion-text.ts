import type { Expression } from '../../syntax/ast.ts';

/** What an assertion with a message says of its condition: its normalised text, and the variables in it. */
export function describeAssertion(
  condition: Expression,
  isVariable: (name: string) => boolean,
): { text: string; variables: string[] } {
  return { text: sourceOf(condition, isVariable), variables: variablesOf(condition) };
}

function variablesOf(node: Expression): string[] {
  if (node.kind === 'binary') return [...variablesOf(node.left), ...variablesOf(node.right)];
  if (node.kind === 'index') return [...variablesOf(node.target), ...variablesOf(node.index)];
  if (node.kind === 'instanceof' || (node.kind === 'unary' && node.operator === '!'))
    return variablesOf(node.operand);
  return node.kind === 'name' ? [node.name] : [];
}

function sourceOf(node: Expression | string, isVariable: (name: string) => boolean): string {
  const textOf = (part: Expression | string): string => sourceOf(part, isVariable);
  if (typeof node === 'string') return node;
  const all = (nodes: readonly Expression[]): string => nodes.map(textOf).join(', ');
  switch (node.kind) {
    case 'literal':
      return String(node.value);
    case 'number':
      return node.digits;
    case 'name':
      return node.name;
    case 'binary':
      return `(${textOf(node.left)} ${node.operator} ${textOf(node.right)})`;
    case 'instanceof':
      return `(${textOf(node.operand)} instanceof ${node.type.name})`;
    case 'unary':
      return node.operator === '!' ? `!(${textOf(node.operand)})` : `${node.operator}${textOf(node.operand)}`;
    case 'index':
      return `${textOf(node.target)}[${textOf(node.index)}]`;
    case 'list':
      return `[${all(node.items)}]`;
    case 'range':
      return `(${textOf(node.start)}..${node.excludesEnd ? '<' : ''}${textOf(node.end)})`;
    case 'property':
      return `${textOf(node.target)}${node.navigation === 'safe' ? '?' : ''}.${textOf(node.name)}`;
    case 'call':
      if (!node.target && isVariable(textOf(node.name)))
        return `${textOf(node.name)}.call(${all(node.args)})`;
      return `${textOf(node.target ?? 'this')}${node.navigation === 'safe' ? '?' : ''}.${textOf(node.name)}(${all(node.args)})`;
    case 'closure':
      return '{ -> ... }';
    default:
      return '...';
  }
}
