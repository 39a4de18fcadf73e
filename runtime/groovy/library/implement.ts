import { addBehaviour, addEnumConstants } from '../model/define.ts';
import type { GroovyClass } from '../model/groovy-class.ts';
import type { Groovy } from '../model/groovy.ts';
import { checkStringLength } from '../model/limits.ts';
import { nativeMethods } from '../model/native-method.ts';
import { libraryClass } from '../model/registry.ts';
import { type NativeFunction, type NativeMethods, typed } from '../model/signature.ts';
import { andThen, type Eventually } from '../model/task.ts';
import { types } from '../model/types.ts';
import type { Value } from '../model/value.ts';
import { textOf } from './objects/text.ts';

// The library's modules use these while they load, to give the JDK's classes their members.

type Definer<Self> = <Signatures extends string>(methods: NativeMethods<Self, Signatures>) => void;

/** `implement<string>(types.String)({ 'trim()': (self) => … })` */
export function implement<Self = Value>(...targets: GroovyClass[]): Definer<Self> {
  return (methods) => {
    for (const method of nativeMethods(typed<Self>()(methods))) {
      for (const type of targets) type.behaviour.methods.add(method);
    }
  };
}

export function implementStatics(...targets: GroovyClass[]): Definer<GroovyClass> {
  return (methods) => {
    for (const method of nativeMethods(typed<GroovyClass>()(methods))) {
      for (const type of targets) {
        if (method.name === 'new') type.constructors.push(method);
        else type.behaviour.statics.add(method);
      }
    }
  };
}

/** For methods of every CharSequence: the receiver arrives as a string, and the work is counted. */
export function implementOnText<Signatures extends string>(methods: NativeMethods<string, Signatures>): void {
  const wrapped = Object.entries(typed<string>()(methods)).map(
    ([signature, body]): [string, NativeFunction] => [
      signature,
      (self, args, groovy) =>
        andThen(textOf(self, groovy), (text) => {
          if (!CONSTANT_TIME.test(signature)) groovy.spend(text.length >> 3);
          return andThen(body(text, args, groovy), (result) =>
            typeof result === 'string' ? counted(result, groovy) : result,
          );
        }),
    ],
  );
  addBehaviour(types.CharSequence.behaviour, { methods: Object.fromEntries(wrapped) });
}

const CONSTANT_TIME = /^(length|size|charAt|getAt|isEmpty|substring|startsWith|endsWith)\b/;

/** Pays for a new string, which keeps the memory of a run within bounds. */
export function counted(text: string, groovy: Groovy): string {
  checkStringLength(text.length);
  groovy.spend(text.length >> 3);
  return text;
}

export function libraryEnum(name: string, constants: readonly string[]): GroovyClass {
  const type = libraryClass(name, { kind: 'enum', superclass: types.Enum });
  addEnumConstants(type, constants);
  return type;
}

/** Runs an action for a method that returns nothing. */
export function nothing(action: Eventually<unknown>): Eventually<null> {
  return andThen(action, () => null);
}
