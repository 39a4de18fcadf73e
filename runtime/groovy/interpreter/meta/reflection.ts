import { implement, nothing } from '../../library/implement.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyArray, listOf } from '../../model/collections.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Method } from '../../model/members.ts';
import { libraryClass } from '../../model/registry.ts';
import type { Task } from '../../model/task.ts';
import { capitalize, decapitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import type { Candidates } from '../dispatch/method-finder.ts';
import { accepts } from '../dispatch/overloads.ts';
import type { Runtime } from '../runtime.ts';

/** Natives get the public interface, but these belong to the interpreter. */
export function runtimeOf(groovy: Groovy): Runtime {
  return groovy as Runtime;
}

/** What `hasProperty` and `respondsTo` find. */
export class MetaMember extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    readonly name: string,
    readonly valueType: GroovyClass,
  ) {
    super();
  }
}

const metaPropertyClass = libraryClass('groovy.lang.MetaProperty');
const metaMethodClass = libraryClass('groovy.lang.MetaMethod');

implement<MetaMember>(metaPropertyClass)({
  'getName()': (self) => self.name,
  'getType()': (self) => self.valueType,
  'getProperty(Object)': (self, [target], groovy) =>
    runtimeOf(groovy).properties.getDirectly(target, self.name),
  'setProperty(Object, Object)': (self, [target, value], groovy) =>
    nothing(runtimeOf(groovy).properties.setDirectly(target, self.name, value)),
});

implement<MetaMember>(metaMethodClass)({
  'getName()': (self) => self.name,
  'getReturnType()': (self) => self.valueType,
  'invoke|doMethodInvoke(Object, Object...)': (self, [target, ...args], groovy) =>
    runtimeOf(groovy).calls.invokeDirectly(target, self.name, args),
});

export function metaProperty(type: GroovyClass, name: string, runtime: Runtime): MetaMember | null {
  const getter =
    name === ''
      ? undefined
      : (runtime.methods.findIn(type, `get${capitalize(name)}`, []) ??
        runtime.methods.findIn(type, `is${capitalize(name)}`, []));
  const field = type.findField(name);
  const exists = getter ?? field ?? runtime.methods.instanceCandidates(type, `set${capitalize(name)}`)[0];
  return exists
    ? new MetaMember(metaPropertyClass, name, field?.type ?? getter?.declaration?.returnType ?? types.Object)
    : null;
}

/** `args` may hold classes in place of values. Without them, any overload counts. */
export function metaMethods(candidates: Candidates, args: Value[] | undefined): MetaMember[] {
  const fits = (method: Method): boolean =>
    !args ||
    accepts(method, args) ||
    (method.parameterTypes?.length === args.length &&
      method.parameterTypes.every(
        (type, index) => args[index] instanceof GroovyClass && args[index].boxed.isSubclassOf(type.boxed),
      ));
  return candidates
    .flat()
    .filter(fits)
    .map(
      (method) =>
        new MetaMember(metaMethodClass, method.name, method.declaration?.returnType ?? types.Object),
    );
}

/** The readable properties that the source and `metaClass` give a class. */
export function propertyNamesOf(type: GroovyClass, runtime: Runtime): string[] {
  const sources = type.ancestry.filter((ancestor) => ancestor.origin === 'source').reverse();
  const declared = sources.flatMap(({ fields }) =>
    fields
      .filter((field) => field.isProperty || (field.at !== null && field.owner === type && !field.isStatic))
      .map((field) => field.name),
  );
  const getters = sources
    .flatMap((ancestor) => [ancestor.behaviour, runtime.classState(ancestor).expando])
    .flatMap((behaviour) => behaviour?.methods.all() ?? [])
    .flatMap(propertyReadBy);
  return [...new Set([...declared, 'class', ...getters])];
}

function propertyReadBy({ name, parameterTypes, declaration }: Method): string[] {
  if (parameterTypes?.length !== 0 || declaration?.modifiers.has('private')) return [];
  const prefixed = declaration?.returnType === types.boolean ? /^(?:get|is)(\p{Lu}.*)/u : /^get(\p{Lu}.*)/u;
  return prefixed.exec(name)?.slice(1).map(decapitalize) ?? [];
}

export function argumentsFrom(packed: Value): Value[] {
  return packed instanceof GroovyArray ? [...packed.items] : packed === null ? [] : [packed];
}

function* use(categories: Value[], block: Value, groovy: Groovy): Task<Value> {
  const { callStack } = groovy;
  const outer = callStack.categories;
  callStack.categories = [
    ...categories.filter((category) => category instanceof GroovyClass).reverse(),
    ...outer,
  ];
  try {
    const missing = callStack.categories.find((category) => category.isMissing);
    if (missing) throw groovy.unsupported(`the class ${missing.name}`);
    return yield* groovy.call(block);
  } finally {
    callStack.categories = outer;
  }
}

implement(types.Object)({
  'getProperty(String)': (self, [name], groovy) => runtimeOf(groovy).properties.getDirectly(self, name),
  'setProperty(String, Object)': (self, [name, value], groovy) =>
    nothing(runtimeOf(groovy).properties.setDirectly(self, name, value)),
  'invokeMethod(String, Object)': (self, [name, args], groovy) =>
    runtimeOf(groovy).calls.invokeDirectly(self, name, argumentsFrom(args)),
  'hasProperty(String)': (self, [name], groovy) => {
    const found = metaProperty(self instanceof GroovyClass ? self : classOf(self), name, runtimeOf(groovy));
    return groovy.hasProperty(self, name)
      ? (found ?? new MetaMember(metaPropertyClass, name, types.Object))
      : null;
  },
  'respondsTo(String, Object...)': (self, [name, ...args], groovy) =>
    listOf(metaMethods(runtimeOf(groovy).methods.candidates(self, name), args.length > 0 ? args : undefined)),
  'getProperties()': function* (self, _, groovy) {
    const type = classOf(self);
    if (type.origin !== 'source') throw groovy.unsupported(`\`properties\` of ${type.name}`);
    const properties = new GroovyMap();
    for (const name of propertyNamesOf(type, runtimeOf(groovy)))
      properties.putText(name, yield* groovy.getProperty(self, name));
    return properties;
  },
  'use(Class, Closure)': (_, [category, block], groovy) => use([category], block, groovy),
  'use(List, Closure)': (_, [categories, block], groovy) => use(categories, block, groovy),
  'use(Class, Class, Object...)': (_, args, groovy) => use(args.slice(0, -1), args.at(-1) ?? null, groovy),
});
