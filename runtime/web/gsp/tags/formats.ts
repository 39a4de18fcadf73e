import {
  classOf,
  GroovyDate,
  isNumber,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import { isNumberStyle, TextFormats, type LocaleName } from '../../../validation/index.ts';
import { returning, type TagCall, type TagLibrary } from '../tag-call.ts';

/** The attributes of `g:formatNumber` that set a property of its format. */
const DIGIT_SETTINGS: Readonly<Record<string, string>> = {
  maxIntegerDigits: 'maximumIntegerDigits',
  minIntegerDigits: 'minimumIntegerDigits',
  maxFractionDigits: 'maximumFractionDigits',
  minFractionDigits: 'minimumFractionDigits',
};

/** From a `Calendar`, a `java.time` value or a count of milliseconds too. */
export function* asDate(value: Value, groovy: Groovy): Task<GroovyDate> {
  if (typeof value === 'bigint') return new GroovyDate(Number(value));
  const method = classOf(value).packageName === 'java.time' ? 'toDate' : 'getTime';
  const date = value instanceof GroovyDate ? value : yield* groovy.invoke(value, method);
  if (date instanceof GroovyDate) return date;
  throw groovy.unsupported(`formatting an object of \`${classOf(value).simpleName}\` as a date`);
}

/** The attribute `format`, or the message that `formatName` names, or the application's default. */
function* patternOf(
  call: TagCall,
  kind: 'date' | 'number',
  fallback: string,
  locale: LocaleName,
): Task<string> {
  const { messages } = call.web;
  const [format, name] = [yield* call.attrs.text('format'), yield* call.attrs.text('formatName')];
  if (format || !name)
    return (
      format ||
      (messages.pattern(`${kind}.format`, locale) ??
        messages.pattern(`default.${kind}.format`, locale) ??
        fallback)
    );
  const named = messages.pattern(name, locale);
  if (named) return named;
  throw call.error(
    `Attribute [formatName] of Tag [${call.name}] specifies a format key [${name}] that does not exist within a message bundle!`,
  );
}

function* formatDate(call: TagCall): Task<Value> {
  const { attrs, groovy, web } = call;
  const date = attrs.has('date') ? attrs.get('date') : new GroovyDate(groovy.host.now());
  if (date === null) return null;
  if (classOf(date).packageName === 'java.time' && !web.binder.profile.convertsJavaTime)
    throw groovy.error(types.IllegalArgumentException, `Unknown class: ${classOf(date).name}`);
  const formats = new TextFormats(groovy);
  const locale = yield* web.messages.localeOf(attrs.get('locale'));
  const type = (yield* attrs.text('type'))?.toUpperCase();
  function* style(half: 'date' | 'time', unless: string): Task<string | null> {
    return type === unless
      ? null
      : ((yield* attrs.text(`${half}Style`)) ?? (yield* attrs.text('style')) ?? 'SHORT').toUpperCase();
  }
  const format = type
    ? yield* formats.styledDateFormat(yield* style('date', 'TIME'), yield* style('time', 'DATE'), locale)
    : yield* formats.dateFormat(yield* patternOf(call, 'date', 'yyyy-MM-dd HH:mm:ss z', locale), locale);
  const zone = attrs.get('timeZone');
  if (zone !== null) {
    const isNamed = typeof zone === 'string';
    yield* groovy.invoke(format, 'setTimeZone', [
      isNamed ? yield* groovy.invoke(formats.javaClass('java.util.TimeZone'), 'getTimeZone', [zone]) : zone,
    ]);
  }
  return yield* formats.format(format, yield* asDate(date, groovy));
}

/** Java and JavaScript take their symbols from the same Unicode tables. */
function currencySymbol(currency: string, locale: LocaleName, groovy: Groovy): string {
  if (!/^[A-Z]{3}$/.test(currency)) throw groovy.error(types.IllegalArgumentException, null);
  const language = /^[a-z]{2,3}(_[A-Z]{2})?/.exec(locale)?.[0].replace('_', '-') ?? 'en';
  const parts = new Intl.NumberFormat(language, { style: 'currency', currency }).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value ?? currency;
}

function* formatNumber(call: TagCall): Task<Value> {
  const { attrs, groovy, web } = call;
  call.require('number');
  attrs.refuse('g:formatNumber', 'nan', 'currencySymbol');
  const number = attrs.get('number');
  if (number === null) return null;
  const formats = new TextFormats(groovy);
  const locale = yield* web.messages.localeOf(attrs.get('locale'));
  const type = yield* attrs.text('type');
  if (type !== null && (type === 'integer' || !isNumberStyle(type))) {
    throw call.error(
      'Attribute [type] of Tag [formatNumber] specifies an unknown type. Known types are currency, number and percent.',
    );
  }
  const format = type
    ? yield* formats.numberFormat(type, locale)
    : yield* formats.decimalFormat(yield* patternOf(call, 'number', '0', locale), locale);
  const currencyCode = yield* attrs.text('currencyCode');
  if (currencyCode !== null) {
    const symbols = yield* groovy.getProperty(format, 'decimalFormatSymbols');

    yield* groovy.setProperty(symbols, 'currencySymbol', currencySymbol(currencyCode, locale, groovy));
    yield* groovy.setProperty(format, 'decimalFormatSymbols', symbols);
  }
  const roundingMode = yield* attrs.text('roundingMode');
  if (roundingMode !== null) {
    const modes = formats.javaClass('java.math.RoundingMode');
    yield* groovy.setProperty(format, 'roundingMode', yield* groovy.invoke(modes, 'valueOf', [roundingMode]));
  }
  if (attrs.has('groupingUsed'))
    yield* groovy.setProperty(format, 'groupingUsed', yield* attrs.flag('groupingUsed'));
  for (const [attribute, property] of Object.entries(DIGIT_SETTINGS)) {
    if (attrs.has(attribute)) yield* groovy.setProperty(format, property, yield* attrs.integer(attribute));
  }
  return yield* formats.format(
    format,
    isNumber(number) ? number : yield* groovy.invoke(format, 'parse', [yield* groovy.text(number)]),
  );
}

function* formatBoolean(call: TagCall): Task<Value> {
  const { attrs, web } = call;
  call.require('boolean');
  if (attrs.get('boolean') === null) return null;
  const isTrue = yield* attrs.flag('boolean');
  if (attrs.has(`${isTrue}`)) return attrs.get(`${isTrue}`);
  const locale = yield* web.messages.localeOf(attrs.get('locale'));
  const message =
    web.messages.pattern(`boolean.${isTrue}`, locale) ??
    web.messages.pattern(`default.boolean.${isTrue}`, locale);
  return message ?? (isTrue ? 'True' : 'False');
}

export const FORMAT_TAGS: TagLibrary = {
  formatDate: returning(formatDate),
  formatNumber: returning(formatNumber),
  formatBoolean: returning(formatBoolean),
};
