import type { GroovyClass } from './groovy-class.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

/** An interpolated string. Its values become text each time it is read, with `groovy.text`. */
export class GString extends GroovyObject {
  /** `strings` has one more item than `values`. */
  constructor(
    readonly strings: readonly string[],
    readonly values: readonly Value[],
  ) {
    super();
  }

  get type(): GroovyClass {
    return types.GStringImpl;
  }
}

export class GroovyCharacter extends GroovyObject {
  constructor(readonly text: string) {
    super();
  }

  get type(): GroovyClass {
    return types.Character;
  }

  get code(): number {
    return this.text.charCodeAt(0);
  }
}

export function isText(value: Value | undefined): value is string | GString {
  return typeof value === 'string' || value instanceof GString;
}

/** Java's `String.hashCode`. */
export function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** As `java.beans.Introspector`: `Name` becomes `name`, and `URLList` stays as it is. */
export function decapitalize(text: string): string {
  return /^\p{Lu}{2}/u.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);
}
