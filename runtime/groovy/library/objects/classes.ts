import { classOf, isInstance } from '../../model/class-of.ts';
import { GroovyArray } from '../../model/collections.ts';
import { addBehaviour } from '../../model/define.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { EnumConstant } from '../../model/instance.ts';
import type { Annotation } from '../../model/members.ts';
import { andThen, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { implement, implementStatics } from '../implement.ts';
import { isRealDefaultClass } from '../real-members.ts';
import { cursorOf, GroovyIterator } from './iteration.ts';

implement<GroovyClass>(types.Class)({
  'getName|getTypeName()': (self) => self.name,
  'getSimpleName()': (self) => self.simpleName,
  'getCanonicalName()': (self) =>
    self.componentType ? `${self.componentType.name}[]` : self.name.replaceAll('$', '.'),
  'getPackageName()': (self) => self.packageName,
  'getSuperclass()': (self) => (self.isInterface ? null : self.superclass),
  'getComponentType()': (self) => self.componentType,
  'toString()': (self) =>
    self.isPrimitive ? self.name : `${self.isInterface ? 'interface' : 'class'} ${self.name}`,
  'isInterface()': (self) => self.isInterface,
  'isEnum()': (self) => self.isEnum,
  'isArray()': (self) => self.componentType !== null,
  'isPrimitive()': (self) => self.isPrimitive,
  'isInstance(Object)': (self, [value]) => !self.isPrimitive && isInstance(value, self),
  'isAssignableFrom(Class)': (self, [other]) => other.isSubclassOf(self),
  'isCase(Object)': (self, [value]) =>
    value instanceof GroovyClass ? value.isSubclassOf(self) : isInstance(value, self),
  'cast(Object)': (self, [value], groovy) => {
    if (value === null || isInstance(value, self)) return value;
    throw groovy.error(types.ClassCastException, `Cannot cast ${classOf(value).name} to ${self.name}`);
  },
  'newInstance(Object...)': (self, args, groovy) => groovy.construct(self, args),
  'getEnumConstants()': (self, _, groovy) => (self.isEnum ? groovy.invoke(self, 'values') : null),
  'isAnnotationPresent(Class)': (self, [type]) => isVisibleIn(self.annotations, type),
  'iterator()': function* (self, _, groovy) {
    return new GroovyIterator(cursorOf(self.isEnum ? yield* constantsOf(self, groovy) : [self]));
  },
});

implementStatics(types.Class)({
  'forName(String)': (_, [name], groovy) => {
    const type = groovy.findClass(name);
    if (type) return type;
    throw /^(javax?|groovy|org|com)\./.test(name) && isRealDefaultClass(name)
      ? groovy.unsupported(`the class ${name}`)
      : groovy.error(types.ClassNotFoundException, name);
  },
});

/** An annotation written in Groovy is kept for run time only if it asks to be. */
export function isVisibleIn(annotations: readonly Annotation[], type: GroovyClass): boolean {
  const policy = type.annotations.find((meta) => meta.type.simpleName === 'Retention')?.members.get('value');
  const isKept =
    type.origin !== 'source' || (policy !== undefined && dottedName(policy)?.endsWith('RUNTIME') === true);
  return isKept && annotations.some((annotation) => annotation.type === type);
}

export function* constantsOf(type: GroovyClass, groovy: Groovy): Task<readonly EnumConstant[]> {
  const declaring = type.isEnum ? type : (type.superclass ?? type);
  const [first] = declaring.fields;
  if (first) yield* groovy.staticValue(declaring, first.name);
  return declaring.enumConstants;
}

function* neighbour(constant: EnumConstant, distance: number, groovy: Groovy): Task<Value> {
  const all = yield* constantsOf(constant.type, groovy);
  return all.at((constant.ordinal + distance) % all.length) ?? null;
}

function* constantNamed(type: GroovyClass, name: string, groovy: Groovy): Task<Value> {
  const constant = (yield* constantsOf(type, groovy)).find((candidate) => candidate.name === name);
  if (constant) return constant;
  throw groovy.error(
    types.IllegalArgumentException,
    `No enum constant ${type.name.replaceAll('$', '.')}.${name}`,
  );
}

implement<EnumConstant>(types.Enum)({
  'name|toString()': (self) => self.name,
  'ordinal()': (self) => self.ordinal,
  'compareTo(Enum)': (self, [other]) => self.ordinal - (other instanceof EnumConstant ? other.ordinal : 0),
  'next()': (self, _, groovy) => neighbour(self, 1, groovy),
  'previous()': (self, _, groovy) => neighbour(self, -1, groovy),
  'getDeclaringClass()': (self) => (self.type.isEnum ? self.type : self.type.superclass),
});

implementStatics(types.Enum)({
  'values()': (type, _, groovy) =>
    andThen(constantsOf(type, groovy), (all) => new GroovyArray(type, [...all])),
  'valueOf(String | null)': (type, [name], groovy) => {
    if (name === null) throw groovy.error(types.NullPointerException, 'Name is null');
    return constantNamed(type, name, groovy);
  },
  'valueOf(Class, String)': (_, [type, name], groovy) => constantNamed(type, name, groovy),
});

addBehaviour(types.Enum.behaviour, {
  staticPropertyMissing: (type, name, groovy) =>
    name === 'MIN_VALUE' || name === 'MAX_VALUE'
      ? andThen(constantsOf(type, groovy), (all) => all.at(name === 'MIN_VALUE' ? 0 : -1))
      : undefined,
});
