import { GroovyMap, intValue, isNumber, mapOf, type Groovy, type Task, type Value } from '../groovy/index.ts';
import { optionalText } from '../validation/index.ts';

/** Reads the named arguments of a call, or the attributes of a tag. One that is missing is null. */
export class NamedArguments {
  constructor(
    readonly map: GroovyMap,
    private readonly groovy: Groovy,
  ) {}

  static of(entries: Readonly<Record<string, Value | undefined>>, groovy: Groovy): NamedArguments {
    const given = Object.entries(entries).filter((entry): entry is [string, Value] => entry[1] !== undefined);
    return new NamedArguments(mapOf(given), groovy);
  }

  has(name: string): boolean {
    return this.map.getText(name) !== undefined;
  }

  get(name: string): Value {
    return this.map.getText(name) ?? null;
  }

  set(name: string, value: Value): void {
    this.map.putText(name, value);
  }

  take(name: string): Value {
    const value = this.get(name);
    this.map.removeText(name);
    return value;
  }

  text(name: string): Task<string | null> {
    return optionalText(this.get(name), this.groovy);
  }

  takeText(name: string): Task<string | null> {
    return optionalText(this.take(name), this.groovy);
  }

  /** Groovy truth. */
  isTrue(name: string): Task<boolean> {
    return this.groovy.truth(this.get(name));
  }

  /** Only `true` and the text `true` count. */
  *flag(name: string, fallback: boolean = false): Task<boolean> {
    const text = yield* this.text(name);
    return text === null ? fallback : text.toLowerCase() === 'true';
  }

  *integer(name: string): Task<number | null> {
    const value = this.get(name);
    if (isNumber(value)) return intValue(value);
    const text = yield* this.text(name);
    return text !== null && /^[+-]?\d{1,9}$/.test(text) ? Number(text) : null;
  }

  /** The entries of an argument that is a map, such as `model` or `params`. */
  entriesOf(name: string): Task<Map<string, Value>> {
    return textKeyed(this.get(name), this.groovy);
  }

  entries(): Task<Map<string, Value>> {
    return textKeyed(this.map, this.groovy);
  }

  /** Stops at arguments that Grails would act on, and that are not built. */
  refuse(subject: string, ...names: string[]): void {
    const used = names.find((name) => this.get(name) !== null);
    if (used) throw this.groovy.unsupported(`\`${used}\` in \`${subject}\``);
  }
}

export function* textKeyed(map: Value, groovy: Groovy): Task<Map<string, Value>> {
  const entries = new Map<string, Value>();
  for (const { key, value } of map instanceof GroovyMap ? map.entries() : [])
    entries.set(yield* groovy.text(key), value);
  return entries;
}
