import { BigDecimal } from '../../model/big-decimal.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { LimitReached, LIMITS } from '../../model/limits.ts';
import { BigInteger, convertNumber, GroovyDouble, type GroovyNumber } from '../../model/numbers.ts';
import type { NativeFunction } from '../../model/signature.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { implementStatics } from '../implement.ts';
import { textOf } from '../objects/text.ts';

const WHOLE_BITS = new Map([
  [types.Byte, 8],
  [types.Short, 16],
  [types.Integer, 32],
  [types.Long, 64],
]);
const FLOATING = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[dDfF]?)$/;

/** Reads text as Java's `valueOf` of a numeric class does, and gives `null` where that throws. */
function tryParseNumber(text: string, type: GroovyClass, radix = 10): GroovyNumber | null {
  if (type === types.BigDecimal) return BigDecimal.parse(text);
  if (type === types.Double || type === types.Float) {
    const value = FLOATING.test(text.trim()) ? parseFloat(text) : parseHexFloat(text.trim());
    return value === null ? null : (convertNumber(new GroovyDouble(value), type) ?? null);
  }
  const whole = parseWhole(text, radix);
  const bits = WHOLE_BITS.get(type);
  if (whole === null || (bits && BigInt.asIntN(bits, whole) !== whole)) return null;
  return convertNumber(new BigInteger(whole), type) ?? null;
}

/** Reads the likes of `0x1.8p1`. */
function parseHexFloat(text: string): number | null {
  const [, sign, whole, fraction = '', exponent] =
    /^([+-]?)0x([\da-f]+)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i.exec(text) ?? [];
  if (!whole) return null;
  return (
    (sign === '-' ? -1 : 1) * parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length)
  );
}

function parseWhole(text: string, radix: number): bigint | null {
  if (text.length > LIMITS.digits) throw LimitReached.digits();
  if (radix === 10) return /^[+-]?\d+$/.test(text) ? BigInt(text) : null;
  const digits = [...text.replace(/^[+-]/, '')].map((digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) return null;
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith('-') ? -magnitude : magnitude;
}

export function parseNumber(
  text: string | null,
  type: GroovyClass,
  groovy: Groovy,
  radix = 10,
): GroovyNumber {
  if (text === null) {
    throw WHOLE_BITS.has(type)
      ? groovy.error(types.NumberFormatException, 'Cannot parse null string')
      : groovy.error(types.NullPointerException, null);
  }
  groovy.spend(text.length);
  const number = tryParseNumber(text, type, radix);
  if (number === null) throw groovy.error(types.NumberFormatException, complaint(text, type, radix));
  return number;
}

function complaint(text: string, type: GroovyClass, radix: number): string | null {
  if (type === types.BigDecimal) {
    const culprit = /[^\d.eE]/.exec(text.replace(/^[+-]/, ''))?.[0];
    if (/^[+-]?\d*\.\d*\./.test(text)) return 'Character array contains more than one decimal point.';
    return culprit
      ? `Character ${culprit} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`
      : null;
  }
  if (text === '' && type === types.BigInteger) return 'Zero length BigInteger';
  if (text.trim() === '' && (type === types.Double || type === types.Float)) return 'empty String';
  const isSmall = type === types.Byte || type === types.Short;
  if (isSmall && tryParseNumber(text, types.Integer, radix) !== null)
    return `Value out of range. Value:"${text}" Radix:${radix}`;
  return `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
}

for (const type of [...WHOLE_BITS.keys(), types.Float, types.Double, types.BigInteger, types.BigDecimal]) {
  const name = type.simpleName;
  implementStatics(type)({ 'new(String | null)': (_, [text], groovy) => parseNumber(text, type, groovy) });
  if (type.packageName === 'java.lang') {
    const parse: NativeFunction<GroovyClass> = (_, [text = null, radix], groovy) =>
      parseNumber(text === null ? null : String(text), type, groovy, typeof radix === 'number' ? radix : 10);
    const signature = `valueOf|parse${name.replace('Integer', 'Int')}(String | null${WHOLE_BITS.has(type) ? ', int?' : ''})`;
    addBehaviour(type.behaviour, { statics: { [signature]: parse } });
  }
  if (type === types.Byte) continue;
  addBehaviour(types.CharSequence.behaviour, {
    methods: {
      [`to${name}()`]: (self, _, groovy) =>
        andThen(textOf(self, groovy), (text) => parseNumber(text.trim(), type, groovy)),
      [`is${name}${type === types.BigDecimal ? '|isNumber' : ''}()`]: (self, _, groovy) =>
        andThen(textOf(self, groovy), (text) => tryParseNumber(text.trim(), type) !== null),
    },
  });
}

implementStatics(
  types.Integer,
  types.Long,
)({
  'decode(String)': (type, [text], groovy) => {
    const [, sign = '', prefix, digits = ''] = /^([+-]?)(0x|#|0(?=.))?(.*)$/is.exec(text) ?? [];
    return parseNumber(sign + digits, type, groovy, prefix === '0' ? 8 : prefix ? 16 : 10);
  },
});
