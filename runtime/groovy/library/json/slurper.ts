import { BigDecimal } from '../../model/big-decimal.ts';
import { bytesOf, GroovyList } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import { LimitReached, LIMITS } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { narrowest } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import type { Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { decodeBytes } from '../text/bytes.ts';
import { JsonCursor, unquoteJson } from './cursor.ts';

const STRING = /"(?:[^"\\]|\\[^])*"/y;
const lazyMapClass = libraryClass('org.apache.groovy.json.internal.LazyMap', { interfaces: [types.Map] });

/** `JSON.parse` would lose the kind and the scale of numbers, and the order of keys such as "2" and "1". */
class JsonReader extends JsonCursor {
  constructor(
    text: string,
    private readonly groovy: Groovy,
  ) {
    super(text);
  }

  value(depth = 0): Value {
    if (depth > LIMITS.nesting)
      throw new LimitReached(`This JSON is nested more than ${LIMITS.nesting} levels deep.`);
    this.groovy.spend(8);
    if (this.take(/\{/y)) return this.object(depth);
    if (this.take(/\[/y)) return this.array(depth);
    const string = this.take(STRING);
    if (string) return unquoteJson(string);
    const word = this.take(/true|false|null/y);
    if (word) return word === 'null' ? null : word === 'true';
    const number = this.take(/-?\d+(?:\.\d*)?(?:[eE][+-]?\d{1,9})?/y);
    if (!number)
      throw this.failure(
        'Unable to determine the current character, it is not a string, number, array, or object',
      );
    return /[.eE]/.test(number) ? BigDecimal.of(number) : narrowest(BigDecimal.of(number).unscaled);
  }

  private object(depth: number): Value {
    const map = new GroovyMap(lazyMapClass);
    while (!this.take(/\}/y)) {
      const key = this.take(STRING);
      if (!key) throw this.failure("expecting '}' or ',' but got current char");
      if (!this.take(/:/y)) throw this.failure("expecting current character to be ':'");
      map.putText(unquoteJson(key), this.value(depth + 1));
      if (!this.take(/,/y) && this.text[this.index] !== '}')
        throw this.failure("expecting '}' or ',' but got current char");
    }
    return map;
  }

  private array(depth: number): Value {
    const items: Value[] = [];
    while (!this.take(/]/y)) {
      items.push(this.value(depth + 1));
      if (!this.take(/,/y) && this.text[this.index] !== ']') throw this.failure("expecting a ',' or a ']'");
    }
    return new GroovyList(items);
  }

  private failure(problem: string): Thrown {
    const line = this.text.slice(0, this.index).split('\n').length;
    return this.groovy.error(
      types.JsonException,
      `${problem}\n\nline number ${line}\nindex number ${this.index}`,
    );
  }
}

export function parseJson(text: string | null, groovy: Groovy): Value {
  if (!text) throw groovy.error(types.IllegalArgumentException, 'Text must not be null or empty');
  groovy.spend(text.length >> 2);
  return new JsonReader(text, groovy).value();
}

const slurperClass = libraryClass('groovy.json.JsonSlurper');
implementStatics(slurperClass)({ 'new()': (type) => new Instance(type) });
implement(slurperClass)({
  'parseText(String | null)': (_, [text], groovy) => parseJson(text, groovy),
  'parse(byte[], String?)': (_, [bytes, charset], groovy) =>
    parseJson(decodeBytes(bytesOf(bytes), charset, groovy), groovy),
  'parse(Closeable, String?)': (_, [source], groovy) =>
    andThen(groovy.dispatch(source, 'getText'), (text) => parseJson(String(text), groovy)),
});
