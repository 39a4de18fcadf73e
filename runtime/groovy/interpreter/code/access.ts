import { elementsOf } from '../../library/objects/iteration.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyList } from '../../model/collections.ts';
import { andThen, type Eventually, mapInOrder, orElse } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import type { Value } from '../../model/value.ts';
import type { Navigation } from '../../syntax/ast.ts';
import type { Scope } from './scope.ts';

/** `?.` skips null, and `*.` visits each element. */
export function navigateFrom(
  holder: Value,
  navigation: Navigation,
  { runtime }: Scope,
  access: (target: Value) => Eventually<Value>,
): Eventually<Value> {
  if (holder === null) return null;
  if (navigation !== 'spread') return access(holder);
  const results = andThen(elementsOf(holder, runtime), (items) =>
    mapInOrder(items, (item) => (item === null ? null : access(item))),
  );
  return andThen(results, (values) => new GroovyList(values));
}

export interface Access {
  read(target: Value, name: string): Eventually<Value>;
  write(target: Value, name: string, value: Value): Eventually<Value>;
}

export function propertyAccess({ runtime: { properties } }: Scope): Access {
  return {
    read: (target, name) => properties.get(target, name),
    write: (target, name, value) => properties.set(target, name, value),
  };
}

export function fieldAccess({ runtime }: Scope): Access {
  const { fields, properties } = runtime;
  return {
    // A host's object may give `@name` a meaning of its own, as an XML node does for its attributes.
    read: (target, name) =>
      classOf(target).origin === 'host' && !properties.fieldOf(target, name)
        ? properties.get(target, `@${name}`)
        : fields.read(target, fields.require(target, name)),
    write: (target, name, value) => fields.write(target, fields.require(target, name), value),
  };
}

export function superAccess(scope: Scope): Access {
  const { runtime, context } = scope;
  const direct = fieldAccess(scope);
  const accessor = (target: Value, name: string, args: Value[]): Eventually<Value | undefined> =>
    runtime.methods.findAbove(context.type, target, name, args)?.run(target, args, runtime);
  return {
    read: (target, name) =>
      orElse(accessor(target, `get${capitalize(name)}`, []), () => direct.read(target, name)),
    write: (target, name, value) =>
      orElse(accessor(target, `set${capitalize(name)}`, [value]), () => direct.write(target, name, value)),
  };
}
