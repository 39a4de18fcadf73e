import { Closure, GroovyClass, GroovyObject, KeyTable, type Value } from '../groovy/index.ts';

const MOST_OBJECTS = 2_000;

/**
 * Lists all that can be reached from `root`, so that two lists differ when something there has changed.
 * It reads raw state, and so runs no code and loads nothing. Gives null when there is too much to list.
 */
export function fingerprintOf(root: unknown, isBoundary: (value: Value) => boolean): unknown[] | null {
  const print: unknown[] = [];
  const reached = new Set<unknown>([root]);
  for (const object of reached) {
    if (reached.size > MOST_OBJECTS) return null;
    const parts = object instanceof GroovyObject && isBoundary(object) ? [] : partsOf(object);
    print.push(parts.length);
    for (const part of parts) {
      print.push(part);
      if (typeof part === 'object' && part !== null) reached.add(part);
    }
  }
  return print;
}

export function areAlike(before: readonly unknown[] | null, after: readonly unknown[] | null): boolean {
  return (
    !!before && before.length === after?.length && before.every((part, at) => Object.is(part, after[at]))
  );
}

function partsOf(object: unknown): readonly unknown[] {
  if (object instanceof GroovyClass) return [];
  if (object instanceof Closure) return [...object.capturedValues, object.owner, object.delegate];
  if (object instanceof KeyTable) return object.entries();
  if (object instanceof GroovyObject) return Object.values(object).flatMap(contentsOf);
  return contentsOf(object);
}

/** JavaScript's containers count by what they hold, because a fresh copy of one is no change. */
function contentsOf(part: unknown): readonly unknown[] {
  if (part instanceof Map) return [...part].flat();
  return Array.isArray(part) || part instanceof Set ? [...part] : [part];
}
