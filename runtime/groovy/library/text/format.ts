import { BigDecimal } from '../../model/big-decimal.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyDate } from '../../model/date.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkStringLength } from '../../model/limits.ts';
import {
  BigInteger,
  decimalValue,
  GroovyDouble,
  type GroovyNumber,
  isIntegral,
  isNumber,
  wholeValue,
} from '../../model/numbers.ts';
import { settle, type Task } from '../../model/task.ts';
import { GroovyCharacter } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { counted } from '../implement.ts';
import { compareNumbers } from '../numbers/arithmetic.ts';
import { groupDigits, symbolsOf } from '../numbers/symbols.ts';
import { hashOf } from '../objects/hashing.ts';
import { javaText } from '../objects/text.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?.?)/g;

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
  readonly locale: Locale;
}

/** Java's `String.format`. */
export function* formatText(
  template: string,
  args: readonly Value[],
  groovy: Groovy,
  locale = DEFAULT_LOCALE,
): Task<string> {
  let [result, position, next, used] = ['', 0, 0, 0];
  for (const match of template.matchAll(SPECIFIER)) {
    const [written, index, flags = '', width, precision, conversion = ''] = match;
    const specifier = {
      flags,
      width: Number(width ?? 0),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      locale,
    };
    checkStringLength(result.length + specifier.width + (specifier.precision ?? 0));
    groovy.spend(20);
    let text = conversion === 'n' ? '\n' : '%';
    if (conversion !== 'n' && conversion !== '%') {
      if (!/^([sSbBcCdoxXeEfgGhH]|[tT].)$/.test(conversion))
        throw groovy.error(types.UnknownFormatConversionException, `Conversion = '${conversion || '%'}'`);
      used = index ? Number(index) - 1 : flags.includes('<') ? used : next++;
      const value = args[used];
      if (value === undefined)
        throw groovy.error(types.MissingFormatArgumentException, `Format specifier '${written}'`);
      text = yield* convert(value, specifier, groovy);
    }
    if (/^[A-Z]/.test(conversion)) text = text.toUpperCase();
    result +=
      template.slice(position, match.index) +
      (flags.includes('-') ? text.padEnd(specifier.width) : text.padStart(specifier.width));
    position = match.index + written.length;
  }
  return counted(result + template.slice(position), groovy);
}

function* convert(value: Value, specifier: Specifier, groovy: Groovy): Task<string> {
  const conversion = specifier.conversion.charAt(0).toLowerCase();
  if (conversion === 'b') return String(value !== null && value !== false);
  if (conversion === 's' || value === null)
    return (yield* javaText(value, groovy)).slice(0, specifier.precision);
  if (conversion === 'h') return ((yield* settle(hashOf(value, groovy))) >>> 0).toString(16);
  if (conversion === 't') return yield* formatTime(value, specifier.conversion.charAt(1), groovy);
  if (conversion === 'c' && value instanceof GroovyCharacter) return value.text;
  if (conversion === 'c' && typeof value === 'number') return String.fromCharCode(value);
  if ('dox'.includes(conversion) && isIntegral(value))
    return formatWhole(value, conversion, specifier, groovy);
  if ('efg'.includes(conversion) && isNumber(value) && !isIntegral(value))
    return formatFraction(value, conversion, specifier, groovy);
  throw groovy.error(types.IllegalFormatConversionException, `${conversion} != ${classOf(value).name}`);
}

function formatWhole(number: GroovyNumber, conversion: string, specifier: Specifier, groovy: Groovy): string {
  const whole = wholeValue(number);
  if (conversion === 'd') return signed(String(whole).replace('-', ''), whole < 0n, specifier, groovy);
  const bits =
    typeof number === 'bigint'
      ? 64
      : classOf(number) === types.Byte
        ? 8
        : classOf(number) === types.Short
          ? 16
          : 32;
  const digits = (number instanceof BigInteger ? whole : BigInt.asUintN(bits, whole)).toString(
    conversion === 'x' ? 16 : 8,
  );
  const prefix = specifier.flags.includes('#') ? (conversion === 'x' ? '0x' : '0') : '';
  return prefix + digits.padStart(specifier.flags.includes('0') ? specifier.width - prefix.length : 0, '0');
}

function formatFraction(
  number: GroovyNumber,
  conversion: string,
  specifier: Specifier,
  groovy: Groovy,
): string {
  if (number instanceof GroovyDouble && !Number.isFinite(number.value)) return String(number);
  const decimal = decimalValue(number instanceof GroovyDouble ? new GroovyDouble(number.value) : number);
  const magnitude = decimal.signum < 0 ? decimal.negate() : decimal;
  const precision = specifier.precision ?? 6;
  const significant = magnitude.round(conversion === 'g' ? precision : precision + 1, 'HALF_UP');
  const exponent = magnitude.signum === 0 ? 0 : significant.precision - significant.scale - 1;
  const isPlain = conversion === 'f' || (conversion === 'g' && exponent >= -4 && exponent < precision);
  const places = conversion === 'g' ? precision - 1 - (isPlain ? exponent : 0) : precision;
  const mantissa = new BigDecimal(magnitude.unscaled, magnitude.scale + (isPlain ? 0 : exponent)).setScale(
    places,
    'HALF_UP',
  );
  const suffix = isPlain ? '' : `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return signed(mantissa.toPlainString() + suffix, compareNumbers(number, 0) < 0, specifier, groovy);
}

function signed(
  digits: string,
  isNegative: boolean,
  { flags, width, locale }: Specifier,
  groovy: Groovy,
): string {
  const symbols = symbolsOf(locale, groovy);
  const [whole = '', fraction] = digits.split('.');
  const body =
    (flags.includes(',') ? groupDigits(whole, 3, symbols.grouping) : whole) +
    (fraction === undefined ? '' : symbols.decimal + fraction);
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [open, close] = !isNegative ? [positive, ''] : flags.includes('(') ? ['(', ')'] : ['-', ''];
  return open + body.padStart(flags.includes('0') ? width - open.length - close.length : 0, '0') + close;
}

const TIME_PATTERNS = new Map(
  Object.entries({
    H: 'HH',
    I: 'hh',
    k: 'H',
    l: 'h',
    M: 'mm',
    S: 'ss',
    L: 'SSS',
    B: 'MMMM',
    b: 'MMM',
    A: 'EEEE',
    a: 'EEE',
    Y: 'yyyy',
    y: 'yy',
    j: 'DDD',
    m: 'MM',
    d: 'dd',
    e: 'd',
    R: 'HH:mm',
    T: 'HH:mm:ss',
    r: 'hh:mm:ss a',
    D: 'MM/dd/yy',
    F: 'yyyy-MM-dd',
  }),
);

function* formatTime(value: Value, letter: string, groovy: Groovy): Task<string> {
  const pattern = TIME_PATTERNS.get(letter);
  if (!pattern) throw groovy.unsupported(`the format %t${letter}`);
  return yield* groovy.text(
    yield* groovy.invoke(typeof value === 'bigint' ? new GroovyDate(Number(value)) : value, 'format', [
      pattern,
    ]),
  );
}
