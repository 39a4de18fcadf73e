import {
  BigDecimal,
  BigInteger,
  classOf,
  convertNumber,
  decimalValue,
  EnumConstant,
  GroovyArray,
  GroovyCharacter,
  GroovyCollection,
  GroovyMap,
  intValue,
  isInstance,
  isNumber,
  listOf,
  longValue,
  types,
  type Groovy,
  type GroovyClass,
  type GroovyNumber,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { itemsOf } from '../../validation/index.ts';
import { javaTrim } from './converter.ts';

const WHOLE_TYPES = [types.Byte, types.Short, types.Integer, types.Long];

/** Spring's `DefaultConversionService`. Each conversion gives `undefined` when it is not one that Spring has. */
export class ConversionService {
  constructor(
    private readonly groovy: Groovy,
    private readonly convertsOrdinals: boolean = true,
  ) {}

  *convert(value: Value, type: GroovyClass): Task<Value | undefined> {
    const converted = yield* this.convertToBoxed(value, type.boxed);
    if (converted === null && type.isPrimitive)
      throw this.illegal('A null value cannot be assigned to a primitive type');
    return converted;
  }

  private *convertToBoxed(value: Value, type: GroovyClass): Task<Value | undefined> {
    if (value === null || isInstance(value, type)) return value;
    if (type.componentType) return yield* this.toArray(value, type.componentType);
    if (value instanceof GroovyCollection) return yield* this.fromCollection(value, type);
    if (typeof value === 'string') return yield* this.fromText(value, type);
    if (typeof value === 'boolean' && type.isSubclassOf(types.Collection))
      return yield* this.groovy.coerce(listOf([value]), type);
    if (type === types.String) return printsAsText(value) ? yield* this.printed(value) : undefined;
    const number = value instanceof GroovyCharacter ? value.code : value;
    return isNumber(number) ? yield* this.fromNumber(number, type) : undefined;
  }

  private *toArray(value: Value, componentType: GroovyClass): Task<Value | undefined> {
    const split = typeof value === 'string' ? (value === '' ? [] : value.split(',').map(javaTrim)) : null;
    const items: Value[] = [];
    for (const item of split ?? itemsOf(value) ?? [value]) {
      const converted = yield* this.convert(item, componentType);
      if (converted === undefined && value instanceof GroovyCollection)
        throw this.noConverter(item, componentType);
      if (converted === undefined) return undefined;
      items.push(converted);
    }
    return new GroovyArray(componentType, items);
  }

  /** Several values make one text with commas; for any other type, the first one stands for all. */
  private *fromCollection(collection: GroovyCollection, type: GroovyClass): Task<Value | undefined> {
    if (type.isSubclassOf(types.Collection)) return yield* this.groovy.coerce(collection, type);
    const converted: Value[] = [];
    for (const item of type === types.String ? collection.items : collection.items.slice(0, 1)) {
      const result = yield* this.convertToBoxed(item, type);
      if (result === undefined && collection instanceof GroovyArray) return undefined;
      if (result === undefined) throw this.noConverter(item, type);
      converted.push(result);
    }
    return type === types.String ? converted.map(String).join(',') : (converted[0] ?? null);
  }

  private *fromText(text: string, type: GroovyClass): Task<Value | undefined> {
    if (type === types.Boolean) return this.toBoolean(text);
    if (type === types.Character) {
      if (text.length < 2) return text === '' ? null : new GroovyCharacter(text);
      const rule = 'Can only convert a [String] with length of 1 to a [Character]';
      throw this.illegal(`${rule}; string value '${text}'  has length of ${text.length}`);
    }
    if (type.isEnum) return text === '' ? null : yield* this.groovy.invoke(type, 'valueOf', [javaTrim(text)]);
    if (type.isSubclassOf(types.Number)) return text === '' ? null : yield* this.parseNumber(text, type);
    if (type.name === 'java.util.Locale') return yield* this.groovy.construct(type, text.split(/[_-]/));
    if (type.name === 'java.util.UUID')
      return yield* this.groovy.invoke(type, 'fromString', [javaTrim(text)]);
    // `new Date(text)` reads only dates with slashes or with the name of a month.
    if (type === types.Date && !/\/|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec/i.test(text))
      throw this.illegal(null);
    const factory = ['valueOf', 'of', 'from'].find((name) => this.hasFactory(type, name, text));
    if (factory) return yield* this.groovy.invoke(type, factory, [text]);
    return type === types.Date ? yield* this.groovy.construct(type, [text]) : undefined;
  }

  private hasFactory(type: GroovyClass, name: string, text: string): boolean {
    if (type.origin !== 'source') return name === 'valueOf' && this.groovy.respondsTo(type, name, [text]);
    return type.methods.some(
      (method) => method.isStatic && method.name === name && method.parameters[0]?.type === types.String,
    );
  }

  private toBoolean(text: string): boolean | null {
    const word = javaTrim(text).toLowerCase();
    if (['true', 'on', 'yes', '1'].includes(word)) return true;
    if (['false', 'off', 'no', '0'].includes(word)) return false;
    if (word === '') return null;
    throw this.illegal(`Invalid boolean value '${text}'`);
  }

  private *parseNumber(text: string, type: GroovyClass): Task<Value> {
    const compact = text.replace(/\s/g, '');
    const [, sign, hexadecimal] = /^(-?)(?:0x|#)([\da-f]+)$/i.exec(compact) ?? [];
    const digits =
      hexadecimal && WHOLE_TYPES.includes(type) ? `${sign}${BigInt(`0x${hexadecimal}`)}` : compact;
    if (type === types.BigInteger) return yield* this.groovy.construct(type, [digits]);
    if (type === types.BigDecimal || type === types.Number)
      return yield* this.groovy.construct(types.BigDecimal, [digits]);
    return yield* this.groovy.invoke(type, 'valueOf', [digits]);
  }

  private *fromNumber(number: GroovyNumber, type: GroovyClass): Task<Value | undefined> {
    if (type === types.Character) return new GroovyCharacter(String.fromCharCode(intValue(number)));
    if (type.isEnum && typeof number === 'number' && this.convertsOrdinals) {
      const constants = yield* this.groovy.elementsOf(yield* this.groovy.invoke(type, 'values'));
      const problem = `Index ${number} out of bounds for length ${constants.length}`;
      if (constants[number] === undefined)
        throw this.groovy.error(types.ArrayIndexOutOfBoundsException, problem);
      return constants[number];
    }
    const converted = convertNumber(number, type);
    if (converted === undefined || !WHOLE_TYPES.includes(type)) return converted;
    const isBig = number instanceof BigDecimal || number instanceof BigInteger;
    const whole = isBig ? decimalValue(number).setScale(0, 'DOWN').unscaled : longValue(number);
    if (whole === longValue(converted)) return converted;
    const subject = `number [${yield* this.groovy.text(number)}] of type [${classOf(number).name}]`;
    throw this.illegal(`Could not convert ${subject} to target class [${type.name}]: overflow`);
  }

  private *printed(value: Value): Task<string> {
    return value instanceof EnumConstant ? value.name : yield* this.groovy.text(value);
  }

  private noConverter(value: Value, type: GroovyClass): unknown {
    const pair = `from type [${classOf(value).name}] to type [${type.name}]`;
    return this.illegal(`No converter found capable of converting ${pair}`);
  }

  private illegal(message: string | null): unknown {
    return this.groovy.error(types.IllegalArgumentException, message);
  }
}

/** Spring turns into text only what it could also read back from text. */
function printsAsText(value: Value): boolean {
  if (value instanceof GroovyMap) return false;
  const type = classOf(value);
  const simple = [types.Number, types.Boolean, types.Character, types.Enum, types.CharSequence, types.Date];
  return (
    simple.some((other) => type.isSubclassOf(other)) ||
    /^java\.(util\.(UUID|Locale)|net\.UR[LI])$/.test(type.name)
  );
}
