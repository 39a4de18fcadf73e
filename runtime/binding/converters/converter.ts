import type { Groovy, GroovyClass, Task, Value } from '../../groovy/index.ts';
import type { LocaleName } from '../../validation/index.ts';

/** One conversion under way. */
export interface Conversion {
  readonly groovy: Groovy;
  readonly locale: LocaleName;
  /** Adds a short phrase to the story of the parameter. */
  step(text: string): void;
}

export interface ValueConverter {
  /** The name of its bean. A bean of the application with the same name replaces it. */
  readonly name: string;
  readonly targetName: string;
  canConvert(value: Value): Task<boolean>;
  convert(value: Value, type: GroovyClass, conversion: Conversion): Task<Value>;
}

export function fromText(
  name: string,
  targetName: string,
  convert: (text: string, type: GroovyClass, conversion: Conversion) => Task<Value>,
): ValueConverter {
  return {
    name,
    targetName,
    canConvert: isString,
    convert: (value, type, conversion) => convert(String(value), type, conversion),
  };
}

function* isString(value: Value): Task<boolean> {
  return typeof value === 'string';
}

/** As `String.trim`, which removes control characters and no other kind of space. */
export function javaTrim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
