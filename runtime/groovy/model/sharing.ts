import type { GroovyClass } from './groovy-class.ts';
import type { Instance } from './instance.ts';
import type { Field } from './members.ts';
import type { Eventually } from './task.ts';
import type { Value } from './value.ts';

export interface FieldAccess {
  /** The class, for a static field. */
  readonly holder: Instance | GroovyClass;
  readonly field: Field;
  readonly isWrite: boolean;
  /** What a read would give now, or what the write will store. */
  readonly value: Value;
  perform(): Value;
}

/** Stands between Groovy code and the memory that threads may share, so that it can pause the code there. */
export interface SharingWatcher {
  onField(access: FieldAccess): Eventually<Value>;
  /** A method of an atomic, or of a concurrent collection. */
  onThreadSafeCall(receiver: Value, name: string, perform: () => Eventually<Value>): Eventually<Value>;
}

export function isThreadSafe({ name, origin }: GroovyClass): boolean {
  return origin === 'library' && /^java\.util\.concurrent\.(atomic\.|Concurrent|CopyOnWrite)/.test(name);
}
