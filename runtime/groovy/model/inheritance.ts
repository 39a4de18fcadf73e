import type { GroovyClass } from './groovy-class.ts';
import { types } from './types.ts';

/** Whether its constructors return an object of their own making, so that it cannot be extended. */
export function isMadeNatively(type: GroovyClass): boolean {
  if (type.origin === 'source' || type.ancestry.some((ancestor) => ancestor.allocate)) return false;
  return (
    type.constructors.length > 0 || (type.origin === 'library' && !type.isAbstract && type !== types.Object)
  );
}

/** The library's methods for these work on any object. Those for other types expect the library's own objects. */
const OPEN_TYPES = new Set([
  'Object',
  'Iterable',
  'Iterator',
  'Comparator',
  'CharSequence',
  'AutoCloseable',
  'Script',
  'Writer',
  'OutputStream',
]);

/** Whether Groovy code can extend or implement the type here. */
export function canInherit(parent: GroovyClass): boolean {
  if (parent.origin === 'source' || parent.isSubclassOf(types.Throwable)) return true;
  const isOpen = (type: GroovyClass): boolean =>
    type.origin !== 'library' || OPEN_TYPES.has(type.simpleName) || type.behaviour.methods.all().length === 0;
  return !parent.isMissing && !isMadeNatively(parent) && parent.ancestry.every(isOpen);
}
