import type { Syntax } from '../../../groovy/index.ts';
import { Halt } from '../../../trace/fault.ts';
import { classLiteral, list, literal, runtimeCall, variable } from './tree.ts';

/** `count * call >> response`, in its parts. */
export interface InteractionParts {
  readonly count: Syntax.Expression | null;
  readonly call: Syntax.CallExpression | Syntax.PropertyExpression | Syntax.NameExpression;
  readonly responses: readonly Syntax.BinaryExpression[];
}

/** Spock knows an interaction by its shape alone. */
export function interactionIn(node: Syntax.Expression): InteractionParts | null {
  const responses: Syntax.BinaryExpression[] = [];
  let rest = node;
  for (; rest.kind === 'binary' && ['>>', '>>>'].includes(rest.operator); rest = rest.left)
    responses.unshift(rest);
  const [count, call] =
    rest.kind === 'binary' && rest.operator === '*' ? [rest.left, rest.right] : [null, rest];
  if (count === null && responses.length === 0) return null;
  const isCall =
    call.kind === 'call' || call.kind === 'property' || (call.kind === 'name' && call.name === '_');
  return isCall ? { count, call, responses } : null;
}

export interface InteractionContext {
  readonly text: string;
  /** Inside `with` or `Mock(…) { }`, a call needs no receiver. */
  readonly hasImplicitTarget: boolean;
  /** Makes conditions of the statements of a closure that constrains an argument. */
  readonly asConstraint: (closure: Syntax.ClosureExpression) => Syntax.Expression;
}

/** The call that `SpockRuntime.interact` takes: text, bounds, target, name, constraints and responses. */
export function declareInteraction(
  { count, call, responses }: InteractionParts,
  { text, hasImplicitTarget, asConstraint }: InteractionContext,
): Syntax.Expression {
  const { at } = call;
  const target = call.kind === 'name' ? call : call.target;
  if (!target && !hasImplicitTarget) throw Halt.compile('Interaction is missing a target', at);
  const name = typeof call.name === 'string' ? literal(call.name, at) : call.name;
  const constraints =
    call.kind === 'call'
      ? list(
          call.args.map((argument) => constraintOf(argument, asConstraint)),
          at,
        )
      : literal(null, at);
  const answers = responses.map(({ operator, right }) => {
    const kind = operator === '>>>' ? 'each' : right.kind === 'closure' ? 'code' : 'value';
    return list([literal(kind, at), right], at);
  });
  const args = [
    boundsOf(count ?? variable('_', at)),
    target ?? variable('it', at),
    name,
    constraints,
    list(answers, at),
  ];
  return runtimeCall('interact', [literal(text, at), ...args], count?.at ?? at);
}

function boundsOf(count: Syntax.Expression): Syntax.Expression {
  if (count.kind === 'range' && (count.excludesEnd || count.excludesStart))
    throw Halt.unsupported('a cardinality that excludes one of its ends', count.at);
  return list(count.kind === 'range' ? [count.start, count.end] : [count, count], count.at);
}

/** A constraint is a list of its kind and its operands. */
function constraintOf(
  node: Syntax.Expression,
  asConstraint: InteractionContext['asConstraint'],
): Syntax.Expression {
  const tagged = (kind: string, ...operands: Syntax.Expression[]): Syntax.Expression =>
    list([literal(kind, node.at), ...operands], node.at);
  switch (node.kind) {
    case 'spread':
      return tagged('rest', node.operand);
    case 'closure':
      return tagged('code', asConstraint(node));
    case 'cast':
      return tagged('type', constraintOf(node.operand, asConstraint), classLiteral(node.type));
    case 'unary':
      return node.operator === '!'
        ? tagged('not', constraintOf(node.operand, asConstraint))
        : tagged('equal', node);
    default:
      return tagged('equal', node);
  }
}
