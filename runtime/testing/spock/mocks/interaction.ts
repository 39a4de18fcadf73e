import {
  capitalize,
  Closure,
  GroovyClass,
  GroovyCollection,
  GroovyMap,
  intValue,
  isInstance,
  isNumber,
  listOf,
  matchesWhole,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import { WILDCARD } from '../classes.ts';
import type { Invocation } from './mock.ts';

/** An interaction as `rewrite/interactions.ts` spells it. */
export interface Declaration {
  readonly text: string;
  readonly bounds: readonly Value[];
  readonly target: Value;
  readonly name: string;
  /** Null where a property is named. */
  readonly constraints: readonly Value[] | null;
  readonly responses: readonly Value[];
}

type Response = (invocation: Invocation) => Task<Value>;

const OBJECT_METHODS = ['toString', 'equals', 'hashCode'];

function partsOf(value: Value): readonly Value[] {
  return value instanceof GroovyCollection ? value.items : [];
}

/** Which calls are expected, how often, and what they give. */
export class Interaction {
  readonly accepted: Invocation[] = [];
  readonly least: number;
  readonly most: number;
  private responses: Response[] = [];

  constructor(
    private readonly declaration: Declaration,
    /** Which `then` block declared it. Calls must come in the order of these. */
    readonly zone: number,
    private readonly groovy: Groovy,
    private readonly holds: (code: Task<Value>) => Task<boolean>,
  ) {
    const [least = null, most = null] = declaration.bounds;
    this.least = isNumber(least) ? intValue(least) : 0;
    this.most = isNumber(most) ? intValue(most) : Infinity;
  }

  get isRequired(): boolean {
    return this.least > 0 || this.most < Infinity;
  }

  toString(): string {
    const { length } = this.accepted;
    return `${this.declaration.text}   (${length} invocation${length === 1 ? '' : 's'})`;
  }

  *matches({ mock, name, args }: Invocation): Task<boolean> {
    const { target, constraints } = this.declaration;
    const isTarget =
      target === WILDCARD ? mock.nature === 'Mock' || !this.isRequired : target === mock.object;
    if (!isTarget || !(yield* this.matchesName(name, args))) return false;
    if (!constraints) return true;
    const expected = constraints.flatMap(expandRest);
    const isOpen = partsOf(expected.at(-1) ?? null)[0] === 'rest';
    const fixed = isOpen ? expected.slice(0, -1) : expected;
    if (isOpen ? args.length < fixed.length : args.length !== fixed.length) return false;
    for (const [index, constraint] of fixed.entries()) {
      if (!(yield* this.satisfies(args[index] ?? null, constraint))) return false;
    }
    return true;
  }

  /** The last response answers all further calls. It gives `undefined` when there is none. */
  *respond(invocation: Invocation): Task<Value | undefined> {
    if (this.accepted.length === 1)
      this.responses = this.declaration.responses.flatMap((each) => this.responsesOf(each));
    const response = this.responses[this.accepted.length - 1] ?? this.responses.at(-1);
    if (!response) return undefined;
    const value = yield* response(invocation);
    if (value === WILDCARD) throw this.groovy.unsupported('the response `_`');
    const { returnType } = invocation;
    if (returnType === types.void || value === null) return null;
    return yield* this.groovy.coerce(value, returnType);
  }

  private *matchesName(name: string, args: readonly Value[]): Task<boolean> {
    const { name: expected, constraints } = this.declaration;
    if (expected === '_') return !OBJECT_METHODS.includes(name);
    if (!constraints)
      return args.length === 0 && ['get', 'is'].some((prefix) => name === prefix + capitalize(expected));
    return /^[\w$]+$/.test(expected) ? name === expected : matchesWhole(name, expected, this.groovy);
  }

  private *satisfies(argument: Value, constraint: Value): Task<boolean> {
    const { groovy } = this;
    const [kind, operand = null, type] = partsOf(constraint);
    if (kind === 'not') return !(yield* this.satisfies(argument, operand));
    if (kind === 'code') return yield* this.holds(groovy.call(operand, [argument]));
    if (type instanceof GroovyClass)
      return isInstance(argument, type) && (yield* this.satisfies(argument, operand));
    if (
      operand instanceof GroovyMap &&
      operand.entries().some(({ value }) => value === WILDCARD || value instanceof Closure)
    )
      throw groovy.unsupported('a constraint on one named argument');
    return operand === WILDCARD || (yield* groovy.equals(argument, operand));
  }

  private responsesOf(response: Value): Response[] {
    const { groovy } = this;
    const [kind, operand = null] = partsOf(response);
    if (kind === 'code' && operand instanceof Closure) {
      // One untyped parameter takes all the arguments, as a list.
      const takesList = operand.parameterCount === 1 && operand.parameterTypes[0] === types.Object;
      return [({ args }) => groovy.call(operand, takesList ? [listOf(args)] : [...args])];
    }
    return (kind === 'each' ? partsOf(operand) : [operand]).map(
      (value): Response =>
        function* () {
          return value;
        },
    );
  }
}

/** `*list` stands for its items, and only `*_` for any further arguments. */
function expandRest(constraint: Value): Value[] {
  const [kind, operand = null] = partsOf(constraint);
  if (kind !== 'rest' || operand === WILDCARD) return [constraint];
  return partsOf(operand).map((item) => listOf(['equal', item]));
}
