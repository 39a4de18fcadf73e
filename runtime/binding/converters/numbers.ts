import {
  BigDecimal,
  convertNumber,
  GroovyDouble,
  types,
  type GroovyClass,
  type GroovyNumber,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { LocaleName } from '../../validation/index.ts';
import { fromText, javaTrim, type Conversion, type ValueConverter } from './converter.ts';

const patterns: Map<LocaleName, RegExp> = new Map();

/** What `NumberFormat.parse` reads: separators of thousands may stand anywhere before a digit or the decimal mark. */
function numberPattern(locale: LocaleName): RegExp {
  const known = patterns.get(locale);
  if (known) return known;
  const tag = /^[a-z]{2,3}(_[A-Z]{2})?$/.test(locale) ? locale.replace('_', '-') : 'en';
  const parts = new Intl.NumberFormat([tag, 'en']).formatToParts(1234567.5);
  const [group, decimal] = ['group', 'decimal'].map((kind) => parts.find(({ type }) => type === kind)?.value);
  const pattern = new RegExp(`^(-?)((?:[${group}]*\\d)*)(?:[${decimal}](\\d*))?(?:E(-?\\d+))?`);
  patterns.set(locale, pattern);
  return pattern;
}

/** The number at the start of the text, and how many characters it takes. */
function readNumber(text: string, locale: LocaleName, exactly: boolean): [GroovyNumber | null, number] {
  const special = /^(NaN|-?∞)/.exec(text)?.[0];
  if (special) return [new GroovyDouble(Number(special.replace('∞', 'Infinity'))), special.length];
  const [whole = '', sign, integer = '', fraction = '', exponent = '0'] =
    numberPattern(locale).exec(text) ?? [];
  if (integer + fraction === '') return [null, 0];
  const digits = integer.replace(/\D/g, '') || '0';
  const plain = `${sign}${digits}${fraction && `.${fraction}`}E${exponent}`;
  if (exactly) return [BigDecimal.parse(plain), whole.length];
  const isWhole = /^0*$/.test(fraction) && exponent === '0' && !Object.is(Number(plain), -0);
  const long = isWhole && digits.length < 40 ? BigInt(sign + digits) : null;
  if (long !== null && BigInt.asIntN(64, long) === long) return [long, whole.length];
  const double = Number(plain);
  return [
    Number.isSafeInteger(double) && double !== 0 ? BigInt(double) : new GroovyDouble(double),
    whole.length,
  ];
}

function* toNumber(text: string, type: GroovyClass, { groovy, locale, step }: Conversion): Task<Value> {
  step(`read as ${type.simpleName} in the locale ${locale}`);
  const exactly = type === types.BigDecimal || type === types.BigInteger;
  const [number, length] = readNumber(text, locale, exactly);
  if (length !== javaTrim(text).length || (exactly && number instanceof GroovyDouble)) {
    throw groovy.error(types.NumberFormatException, `Unable to parse number [${text}]`);
  }
  return number === null ? null : (convertNumber(number, type) ?? null);
}

const NUMBER_TYPES = [
  ...[types.Short, types.Integer, types.Long, types.Float, types.Double],
  ...[types.short, types.int, types.long, types.float, types.double],
];

export const NUMBER_CONVERTERS: readonly ValueConverter[] = [
  ...NUMBER_TYPES.map((type) => fromText(`default${type.simpleName}Converter`, type.name, toNumber)),
  fromText('defaultGrailsBigDecimalConverter', types.BigDecimal.name, toNumber),
  fromText('defaultGrailsBigIntegerConverter', types.BigInteger.name, toNumber),
];
