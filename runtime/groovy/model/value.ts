import type { GroovyClass } from './groovy-class.ts';

/** Anything that Groovy code can hold. A `number` is an Integer and a `bigint` is a Long. */
export type Value = null | boolean | string | number | bigint | GroovyObject;

/** Groovy code sees of an object only what its `type` declares, never its JavaScript members. */
export abstract class GroovyObject {
  abstract readonly type: GroovyClass;
}
