import { GroovyArray, GroovyCollection } from './collections.ts';
import { Facade } from './facade.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import type { Method } from './members.ts';
import { convertNumber, doubleValue, type GroovyNumber, intValue, isNumber, longValue } from './numbers.ts';
import { signatureType } from './registry.ts';
import { remembering } from './remembering.ts';
import type { MethodDefinitions, NativeFunction } from './signature.ts';
import { andThen, type Eventually, mapInOrder } from './task.ts';
import { types } from './types.ts';
import type { Value } from './value.ts';

interface NativeParameter {
  readonly typeName: string;
  readonly isNullable: boolean;
}

/** A method written in TypeScript. It hands its body the arguments in the form that `NativeTypes` lists. */
export class NativeMethod implements Method {
  private resolved: GroovyClass[] | null = null;

  constructor(
    readonly name: string,
    private readonly parameters: readonly NativeParameter[] | null,
    readonly isVariadic: boolean,
    private readonly body: NativeFunction,
  ) {}

  // Resolved on first use, since a signature may name a class whose module loads later.
  get parameterTypes(): readonly GroovyClass[] | null {
    if (!this.parameters) return null;
    const last = this.parameters.length - 1;
    return (this.resolved ??= this.parameters.map(({ typeName }, index) =>
      signatureType(this.isVariadic && index === last ? `${typeName}[]` : typeName),
    ));
  }

  refusesNull(index: number): boolean {
    const parameter = this.parameters?.[index];
    return parameter !== undefined && !parameter.isNullable && parameter.typeName !== 'Object';
  }

  run(self: Value, args: Value[], groovy: Groovy): Eventually<Value> {
    const { parameters } = this;
    if (!parameters || args.length === 0) return this.body(self, args, groovy);
    const unwrapped = mapInOrder(this.spreadRest(args, parameters.length), (argument, index) =>
      unwrap(argument, parameters[Math.min(index, parameters.length - 1)], groovy),
    );
    return andThen(unwrapped, (values) => this.body(self, values as Value[], groovy));
  }

  private spreadRest(args: Value[], count: number): Value[] {
    const last = args[count - 1];
    const isPacked = this.isVariadic && args.length === count && last instanceof GroovyArray;
    return isPacked && !last.componentType.isPrimitive ? [...args.slice(0, -1), ...last.items] : args;
  }
}

function unwrap(
  argument: Value,
  parameter: NativeParameter | undefined,
  groovy: Groovy,
): Eventually<Value | Value[]> {
  if (!parameter || parameter.typeName === 'Object') return argument;
  if (argument === null) {
    if (parameter.isNullable) return null;
    throw groovy.error(types.NullPointerException, null);
  }
  switch (parameter.typeName) {
    case 'String':
    case 'CharSequence':
    case 'char':
      return typeof argument === 'string' ? argument : groovy.text(argument);
    case 'Iterable':
    case 'Collection':
    case 'List':
      if (!(argument instanceof GroovyCollection)) return groovy.elementsOf(argument);
      groovy.spend(argument.size >> 2);
      return [...argument.items];
    case 'Map':
      return argument instanceof Facade ? argument.target() : argument;
    default:
      return isNumber(argument) ? unwrapNumber(argument, parameter.typeName) : argument;
  }
}

function unwrapNumber(number: GroovyNumber, typeName: string): Value {
  if (typeName === 'int') return intValue(number);
  if (typeName === 'long') return longValue(number);
  if (typeName === 'double') return doubleValue(number);
  return convertNumber(number, signatureType(typeName)) ?? number;
}

export function nativeMethods<Self = Value>(definitions: MethodDefinitions<Self> = {}): NativeMethod[] {
  const methods: NativeMethod[] = [];
  // Dispatch only ever passes a receiver of the class that the method was defined on.
  for (const [signature, body] of Object.entries(definitions))
    for (const overload of parseSignature(signature))
      methods.push(new NativeMethod(...overload, body as NativeFunction));
  return methods;
}

export type Overload = readonly [
  name: string,
  parameters: readonly NativeParameter[] | null,
  isVariadic: boolean,
];

export function parseSignature(signature: string): Overload[] {
  const [names = '', list] = signature.replace(/\)$/, '').split('(');
  const forms = list === undefined ? ANY_ARGUMENTS : formsOf(list);
  return names.split('|').flatMap((name) => forms.map((form): Overload => [name, ...form]));
}

type Form = readonly [parameters: readonly NativeParameter[] | null, isVariadic: boolean];

const ANY_ARGUMENTS: readonly Form[] = [[null, false]];

/** One for each number of optional parameters. Many methods share the same list. */
const formsOf = remembering((list): readonly Form[] => {
  const written = list ? list.split(', ') : [];
  const parameters = written.map((text) => ({
    typeName: text.replace(/( \| null)?(\?|\.\.\.)?$/, ''),
    isNullable: text.includes(' | null'),
  }));
  const isVariadic = written.at(-1)?.endsWith('...') ?? false;
  const required = written.filter((text) => !text.endsWith('?')).length;
  return Array.from({ length: written.length - required + 1 }, (_, optional) => [
    parameters.slice(0, required + optional),
    isVariadic,
  ]);
});
