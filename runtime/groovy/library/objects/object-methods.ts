import { classOf } from '../../model/class-of.ts';
import { GroovyCollection, listOf } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import { Facade } from '../../model/facade.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import { isNumber } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { GroovyCharacter, isText } from '../../model/text.ts';
import { Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { proxyWith } from './adapters.ts';
import { coerceValue } from './casts.ts';
import { javaEquals } from './equality.ts';
import { hashOf, hashOfContent } from './hashing.ts';
import { inspect, javaText, textOf } from './text.ts';
import { truthOf } from './truth.ts';

implement(types.Object)({
  'getClass()': (self) => classOf(self),
  'is(Object)': (self, [other]) => self === other,
  'equals(Object)': (self, [other], groovy) =>
    self instanceof Instance || self instanceof Facade ? self === other : javaEquals(self, other, groovy),
  'hashCode()': (self, _, groovy) =>
    self instanceof Instance ? groovy.identityHash(self) : hashOf(self, groovy),
  'toString()': (self, _, groovy) => (hasPlainText(self) ? textOf(self, groovy) : defaultText(self, groovy)),
  'inspect()': (self, _, groovy) => inspect(self, groovy),
  'asBoolean()': (self, _, groovy) => self instanceof Instance || truthOf(self, groovy),
  'asType(Class)': (self, [type], groovy) => coerceValue(self, type, groovy),
  'isCase(Object)': (self, [subject], groovy) => javaEquals(self, subject, groovy),
  'getAt(String)': (self, [name], groovy) => groovy.getProperty(self, name),
  'putAt(String, Object)': (self, [name, value], groovy) => nothing(groovy.setProperty(self, name, value)),
  'with|identity(Closure)': (self, [block], groovy) => groovy.callWithDelegate(block, self, [self]),
  'with(boolean, Closure)': (self, [givesSelf, block], groovy) =>
    andThen(groovy.callWithDelegate(block, self, [self]), (result) => (givesSelf ? self : result)),
  'withTraits(Class...)': (self, traits, groovy) => proxyWith(traits, self, groovy),
  'tap(Closure)': (self, [block], groovy) =>
    andThen(groovy.callWithDelegate(block, self, [self]), () => self),
  'clone()': (self, _, groovy) => {
    if (!(self instanceof Instance) || !self.type.isSubclassOf(types.Cloneable)) {
      throw groovy.error(types.CloneNotSupportedException, classOf(self).name);
    }
    const copy = new Instance(self.type);
    for (const [name, value] of self.fields) copy.fields.set(name, value);
    return copy;
  },
});

function hasPlainText(value: Value): boolean {
  const isSimple =
    !(value instanceof GroovyObject) || isNumber(value) || isText(value) || value instanceof GroovyCharacter;
  return isSimple || value instanceof GroovyCollection || value instanceof GroovyMap;
}

function* defaultText(value: Value, groovy: Groovy): Task<string> {
  return `${classOf(value).name}@${((yield* settle(hashOf(value, groovy))) >>> 0).toString(16)}`;
}

implement<null>(types.NullObject)({
  'plus(CharSequence)': (_, [text]) => `null${text}`,
  'plus(Object)': function* (_, [other], groovy) {
    throw groovy.error(types.NullPointerException, `Cannot execute null+${yield* groovy.text(other)}`);
  },
  getAt: (_, __, groovy) => {
    throw groovy.error(types.NullPointerException, 'Cannot invoke method getAt() on null object');
  },
  hashCode: (_, __, groovy) => {
    throw groovy.error(types.NullPointerException, 'Cannot invoke method hashCode() on null object');
  },
});

implement<boolean>(types.Boolean)({
  'booleanValue|toBoolean()': (self) => self,
  'and(Boolean | null)': (self, [other]) => self && other === true,
  'or(Boolean | null)': (self, [other]) => self || other === true,
  'xor(Boolean | null)': (self, [other]) => self !== (other === true),
  'implies(boolean)': (self, [other]) => !self || other,
  'compareTo(boolean)': (self, [other]) => Number(self) - Number(other),
});

addConstants(types.Boolean, { TRUE: true, FALSE: false });
implementStatics(types.Boolean)({
  'new|valueOf|parseBoolean(String | null)': (_, [text]) => text?.toLowerCase() === 'true',
  'new|valueOf(boolean)': (_, [value]) => value,
  'toString(boolean)': (_, [value]) => String(value),
  'compare(boolean, boolean)': (_, [left, right]) => Number(left) - Number(right),
});

implement(types.AutoCloseable)({
  'withCloseable(Closure)': function* (self, [block], groovy) {
    let result: Value;
    try {
      result = yield* groovy.call(block, [self]);
    } catch (error) {
      if (error instanceof Thrown) yield* groovy.invoke(self, 'close');
      throw error;
    }
    yield* groovy.invoke(self, 'close');
    return result;
  },
});

implementStatics(libraryClass('java.util.Objects'))({
  'equals(Object, Object)': (_, [left, right], groovy) => javaEquals(left, right, groovy),
  'hash(Object...)': (_, values, groovy) => hashOfContent(listOf(values), groovy),
  'hashCode(Object)': (_, [value], groovy) => hashOf(value, groovy),
  'toString(Object, String?)': (_, [value, fallback], groovy) =>
    value === null ? (fallback ?? 'null') : javaText(value, groovy),
  'isNull(Object)': (_, [value]) => value === null,
  'nonNull(Object)': (_, [value]) => value !== null,
  'requireNonNullElse(Object, Object)': (_, [value, fallback]) => value ?? fallback,
  'requireNonNull(Object, String?)': (_, [value, message], groovy) => {
    if (value === null) throw groovy.error(types.NullPointerException, message ?? null);
    return value;
  },
});
