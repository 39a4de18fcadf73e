import { attempt } from '../../context/attempt.ts';
import {
  decapitalize,
  GroovyDate,
  isNumber,
  longValue,
  types,
  type GroovyClass,
  type GroovyMap,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import { TextFormats } from '../../validation/index.ts';
import { fromText, type Conversion, type ValueConverter } from './converter.ts';

const FORMATTED_TIME_TYPES = [
  'LocalDate',
  'LocalDateTime',
  'LocalTime',
  'OffsetDateTime',
  'OffsetTime',
  'ZonedDateTime',
];

export function isJavaTime({ packageName, simpleName }: GroovyClass): boolean {
  return packageName === 'java.time' && FORMATTED_TIME_TYPES.includes(simpleName);
}

/** Reads a `Date`, or one of the `java.time` types, in one format. */
export function* parseInFormat(
  text: Value,
  type: GroovyClass,
  pattern: string,
  lenient: boolean,
  { groovy }: Pick<Conversion, 'groovy'>,
): Task<Value> {
  const formats = new TextFormats(groovy);
  if (isJavaTime(type)) {
    const formatter = yield* groovy.invoke(
      formats.javaClass('java.time.format.DateTimeFormatter'),
      'ofPattern',
      [pattern],
    );
    return yield* groovy.invoke(type, 'parse', [text, formatter]);
  }
  const format = yield* formats.dateFormat(pattern);
  yield* groovy.invoke(format, 'setLenient', [lenient]);
  return yield* groovy.invoke(format, 'parse', [text]);
}

function tryingFormats(
  name: string,
  targetName: string,
  patterns: readonly string[],
  lenient: boolean,
): ValueConverter {
  return fromText(name, targetName, (text, type, conversion) =>
    parseInAnyFormat(text, type, patterns, lenient, conversion),
  );
}

/** The first format that fits wins. When none does, the error is that of the first. */
function* parseInAnyFormat(
  text: string,
  type: GroovyClass,
  patterns: readonly string[],
  lenient: boolean,
  conversion: Conversion,
): Task<Value> {
  let firstFailure: Throwable | undefined;
  for (const pattern of text === '' ? [] : patterns) {
    const parsed = yield* attempt(parseInFormat(text, type, pattern, lenient, conversion));
    conversion.step(`format ${pattern} ${parsed.failure ? 'does not fit' : 'fits'}`);
    if (!parsed.failure) return parsed.value;
    firstFailure ??= parsed.failure;
  }
  if (firstFailure) throw conversion.groovy.raise(firstFailure);
  return null;
}

export function dateConverter(patterns: readonly string[], lenient: boolean): ValueConverter {
  return tryingFormats('defaultDateConverter', types.Date.name, patterns, lenient);
}

export function javaTimeConverters(patterns: readonly string[]): ValueConverter[] {
  const parse = (text: string, type: GroovyClass, { groovy, step }: Conversion): Task<Value> => {
    step(`${type.simpleName}.parse`);
    return groovy.invoke(type, 'parse', [text]);
  };
  return [
    ...FORMATTED_TIME_TYPES.map((name) =>
      tryingFormats(`${decapitalize(name)}ValueConverter`, `java.time.${name}`, patterns, false),
    ),
    fromText('periodValueConverter', 'java.time.Period', parse),
    fromText('instantStringValueConverter', 'java.time.Instant', parse),
    {
      name: 'instantValueConverter',
      targetName: 'java.time.Instant',
      *canConvert(value) {
        return isNumber(value);
      },
      convert: (value, type, { groovy }) =>
        groovy.invoke(type, 'ofEpochMilli', [isNumber(value) ? longValue(value) : null]),
    },
  ];
}

const STRUCT_FIELDS = ['year', 'month', 'day', 'hour', 'minute'];

/** How a date picker's `Date` becomes each type that can be bound from one. */
const FROM_STRUCT: ReadonlyMap<string, string | null> = new Map([
  ['java.util.Date', null],
  ['java.sql.Date', null],
  ['java.util.Calendar', 'toCalendar'],
  ['java.time.Instant', 'toInstant'],
  ...FORMATTED_TIME_TYPES.map((name): [string, string] => [`java.time.${name}`, `to${name}`]),
]);

export function isStructMarker(value: Value | undefined): boolean {
  return value === 'struct' || value === 'date.struct';
}

export function takesDateStruct(type: GroovyClass): boolean {
  return FROM_STRUCT.has(type.name);
}

/** Puts a date together from `name_year`, `name_month` and so on. A month or a day that is too high rolls over. */
export function* assembleDate(
  name: string,
  source: GroovyMap,
  type: GroovyClass,
  conversion: Conversion,
): Task<Value> {
  const { groovy } = conversion;
  const texts = STRUCT_FIELDS.map((field) => source.getText(`${name}_${field}`) ?? null);
  conversion.step(`put together from ${name}_year, ${name}_month…`);
  const hasYearField = source.getText(`${name}_year`) !== undefined;
  if (hasYearField && texts.every((text) => !text)) return null;
  if (!texts[0]) throw groovy.error(types.AssertionError, "Can't populate a date without a year");
  if (texts.some((text) => text !== null && !/^[+-]?\d{1,9}$/.test(String(text)))) {
    throw groovy.error(
      types.IllegalArgumentException,
      `Unable to parse structured date from request for date [${name}]`,
    );
  }
  const [year, month, day, hour, minute] = texts.map((text) => (text === null ? undefined : Number(text)));
  const date = new Date(0);
  date.setUTCFullYear(year ?? 0, (month ?? 1) - 1, day ?? 1);
  date.setUTCHours(hour ?? 0, minute ?? 0);
  if (!(date.getUTCFullYear() > 1582))
    throw groovy.unsupported('a date struct outside the Gregorian calendar');
  const value = new GroovyDate(date.getTime(), type === types.SqlDate ? type : types.Date);
  const method = FROM_STRUCT.get(type.name);
  return method ? yield* groovy.invoke(value, method) : value;
}

/** The date of a struct as `params` gives it: fields that make no date give null, and no error. */
export function* dateOrNull(name: string, source: GroovyMap, conversion: Conversion): Task<Value> {
  const assembled = yield* attempt(assembleDate(name, source, types.Date, conversion));
  return assembled.failure ? null : assembled.value;
}
