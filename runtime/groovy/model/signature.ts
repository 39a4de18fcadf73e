import type { BigDecimal } from './big-decimal.ts';
import type { Closure } from './closure.ts';
import type { GroovyArray } from './collections.ts';
import type { GroovyDate } from './date.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import type { MapEntry } from './key-table.ts';
import type { GroovyMap } from './map.ts';
import type { BigInteger, GroovyNumber } from './numbers.ts';
import type { GroovyRange } from './range.ts';
import type { Eventually } from './task.ts';
import type { Throwable } from './throwable.ts';
import type { Value } from './value.ts';

/**
 * What a native method receives for each type that its signature names. Any other type gives a `Value`.
 * A library module adds its own types by declaration merging.
 */
export interface NativeTypes {
  int: number;
  long: bigint;
  double: number;
  boolean: boolean;
  char: string;
  String: string;
  CharSequence: string;
  Number: GroovyNumber;
  BigDecimal: BigDecimal;
  BigInteger: BigInteger;
  Closure: Closure;
  Class: GroovyClass;
  Map: GroovyMap;
  Entry: MapEntry;
  Range: GroovyRange;
  Iterable: Value[];
  Collection: Value[];
  List: Value[];
  Date: GroovyDate;
  Throwable: Throwable;
}

type Argument<Name extends string> = Name extends `${infer Type} | null`
  ? Argument<Type> | null
  : Name extends `${string}[]`
    ? GroovyArray
    : Name extends keyof NativeTypes
      ? NativeTypes[Name]
      : Value;

type OneParameter<Text extends string> = Text extends `${infer Name}...`
  ? Argument<Name>[]
  : Text extends `${infer Name}?`
    ? [Argument<Name> | undefined]
    : [Argument<Text>];

type Parameters<Text extends string> = Text extends ''
  ? []
  : Text extends `${infer First}, ${infer Rest}`
    ? [...OneParameter<First>, ...Parameters<Rest>]
    : OneParameter<Text>;

/**
 * The arguments of a signature such as `padLeft(Number, String?)`. A type may end in `?` (optional),
 * `...` (the rest) or ` | null`; `a|b(…)` names two methods; a bare name takes any arguments.
 */
export type ArgumentsOf<Signature> = Signature extends `${string}(${infer List})`
  ? Parameters<List>
  : Value[];

export type NativeMethods<Self, Signatures extends string> = {
  [Signature in Signatures]: (self: Self, args: ArgumentsOf<Signature>, groovy: Groovy) => Eventually<Value>;
};

export type NativeFunction<Self = Value> = (self: Self, args: Value[], groovy: Groovy) => Eventually<Value>;

/** Methods by signature. `typed` checks the arguments of each against its signature. */
export type MethodDefinitions<Self> = Readonly<Record<string, NativeFunction<Self>>>;

/** `typed<Book>()({ 'rename(String)': (self, [title]) => … })` infers that `title` is a string. */
export function typed<Self>(): <Signatures extends string>(
  methods: NativeMethods<Self, Signatures>,
) => MethodDefinitions<Self> {
  return (methods) => methods as unknown as MethodDefinitions<Self>;
}
