import type { Syntax } from '../../../groovy/index.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import { SPOCK_RUNTIME } from '../classes.ts';

// Small builders for the code that Spock generates.

export type TreeNode = Syntax.Expression | Syntax.Statement;

const UNMODIFIED = { modifiers: new Set<Syntax.Modifier>(), annotations: [] };

export function literal(value: null | boolean | string, at: SourcePosition): Syntax.Expression {
  return { kind: 'literal', value, at };
}

export function integer(value: number, at: SourcePosition): Syntax.Expression {
  return { kind: 'number', type: 'Integer', digits: String(value), at };
}

export function variable(name: string, at: SourcePosition): Syntax.Expression {
  return { kind: 'name', name, at };
}

export function list(items: readonly Syntax.Expression[], at: SourcePosition): Syntax.Expression {
  return { kind: 'list', items, at };
}

export function typeNamed(name: string, at: SourcePosition): Syntax.TypeReference {
  return { name, typeArguments: [], dimensions: 0, at };
}

export function classLiteral(type: Syntax.TypeReference): Syntax.Expression {
  return { kind: 'type', type, at: type.at };
}

export function call(
  target: Syntax.Expression,
  name: string,
  args: readonly Syntax.Expression[],
  at: SourcePosition,
): Syntax.Expression {
  return { kind: 'call', target, name, args, navigation: 'plain', nameAt: at, at };
}

export function runtimeCall(
  name: string,
  args: readonly Syntax.Expression[],
  at: SourcePosition,
): Syntax.Expression {
  return call(classLiteral(typeNamed(SPOCK_RUNTIME.name, at)), name, args, at);
}

export function statement(expression: Syntax.Expression): Syntax.Statement {
  return { kind: 'expression', expression, at: expression.at };
}

export function assign(
  target: Syntax.Expression,
  value: Syntax.Expression,
  at: SourcePosition,
): Syntax.Statement {
  return statement({ kind: 'assignment', operator: '=', target, value, at });
}

export function declare(
  name: string,
  initializer: Syntax.Expression | null,
  at: SourcePosition,
): Syntax.Statement {
  const variables = [{ name, type: null, initializer, at }];
  return { ...UNMODIFIED, kind: 'declaration', variables, destructured: null, at };
}

export function block(statements: readonly Syntax.Statement[], at: SourcePosition): Syntax.Block {
  return { kind: 'block', statements, at };
}

export function thunk(value: Syntax.Expression): Syntax.Expression {
  const { at } = value;
  return { kind: 'closure', parameters: [], body: block([statement(value)], at), endAt: at, at };
}

export function parameter(name: string, at: SourcePosition): Syntax.ParameterNode {
  return { ...UNMODIFIED, name, type: null, defaultValue: null, at };
}

export function privateMethod(
  name: string,
  parameters: readonly Syntax.ParameterNode[],
  statements: readonly Syntax.Statement[],
  at: SourcePosition,
): Syntax.MethodNode {
  const signature = { name, parameters, typeParameters: [], returnType: null, exceptions: [] };
  const modified = { modifiers: new Set<Syntax.Modifier>(['private']), annotations: [] };
  return {
    ...signature,
    ...modified,
    kind: 'method',
    body: block(statements, at),
    defaultValue: null,
    at,
    endAt: at,
  };
}

/** Whether it calls one of these methods with no receiver. */
export function isCallOf(
  node: TreeNode | null,
  ...names: string[]
): node is Syntax.CallExpression & { target: null; name: string } {
  return node?.kind === 'call' && node.target === null && names.some((name) => name === node.name);
}

/** Copies a tree. Where `replace` gives a node, that takes the place of the old one and is not looked into. */
export function mapTree<T>(tree: T, replace: (node: TreeNode) => TreeNode | undefined): T {
  if (Array.isArray(tree)) return tree.map((item: unknown) => mapTree(item, replace)) as T;
  if (!isPlainObject(tree) || 'line' in tree) return tree;
  // Members of an anonymous class have a kind too, but none that a replacement looks for.
  const replacement = 'kind' in tree ? replace(tree as unknown as TreeNode) : undefined;
  return (replacement as T | undefined) ?? mapChildren(tree, replace);
}

export function mapChildren<T extends object>(node: T, replace: (node: TreeNode) => TreeNode | undefined): T {
  return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, mapTree(part, replace)])) as T;
}

export function findInTree(tree: unknown, isWanted: (node: TreeNode) => boolean): TreeNode | undefined {
  let found: TreeNode | undefined;
  mapTree(tree, (node) => (found ??= isWanted(node) ? node : undefined));
  return found;
}

function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
