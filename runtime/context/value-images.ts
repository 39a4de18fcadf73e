import {
  BigDecimal,
  BigInteger,
  EnumConstant,
  GroovyCharacter,
  GroovyClass,
  GroovyCollection,
  GroovyDate,
  GroovyMap,
  GString,
  Instance,
  runToEnd,
  types,
  type Groovy,
  type GroovyObject,
  type Value,
} from '../groovy/index.ts';
import type { ValueImage } from '../trace/images.ts';

const LONGEST_TEXT = 200;
const MOST_MEMBERS = 20;
const DEEPEST = 3;

/** How the ORM's own objects look. Each gives `undefined` for a value that is not its business. */
export interface ImageSource {
  refOf(value: GroovyObject): number | undefined;
  /** What a lazy collection holds; null while it is not loaded. */
  contentOf(value: GroovyObject): Value | undefined;
}

/** Pictures of values. Looking must change nothing, so it runs none of the project's code and loads nothing. */
export class ValueImages {
  source: ImageSource | null = null;

  constructor(private readonly groovy: Groovy) {}

  ref(value: Value): number | null {
    return value !== null && typeof value === 'object' ? (this.source?.refOf(value) ?? null) : null;
  }

  of(value: Value, depth: number = 0): ValueImage {
    if (value === null) return { kind: 'null' };
    if (typeof value === 'string') return { kind: 'text', text: cut(value) };
    if (typeof value !== 'object') return { kind: 'plain', text: String(value) };
    if (value instanceof GString) return { kind: 'text', text: cut(this.print(value, depth)) };

    const ref = this.source?.refOf(value);
    if (ref !== undefined) return { kind: 'object', ref };
    const content = this.source?.contentOf(value);
    if (content !== undefined) return content === null ? { kind: 'not-loaded' } : this.of(content, depth);

    if (value instanceof GroovyCollection && !isBytes(value) && depth < DEEPEST) {
      const members = value.items.slice(0, MOST_MEMBERS).map((item) => this.of(item, depth + 1));
      return { kind: 'collection', size: value.size, members };
    }
    return { kind: 'plain', text: cut(this.print(value, depth)) };
  }

  private print(value: Value, depth: number): string {
    if (value === null || typeof value !== 'object') return String(value);
    const inner = (part: Value): string => (depth < DEEPEST ? this.print(part, depth + 1) : '…');
    const pairs = (entries: readonly (readonly [Value, Value])[]): string =>
      entries
        .slice(0, MOST_MEMBERS)
        .map(([key, item]) => `${inner(key)}: ${inner(item)}`)
        .join(', ');

    if (value instanceof BigDecimal) return value.toPlainString();
    if (value instanceof BigInteger) return String(value.value);
    if (value instanceof GroovyCharacter) return value.text;
    if (value instanceof EnumConstant) return value.name;
    if (value instanceof GroovyClass) return value.simpleName;
    if (value instanceof GroovyDate) return printDate(value);
    if (value instanceof GString) {
      return value.strings
        .map((text, index) => (index ? inner(value.values[index - 1] ?? null) : '') + text)
        .join('');
    }
    if (value instanceof GroovyCollection) {
      return isBytes(value)
        ? `${value.size} bytes`
        : `[${value.items.slice(0, MOST_MEMBERS).map(inner).join(', ')}]`;
    }
    if (value instanceof GroovyMap)
      return `[${pairs(value.entries().map((entry) => [entry.key, entry.value])) || ':'}]`;
    if (this.ref(value) !== null) return value.type.simpleName.replace(/\$.*/, '');
    if (value instanceof Instance && value.type.origin === 'source') {
      return `${value.type.simpleName}(${pairs([...value.fields])})`;
    }
    return printsItself(value.type) ? runToEnd(this.groovy.text(value)) : value.type.simpleName;
  }
}

function isBytes(collection: GroovyCollection): boolean {
  return collection.type.componentType === types.byte;
}

/** Library values that hold no other object, so that printing them cannot reach the project's code. */
function printsItself(type: GroovyClass): boolean {
  return (
    type.origin === 'library' &&
    (type.isSubclassOf(types.Number) || /^java\.(time\.|util\.(UUID|Locale))/.test(type.name))
  );
}

function printDate({ time }: GroovyDate): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return `${time} ms`;
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '');
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
