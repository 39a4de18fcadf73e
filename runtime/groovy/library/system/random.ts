import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyDouble, SmallInteger } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { compareText } from '../objects/equality.ts';

const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 0xbn;

const randomClass = libraryClass('java.util.Random');
const secureRandomClass = libraryClass('java.security.SecureRandom', { superclass: randomClass });
const threadLocalRandomClass = libraryClass('java.util.concurrent.ThreadLocalRandom', {
  superclass: randomClass,
});

/** The generator that Java specifies, so that a seed gives the same numbers as on a JVM. */
class Random extends GroovyObject {
  private state: bigint;

  constructor(
    readonly type: GroovyClass,
    seed: bigint,
  ) {
    super();
    this.state = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }

  static unseeded(type: GroovyClass, groovy: Groovy): Random {
    return new Random(type, BigInt(Math.floor(groovy.host.random() * 2 ** 48)));
  }

  next(bits: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + INCREMENT);
    return Number(this.state >> BigInt(48 - bits)) | 0;
  }

  below(bound: number, groovy: Groovy): number {
    if (bound <= 0) throw groovy.error(types.IllegalArgumentException, 'bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % bound) + bound - 1 < 2 ** 31) return bits % bound;
    }
  }
}

implementStatics(randomClass)({ 'new(long)': (type, [seed]) => new Random(type, seed) });
implementStatics(
  randomClass,
  secureRandomClass,
)({ 'new()': (type, _, groovy) => Random.unseeded(type, groovy) });
implementStatics(threadLocalRandomClass)({ 'current()': (type, _, groovy) => Random.unseeded(type, groovy) });
implement<Random>(randomClass)({
  'nextInt(int?)': (self, [bound], groovy) =>
    bound === undefined ? self.next(32) : self.below(bound, groovy),
  'nextInt(int, int)': (self, [origin, bound], groovy) => origin + self.below(bound - origin, groovy),
  'nextLong()': (self) => BigInt.asIntN(64, (BigInt(self.next(32)) << 32n) + BigInt(self.next(32))),
  'nextBoolean()': (self) => self.next(1) !== 0,
  'nextDouble()': (self) => new GroovyDouble((self.next(26) * 2 ** 27 + self.next(27)) / 2 ** 53),
  'nextFloat()': (self) => GroovyDouble.float(self.next(24) / 2 ** 24),
  'nextBytes(byte[])': (self, [{ items }], groovy) => {
    groovy.spend(items.length);
    let bits = 0;
    for (const index of items.keys())
      items[index] = SmallInteger.byte((bits = index % 4 === 0 ? self.next(32) : bits >> 8));
    return null;
  },
});

const uuidClass = libraryClass('java.util.UUID', { interfaces: [types.Comparable, types.Serializable] });

export class Uuid extends GroovyObject {
  readonly type = uuidClass;

  constructor(readonly text: string) {
    super();
  }
}

implementStatics(uuidClass)({
  'randomUUID()': (_, __, groovy) => {
    const random = Random.unseeded(randomClass, groovy);
    groovy.spend(60);
    return new Uuid(
      'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) =>
        (slot === 'x' ? random.next(4) : 8 + random.next(2)).toString(16),
      ),
    );
  },
  'fromString(String)': (_, [text], groovy) => {
    if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return new Uuid(text.toLowerCase());
    throw groovy.error(types.IllegalArgumentException, `Invalid UUID string: ${text}`);
  },
});

implement<Uuid>(uuidClass)({
  'toString()': (self) => self.text,
  'equals(Object)': (self, [other]) => other instanceof Uuid && other.text === self.text,
  'hashCode()': ({ text }) =>
    (text.replaceAll('-', '').match(/.{8}/g) ?? []).reduce((hash, word) => hash ^ parseInt(word, 16), 0),
  'compareTo(UUID)': (self, [other]) =>
    other instanceof Uuid ? Math.sign(compareText(self.text, other.text)) : 0,
});
