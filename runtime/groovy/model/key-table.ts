import { classOf } from './class-of.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import { checkCollectionSize } from './limits.ts';
import { andThen, type Eventually, settle, type Task } from './task.ts';
import { hashOfText } from './text.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

export class MapEntry extends GroovyObject {
  constructor(
    readonly key: Value,
    public value: Value,
    /** The key's hash when it went in, or `null` when the key is its own identity. */
    readonly hash: number | null = null,
  ) {
    super();
  }

  get type(): GroovyClass {
    return types.Entry;
  }
}

export type KeyOrder = 'insertion' | 'hash' | 'sorted';
export type Comparison = (left: Value, right: Value) => Eventually<number>;

const INITIAL_CAPACITY = 16;
const LOAD_FACTOR = 0.75;
const LONGEST_BUCKET = 8;
const SMALL_TABLE = 64;

/** The store behind maps and sets. Keys are compared as Java compares them, which may run Groovy code. */
export class KeyTable {
  /** The number of buckets that Java's table would have. It decides the order of a HashMap. */
  capacity = INITIAL_CAPACITY;
  private readonly byKey = new Map<Value, MapEntry>();
  private byHash: Map<number, MapEntry[]> | null = null;
  private sorted: MapEntry[] = [];

  /** A sorted table without a comparison keeps the natural order of its keys. */
  constructor(
    readonly order: KeyOrder = 'insertion',
    readonly comparison: Comparison | null = null,
  ) {}

  static suitedTo(type: GroovyClass): KeyTable {
    if (type === types.HashMap || type === types.HashSet || type === types.ConcurrentHashMap) {
      return new KeyTable('hash');
    }
    const isSorted = type.isSubclassOf(types.SortedMap) || type.isSubclassOf(types.SortedSet);
    return new KeyTable(isSorted ? 'sorted' : 'insertion');
  }

  get size(): number {
    return this.byKey.size;
  }

  /** A copy, in the order of iteration. */
  entries(): MapEntry[] {
    if (this.order === 'sorted') return [...this.sorted];
    const entries = [...this.byKey.values()];
    if (this.order === 'insertion') return entries;
    return entries
      .map((entry) => ({ entry, bucket: this.bucketOf(entry) }))
      .sort((left, right) => left.bucket - right.bucket)
      .map(({ entry }) => entry);
  }

  /** For a sorted table. A negative index counts from the end. */
  entryAt(index: number): MapEntry | undefined {
    return this.sorted.at(index);
  }

  /** What one call of `entries` costs. */
  get listingSteps(): number {
    return this.size * (this.order === 'hash' ? 6 : 1);
  }

  /** Finds a key that is this very object or primitive, without running any code. */
  findSame(key: Value): MapEntry | undefined {
    return this.byKey.get(key);
  }

  find(key: Value, groovy: Groovy): Eventually<MapEntry | undefined> {
    if (this.order === 'sorted') return andThen(this.search(key, groovy), ({ entry }) => entry);
    if (!(key instanceof GroovyObject)) return this.byKey.get(key);
    return andThen(groovy.keyHash(key), (hash) => this.findHashed(key, hash, groovy));
  }

  /** Gives the value that the key had before. */
  put(key: Value, value: Value, groovy: Groovy): Eventually<Value | undefined> {
    if (this.order === 'sorted') return this.putSorted(key, value, groovy);
    if (!(key instanceof GroovyObject)) return this.putSame(key, value);
    return andThen(groovy.keyHash(key), (hash) =>
      andThen(this.findHashed(key, hash, groovy), (entry) =>
        entry ? replaceValue(entry, value) : this.append(new MapEntry(key, value, hash)),
      ),
    );
  }

  /** Puts a key that equals only itself into a table that is not sorted. */
  putSame(key: Value, value: Value): Value | undefined {
    const entry = this.byKey.get(key);
    return entry ? replaceValue(entry, value) : this.append(new MapEntry(key, value));
  }

  remove(key: Value, groovy: Groovy): Eventually<MapEntry | undefined> {
    return andThen(this.find(key, groovy), (entry) => {
      if (entry) this.delete(entry);
      return entry;
    });
  }

  delete(entry: MapEntry): void {
    if (!this.byKey.delete(entry.key) && entry.hash === null) return;
    const siblings = this.order === 'sorted' ? this.sorted : this.byHash?.get(entry.hash ?? NaN);
    const index = siblings?.indexOf(entry) ?? -1;
    if (index >= 0) siblings?.splice(index, 1);
  }

  clear(): void {
    this.byKey.clear();
    this.byHash = null;
    this.sorted = [];
  }

  /** Sizes the table as Java's constructors do. */
  reserve(buckets: number): void {
    this.capacity = 2 ** Math.ceil(Math.log2(Math.max(buckets, 1)));
  }

  private append(entry: MapEntry): undefined {
    this.byKey.set(entry.key, entry);
    checkCollectionSize(this.size);
    if (this.size > this.capacity * LOAD_FACTOR) this.capacity *= 2;
    else if (this.isCrowded(entry)) this.capacity *= 2;
    if (entry.hash === null) return undefined;
    this.byHash ??= new Map();
    this.byHash.set(entry.hash, [...(this.byHash.get(entry.hash) ?? []), entry]);
    return undefined;
  }

  /** Java grows a small table early when one bucket gets too long. */
  private isCrowded(added: MapEntry): boolean {
    if (this.order !== 'hash' || this.size <= LONGEST_BUCKET || this.capacity >= SMALL_TABLE) return false;
    const bucket = this.bucketOf(added);
    return (
      [...this.byKey.values()].filter((entry) => this.bucketOf(entry) === bucket).length > LONGEST_BUCKET
    );
  }

  private findHashed(key: Value, hash: number | null, groovy: Groovy): Eventually<MapEntry | undefined> {
    if (hash === null) return this.byKey.get(key);
    const candidates = this.byHash?.get(hash);
    return candidates && findEqual(key, candidates, groovy);
  }

  private *putSorted(key: Value, value: Value, groovy: Groovy): Task<Value | undefined> {
    // Java compares the first key with itself, which refuses one that cannot be compared.
    if (this.size === 0) yield* settle(this.compare(key, key, groovy));
    const { entry, index } = yield* this.search(key, groovy);
    if (entry) return replaceValue(entry, value);
    const added = new MapEntry(key, value);
    groovy.spend((this.size - index) >> 6);
    this.sorted.splice(index, 0, added);
    return this.append(added);
  }

  private *search(key: Value, groovy: Groovy): Task<{ entry: MapEntry | undefined; index: number }> {
    let low = 0;
    let high = this.sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const entry = this.sorted[middle];
      const order = yield* settle(this.compare(key, entry?.key ?? null, groovy));
      if (order === 0) return { entry, index: middle };
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return { entry: undefined, index: low };
  }

  compare(left: Value, right: Value, groovy: Groovy): Eventually<number> {
    groovy.spend(2);
    if (this.comparison) return this.comparison(left, right);
    if (left === null) throw groovy.error(types.NullPointerException, null);
    const [own, other] = [classOf(left), classOf(right)];
    const isComparable = own.isSubclassOf(types.Comparable);
    if (isComparable && (own === other || own.origin !== 'library' || left instanceof GroovyObject))
      return groovy.compare(left, right);
    const [from, to] = isComparable ? [other, own] : [own, types.Comparable];
    throw groovy.error(types.ClassCastException, `class ${from.name} cannot be cast to class ${to.name}`);
  }

  // Keys without a hash of their own share one bucket, and so keep their order of insertion.
  private bucketOf({ key, hash }: MapEntry): number {
    const code = hash ?? (key instanceof GroovyObject ? 1 : hashOfPrimitive(key));
    return (code ^ (code >>> 16)) & (this.capacity - 1);
  }
}

function replaceValue(entry: MapEntry, value: Value): Value {
  const old = entry.value;
  entry.value = value;
  return old;
}

function* findEqual(key: Value, candidates: readonly MapEntry[], groovy: Groovy): Task<MapEntry | undefined> {
  for (const entry of candidates) {
    groovy.spend(1);
    if (entry.key === key || (yield* settle(groovy.javaEquals(key, entry.key)))) return entry;
  }
  return undefined;
}

export function hashOfPrimitive(value: null | boolean | string | number | bigint): number {
  if (typeof value === 'string') return hashOfText(value);
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  return value ?? 0;
}
