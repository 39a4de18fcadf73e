import * as Joda from '@js-joda/core';
import { Halt } from '../../../../trace/fault.ts';
import type { ClassOptions, GroovyClass } from '../../../model/groovy-class.ts';
import type { Groovy } from '../../../model/groovy.ts';
import type { Method } from '../../../model/members.ts';
import { nativeMethods } from '../../../model/native-method.ts';
import { libraryClass } from '../../../model/registry.ts';
import type { NativeFunction } from '../../../model/signature.ts';
import { hashOfText } from '../../../model/text.ts';
import { types } from '../../../model/types.ts';
import { GroovyObject, type Value } from '../../../model/value.ts';
import { implement, libraryEnum } from '../../implement.ts';
import { ZONE_STEPS } from '../zone-rules.ts';
import { UnknownZone } from './regions.ts';

/** A value of java.time. js-joda computes it, but Groovy code reaches only the methods that are listed for it. */
export class TimeValue<Inner extends object = object> extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    readonly inner: Inner,
  ) {
    super();
  }
}

const wrappers: (readonly [constructor: object, wrap: (inner: object) => Value])[] = [];
const constantsInside = new Map<Value, object>();

/** Signatures, and the name in js-joda where it differs from Java's. `:long` marks a result that is a Long. */
export type Bridged = readonly string[];

export function bridgeClass(name: string, constructor: object, options: ClassOptions = {}): GroovyClass {
  const type = libraryClass(name, options);
  wrappers.unshift([constructor, (inner) => new TimeValue(type, inner)]);
  bridgeMethods(type, ['toString()', 'equals(Object)']);
  implement<TimeValue>(type)({ 'hashCode()': ({ inner }) => hashOfText(String(inner)) });
  return type;
}

export function bridgeEnum(name: string, constructor: object, names: readonly string[]): GroovyClass {
  const type = libraryEnum(name, names);
  const constants = new Map(
    type.enumConstants.map((constant): [object, Value] => [
      Reflect.get(constructor, constant.name),
      constant,
    ]),
  );
  for (const [inner, constant] of constants) constantsInside.set(constant, inner);
  wrappers.push([constructor, (inner) => constants.get(inner) ?? null]);
  return type;
}

export function bridgeConstants(type: GroovyClass, constructor: object, names: readonly string[]): void {
  for (const name of names) type.constants.set(name, wrap(Reflect.get(constructor, name)));
}

export function bridgeMethods(type: GroovyClass, signatures: Bridged): void {
  for (const method of signatures.flatMap((signature) => bridged(signature, null)))
    type.behaviour.methods.add(method);
}

export function bridgeStatics(type: GroovyClass, constructor: object, signatures: Bridged): void {
  for (const method of signatures.flatMap((signature) => bridged(signature, constructor)))
    type.behaviour.statics.add(method);
}

function isZone(value: Value): boolean {
  return unwrap(value) instanceof Joda.ZoneId;
}

function bridged(written: string, owner: object | null): Method[] {
  const [signature = '', result] = written.split(':');
  const [names = '', parameters] = signature.split('(');
  return names.split('|').flatMap((name) => {
    // js-joda drops the `get` of a getter.
    const innerName = name.replace(/^get(?=[A-Z])(.)/, (_, initial: string) => initial.toLowerCase());
    const call: NativeFunction = (self, args, groovy) => {
      const target = owner ?? (unwrap(self) as object);
      if (target instanceof Joda.ZonedDateTime || args.some(isZone)) groovy.spend(ZONE_STEPS);
      const value = guarded(
        () => Reflect.apply(Reflect.get(target, innerName), target, args.map(unwrap)),
        groovy,
      );
      return result === 'long' ? BigInt(Math.trunc(Number(value))) : wrap(value);
    };
    return nativeMethods({ [`${name}(${parameters}`]: call });
  });
}

export function unwrap(value: Value): unknown {
  if (value instanceof TimeValue) return value.inner;
  return typeof value === 'bigint' ? Number(value) : (constantsInside.get(value) ?? value);
}

export function wrap(result: unknown): Value {
  if (typeof result === 'number') return result | 0;
  if (typeof result === 'string' || typeof result === 'boolean') return result;
  const found = wrappers.find(([constructor]) =>
    Object.prototype.isPrototypeOf.call(Reflect.get(constructor, 'prototype'), result as object),
  );
  return found ? found[1](result as object) : null;
}

/** Turns js-joda's errors into Java's exceptions. */
export function guarded<T>(compute: () => T, groovy: Groovy): T {
  groovy.spend(25);
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof Halt) throw error;
    const message = error.message.split('\n')[0] ?? '';
    if (error instanceof Joda.UnsupportedTemporalTypeException)
      throw groovy.error(types.UnsupportedTemporalTypeException, message);
    if (error instanceof Joda.DateTimeParseException)
      throw groovy.error(types.DateTimeParseException, message);
    if (error instanceof Joda.DateTimeException) throw groovy.error(types.DateTimeException, message);
    if (!(error instanceof UnknownZone)) throw groovy.unsupported(`this use of java.time (${message})`);
    throw message.includes('/')
      ? groovy.error(types.ZoneRulesException, `Unknown time-zone ID: ${message}`)
      : groovy.unsupported(`the time zone ${message}`);
  }
}
