import { implement, nothing } from '../../library/implement.ts';
import { classOf } from '../../model/class-of.ts';
import { Closure, DELEGATE_ONLY } from '../../model/closure.ts';
import { listOf } from '../../model/collections.ts';
import { addBehaviour } from '../../model/define.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Behaviour, type Method } from '../../model/members.ts';
import { nativeMethods } from '../../model/native-method.ts';
import { libraryClass, libraryInterface } from '../../model/registry.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';
import {
  argumentsFrom,
  type MetaMember,
  metaMethods,
  metaProperty,
  propertyNamesOf,
  runtimeOf,
} from './reflection.ts';

const metaClassClass = libraryClass('groovy.lang.ExpandoMetaClass', {
  interfaces: [libraryInterface('groovy.lang.MetaClass')],
});
const pendingMethodClass = libraryClass('groovy.lang.ExpandoMetaClass$ExpandoMetaProperty');

/** `Type.metaClass`, `Type.metaClass.static` or `object.metaClass`. Assigning to it adds a member. */
class MetaClass extends GroovyObject {
  readonly type = metaClassClass;

  constructor(
    readonly subject: Value,
    readonly isStatic = false,
  ) {
    super();
  }

  get theClass(): GroovyClass {
    return this.subject instanceof GroovyClass ? this.subject : classOf(this.subject);
  }

  define(name: string, value: Value, runtime: Runtime): null {
    const behaviour = this.behaviour(runtime);
    const table = this.isStatic ? behaviour.statics : behaviour.methods;
    const isHook = this.isStatic && (name === 'methodMissing' || name === 'propertyMissing');
    if (name === 'constructor' || (this.isStatic && name === 'invokeMethod'))
      throw runtime.unsupported(`replacing \`${name}\` through metaClass`);
    const methods =
      value instanceof Closure
        ? methodsFrom(isHook ? `$static_${name}` : name, value)
        : accessorsFor(name, value);
    for (const method of methods) table.override(method);
    if (name === 'invokeMethod') runtime.calls.hasInterceptors = true;
    runtime.spend(200);
    runtime.methods.forget();
    return null;
  }

  private behaviour(runtime: Runtime): Behaviour {
    if (this.subject instanceof GroovyClass || this.isStatic)
      return (runtime.classState(this.theClass).expando ??= new Behaviour());
    const own = runtime.methods.ownBehaviours.get(this.subject) ?? new Behaviour();
    runtime.methods.ownBehaviours.set(this.subject, own);
    return own;
  }
}

/** What `metaClass.name` gives, so that `metaClass.name << { … }` can add a method. */
class PendingMethod extends GroovyObject {
  readonly type = pendingMethodClass;

  constructor(
    readonly metaClass: MetaClass,
    readonly name: string,
  ) {
    super();
  }
}

function methodsFrom(name: string, closure: Closure): Method[] {
  const run: Method['run'] = (self, args, groovy) =>
    groovy.callWithDelegate(closure, self, args, closure.resolveStrategy);
  const { parameterTypes, syntax } = closure;
  const optional =
    syntax?.parameters === null
      ? 1
      : (syntax?.parameters.filter((parameter) => parameter.defaultValue).length ?? 0);
  return Array.from({ length: optional + 1 }, (_, omitted) => ({
    name,
    parameterTypes: parameterTypes.slice(0, parameterTypes.length - omitted),
    isVariadic: omitted === 0 && Boolean(parameterTypes.at(-1)?.componentType),
    run,
  }));
}

function accessorsFor(name: string, initial: Value): Method[] {
  const values = new Map<Value, Value>();
  return nativeMethods({
    [`get${capitalize(name)}()`]: (self) => (values.has(self) ? (values.get(self) ?? null) : initial),
    [`set${capitalize(name)}(Object)`]: (self, [value = null]) => nothing(values.set(self, value)),
  });
}

implement(types.Object)({
  'getMetaClass()': (self) => new MetaClass(self),
  'metaClass(Closure)': (self, [block], groovy) =>
    nothing(groovy.callWithDelegate(block, new MetaClass(self), [], DELEGATE_ONLY)),
  'setMetaClass(Object)': (self, [replacement], groovy) => {
    const runtime = runtimeOf(groovy);
    if (replacement !== null) throw groovy.unsupported('assigning a metaClass other than null');
    if (self instanceof GroovyClass) runtime.classState(self).expando = null;
    runtime.methods.ownBehaviours.delete(self);
    return nothing(runtime.methods.forget());
  },
});

function methodsNamed(
  self: MetaClass,
  name: string,
  args: Value[] | undefined,
  groovy: Groovy,
): MetaMember[] {
  return metaMethods(runtimeOf(groovy).methods.instanceCandidates(self.theClass, name), args);
}

implement<MetaClass>(metaClassClass)({
  'getTheClass()': (self) => self.theClass,
  'getStatic()': (self) => new MetaClass(self.subject, true),
  'static(Closure)': (self, [block], groovy) =>
    groovy.callWithDelegate(block, new MetaClass(self.subject, true), [], DELEGATE_ONLY),
  'setProperty(String, Object)': (self, [name, value], groovy) => self.define(name, value, runtimeOf(groovy)),
  'getProperty(Object, String)': (_, [target, name], groovy) =>
    runtimeOf(groovy).properties.getDirectly(target, name),
  'setProperty(Object, String, Object)': (_, [target, name, value], groovy) =>
    nothing(runtimeOf(groovy).properties.setDirectly(target, name, value)),
  'getAttribute(Object, String)': (_, [target, name], groovy) =>
    runtimeOf(groovy).fields.read(target, runtimeOf(groovy).fields.require(target, name)),
  'setAttribute(Object, String, Object)': (_, [target, name, value], groovy) =>
    nothing(runtimeOf(groovy).fields.write(target, runtimeOf(groovy).fields.require(target, name), value)),
  'invokeMethod(Object, String, Object)': (_, [target, name, args], groovy) =>
    runtimeOf(groovy).calls.invokeDirectly(target, name, argumentsFrom(args)),
  'hasProperty(Object, String)': (_, [target, name], groovy) =>
    groovy.dispatch(target, 'hasProperty', [name]),
  'getMetaProperty(String)': (self, [name], groovy) => metaProperty(self.theClass, name, runtimeOf(groovy)),
  'getProperties()': (self, _, groovy) =>
    listOf(
      propertyNamesOf(self.theClass, runtimeOf(groovy)).map((name) =>
        metaProperty(self.theClass, name, runtimeOf(groovy)),
      ),
    ),
  'respondsTo(Object, String, Object...)': (self, [, name, ...args], groovy) =>
    listOf(methodsNamed(self, name, args.length > 0 ? args : undefined, groovy)),
  'getMetaMethod|pickMethod(String, Object...)': (self, [name, ...args], groovy) =>
    methodsNamed(self, name, args, groovy)[0] ?? null,
});

addBehaviour<MetaClass>(metaClassClass.behaviour, {
  unsupported: ['methods', 'metaMethods', 'mixin'],
  propertyMissing: (self, name) => new PendingMethod(self, name),
  methodMissing: (self, name, [body], groovy) =>
    body instanceof Closure ? self.define(name, body, runtimeOf(groovy)) : undefined,
});

implement<PendingMethod>(pendingMethodClass)({
  'leftShift(Closure)': (self, [body], groovy) =>
    self.metaClass.define(self.name, body, runtimeOf(groovy)) ?? self,
});
