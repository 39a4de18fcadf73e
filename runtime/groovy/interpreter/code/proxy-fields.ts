import { defaultValueOf } from '../../model/class-of.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import type { Field } from '../../model/members.ts';
import { capitalize, decapitalize } from '../../model/text.ts';
import type { Value } from '../../model/value.ts';
import type { Access } from './access.ts';
import type { Scope } from './scope.ts';

// A proxy that is a subclass passes on only what it can override. Other reads meet its own, empty fields.

/** For `object.name` and `object.@name`. A computed name goes through `getProperty`, which is passed on. */
export function mindingProxies({ read, write }: Access, isField: boolean, scope: Scope): Access {
  return {
    read(target, name) {
      const field = fieldOfProxy(target, name, scope);
      return field && (isField || !isPassedOn(field, target)) ? readEmpty(field, scope) : read(target, name);
    },
    write(target, name, value) {
      if (isField && fieldOfProxy(target, name, scope))
        throw scope.runtime.unsupported(`writing the field \`${name}\` of a proxy`);
      return write(target, name, value);
    },
  };
}

/** For `object.getName()`. It gives `undefined` for a call that the proxy passes on. */
export function finalGetterOf(method: string, scope: Scope): ((target: Value) => Value | undefined) | null {
  const suffix = /^(?:get|is)(\p{Lu}.*)/u.exec(method)?.[1];
  if (suffix === undefined) return null;
  const name = decapitalize(suffix);
  return (target) => {
    const field = fieldOfProxy(target, name, scope);
    return field?.isProperty && !isPassedOn(field, target) ? readEmpty(field, scope) : undefined;
  };
}

function fieldOfProxy(target: Value, name: string, { context }: Scope): Field | undefined {
  if (!(target instanceof Instance && target.proxy)) return undefined;
  for (let user: GroovyClass | null = context.type; user; user = user.outer)
    if (target.type.isSubclassOf(user)) return undefined;
  const field = target.type.findField(name);
  return field?.isStatic ? undefined : field;
}

function isPassedOn({ name, isProperty, modifiers }: Field, target: Value): boolean {
  if (!(target instanceof Instance) || target.proxy?.passesOnProperties) return true;
  if (isProperty && !modifiers.has('final')) return true;
  const getters = [`get${capitalize(name)}`, `is${capitalize(name)}`];
  return target.type.ancestry.some(({ methods }) =>
    methods.some((method) => getters.includes(method.name) && method.parameters.length === 0),
  );
}

function readEmpty({ name, owner, type }: Field, { runtime }: Scope): Value {
  const text = `This reads the empty \`${name}\` of the proxy before ${owner.simpleName}. It cannot pass this read on.`;
  runtime.host.log('warn', 'proxies', text);
  return defaultValueOf(type);
}
