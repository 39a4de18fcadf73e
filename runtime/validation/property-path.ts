import {
  classOf,
  defineException,
  GroovyMap,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Thrown,
  type Value,
} from '../groovy/index.ts';
import { findProperty } from './bean-properties.ts';

export const NOT_READABLE_PROPERTY = defineException(
  'org.springframework.beans.NotReadablePropertyException',
  types.RuntimeException,
);

export function notReadable(bean: Value, path: string, groovy: Groovy): Thrown {
  const problem = `Invalid property '${path}' of bean class [${classOf(bean).name}]`;
  const reason = `Bean property '${path}' is not readable or has an invalid getter method`;
  const hint = 'Does the return type of the getter match the parameter type of the setter?';
  return groovy.error(NOT_READABLE_PROPERTY, `${problem}: ${reason}: ${hint}`);
}

/** Follows a path such as `lines[0].quantity` from the bean. */
export function* readPath(
  bean: Value,
  path: string,
  groovy: Groovy,
): Task<{ value: Value; type: GroovyClass | null }> {
  let value = bean;
  let type: GroovyClass | null = null;
  for (const [, name, key = ''] of path.matchAll(/([^.[\]]+)|\[([^\]]*)\]/g)) {
    if (value instanceof GroovyMap) {
      [value, type] = [value.getText(name ?? key) ?? null, null];
    } else if (name === undefined) {
      value = (yield* groovy.elementsOf(value))[Number(key)] ?? null;
      type = value === null ? null : classOf(value);
    } else if (value !== null && groovy.hasProperty(value, name)) {
      type = findProperty(classOf(value), name)?.type ?? null;
      value = yield* groovy.getProperty(value, name);
    } else {
      throw notReadable(bean, path, groovy);
    }
  }
  return { value, type };
}
