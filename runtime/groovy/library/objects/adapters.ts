import { classOf } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { canInherit } from '../../model/inheritance.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Method } from '../../model/members.ts';
import { andThen, type Eventually, mapInOrder, type Task } from '../../model/task.ts';
import { decapitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';

type Shape = Pick<Method, 'parameterTypes' | 'isVariadic'>;

const CLASS_STEPS = 200;

function proxyClass(name: string, parents: readonly GroovyClass[], groovy: Groovy): GroovyClass {
  groovy.spend(CLASS_STEPS);
  const closed = parents.find((parent) => !canInherit(parent));
  if (closed) throw groovy.unsupported(`making an object of ${closed.name} with \`as\``);
  return new GroovyClass(`${name}1_groovyProxy`, {
    origin: 'source',
    superclass: parents.find((parent) => !parent.isInterface) ?? types.Object,
    interfaces: parents.filter((parent) => parent.isInterface),
  });
}

/** The ways in which a type lets a method be called. A native interface says only that it has one. */
export function shapesOf(type: GroovyClass, name: string): Shape[] {
  return type.ancestry.flatMap((owner): Shape[] => {
    const declared = owner.methods.filter((method) => method.name === name && method.isAbstract);
    const isOpen = owner.origin !== 'source' && owner.abstractMethodNames.has(name);
    return [
      ...declared.map(({ parameters }) => ({
        parameterTypes: parameters.map((parameter) => parameter.type),
        isVariadic: false,
      })),
      ...owner.behaviour.methods.named(name),
      ...(isOpen ? [{ parameterTypes: null, isVariadic: false }] : []),
    ];
  });
}

function implementAs(proxy: GroovyClass, name: string, run: Method['run']): void {
  for (const { parameterTypes, isVariadic } of shapesOf(proxy, name))
    proxy.behaviour.methods.add({ name, parameterTypes, isVariadic, run });
}

function abstractNamesOf(type: GroovyClass): string[] {
  const isWritten = (name: string): boolean =>
    type.ancestry.some((owner) => owner.origin === 'source' && owner.behaviour.methods.has(name));
  return type.ancestry.flatMap((owner) => [...owner.abstractMethodNames]).filter((name) => !isWritten(name));
}

/** Makes an object of a type from a closure, or from a map of closures by method name. */
export function* adapt(source: Closure | GroovyMap, type: GroovyClass, groovy: Groovy): Task<Value> {
  const proxy = proxyClass(type.simpleName, [type], groovy);
  const replaced =
    source instanceof GroovyMap
      ? source.entries().map(({ key }) => String(key))
      : type.isAbstract
        ? []
        : type.methods.map(({ name }) => name);
  for (const name of new Set([...abstractNamesOf(type), ...replaced])) {
    implementAs(proxy, name, (_, args) => {
      const body = source instanceof GroovyMap ? source.getText(name) : source;
      if (body === undefined) throw groovy.error(types.UnsupportedOperationException, null);
      return body instanceof Closure ? body.run(args, groovy) : body;
    });
  }
  return yield* groovy.construct(proxy);
}

/** For `object as Trait`: a new object with the traits, which leaves everything else to the original. */
export function* proxyWith(added: readonly GroovyClass[], original: Value, groovy: Groovy): Task<Value> {
  const source = classOf(original);
  const proxy = proxyClass(
    source.simpleName,
    [
      ...source.interfaces.filter(({ kind, origin }) => kind === 'interface' && origin === 'source'),
      ...added,
    ],
    groovy,
  );
  const forward =
    (name: string): Method['run'] =>
    (_, args) =>
      groovy.dispatch(original, name, args);
  for (const name of new Set([...abstractNamesOf(proxy), 'toString']))
    implementAs(proxy, name, forward(name));
  const made = yield* groovy.construct(proxy);
  if (made instanceof Instance) made.outer = original;
  return made;
}

export type Interceptor = (name: string, args: Value[], returnType: GroovyClass) => Eventually<Value>;

/** An object of the type whose declared methods all go to `answer`. No constructor runs. */
export function intercepting(type: GroovyClass, answer: Interceptor, groovy: Groovy): Instance {
  const proxy = proxyClass(type.simpleName, [type], groovy);
  const declaring = type.ancestry.filter((owner) => owner !== types.Object);
  const names = declaring.flatMap((owner) => [
    ...owner.abstractMethodNames,
    ...owner.behaviour.methods.all().map(({ name }) => name),
  ]);
  for (const name of new Set([...names, 'toString'])) {
    for (const { parameterTypes, isVariadic } of shapesOf(type, name)) {
      const returnType = returnTypeOf(type, name, parameterTypes?.length);
      const convert = (argument: Value, index: number): Eventually<Value> =>
        isVariadic ? argument : groovy.cast(argument, parameterTypes?.[index] ?? types.Object);
      const run: Method['run'] = (_, args) =>
        andThen(mapInOrder(args, convert), (values) => answer(name, values, returnType));
      proxy.behaviour.methods.add({ name, parameterTypes, isVariadic, run });
    }
  }
  return new Instance(proxy);
}

function returnTypeOf(type: GroovyClass, name: string, parameterCount: number | undefined): GroovyClass {
  const named = type.allMethods().filter((method) => method.name === name);
  const declared = named.find(({ parameters }) => parameters.length === parameterCount) ?? named[0];
  const property = type.findField(decapitalize(name.replace(/^(get|is)/, '')));
  return declared?.returnType ?? property?.type ?? types.Object;
}
