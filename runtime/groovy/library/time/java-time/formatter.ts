import * as Joda from '@js-joda/core';
import { classOf } from '../../../model/class-of.ts';
import type { GroovyClass } from '../../../model/groovy-class.ts';
import type { Groovy } from '../../../model/groovy.ts';
import { libraryClass } from '../../../model/registry.ts';
import type { Task } from '../../../model/task.ts';
import type { Thrown } from '../../../model/throwable.ts';
import { types } from '../../../model/types.ts';
import { GroovyObject, type Value } from '../../../model/value.ts';
import { implement, implementStatics } from '../../implement.ts';
import { DEFAULT_LOCALE } from '../../text/locale.ts';
import { daysInMonth, type Moment } from '../moment.ts';
import { parseMoment } from '../pattern-parser.ts';
import { DatePattern } from '../pattern.ts';
import { zoneNamed } from '../zones.ts';
import { guarded, TimeValue, unwrap, wrap } from './bridge.ts';
import { accessorClass, timeClasses } from './classes.ts';
import { momentOfTemporal } from './conversions.ts';

const formatterClass = libraryClass('java.time.format.DateTimeFormatter');

/** js-joda has the ISO formats. Patterns use the code of SimpleDateFormat, since js-joda cannot name a month. */
class Formatter extends GroovyObject {
  readonly type = formatterClass;

  constructor(
    readonly form: DatePattern | Joda.DateTimeFormatter,
    readonly zone: Value = null,
  ) {
    super();
  }
}

declare module '../../../model/signature.ts' {
  interface NativeTypes {
    DateTimeFormatter: Formatter;
  }
}

function patterned(pattern: string, groovy: Groovy, locale = DEFAULT_LOCALE): Formatter {
  return new Formatter(new DatePattern(pattern, 'modern', locale, groovy));
}

function instantOf(value: Value): Value {
  return wrap(Joda.Instant.from(unwrap(value) as Joda.TemporalAccessor));
}

function zoneOf({ inner }: TimeValue, groovy: Groovy): Moment['zone'] {
  if (!(inner instanceof Joda.ZonedDateTime)) return undefined;
  const id = inner.zone().id();
  if (inner.zone() instanceof Joda.ZoneOffset) return { id, name: () => id };
  const time = inner.toInstant().toEpochMilli();
  return { id, name: (style) => zoneNamed(id, groovy).namedAt(time, groovy)?.name(style) ?? id };
}

function* format({ form, zone }: Formatter, value: Value, groovy: Groovy): Task<string> {
  const { Instant, ZonedDateTime, OffsetDateTime } = timeClasses;
  const isInstant = [Instant, ZonedDateTime, OffsetDateTime].includes(classOf(value));
  const placed =
    zone !== null && isInstant
      ? yield* groovy.invoke(ZonedDateTime, 'ofInstant', [instantOf(value), zone])
      : value;
  if (!(placed instanceof TimeValue)) throw groovy.error(types.NullPointerException, 'temporal');
  if (!(form instanceof DatePattern))
    return guarded(() => form.format(placed.inner as Joda.TemporalAccessor), groovy);
  return form.format({ ...momentOfTemporal(placed), zone: zoneOf(placed, groovy) }, (field) => {
    throw groovy.error(types.UnsupportedTemporalTypeException, `Unsupported field: ${field}`);
  });
}

function parse(type: GroovyClass, text: string, formatter: Formatter | undefined, groovy: Groovy): Value {
  const fail = (reason: string): Thrown =>
    groovy.error(types.DateTimeParseException, `Text '${text}' could not be parsed${reason}`);
  const form = formatter?.form;
  if (form instanceof DatePattern) {
    const { moment, index } = parseMoment(form, text, 0, groovy);
    if (!moment) throw fail(` at index ${index}`);
    if (index < text.length) throw fail(`, unparsed text found at index ${index}`);
    return attempt(() => fromMoment(type, moment), fail);
  }
  const target: { parse(text: string, form?: Joda.DateTimeFormatter): unknown } = Reflect.get(
    Joda,
    type.simpleName,
  );
  groovy.spend(100 + text.length);
  return attempt(() => (form ? target.parse(text, form) : target.parse(text)), fail);
}

function attempt(make: () => unknown, fail: (reason: string) => Thrown): Value {
  try {
    return wrap(make());
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const [message = ''] = error.message.split('\n');
    const index = /at index:? (\d+)/.exec(message)?.[1];
    const invalid = /Invalid .*?(?=: \S+, at index|$)/.exec(message)?.[0];
    if (invalid || !index) throw fail(`: ${invalid ?? message}`);
    throw fail(`${message.includes('unparsed text') ? ', unparsed text found' : ''} at index ${index}`);
  }
}

function fromMoment(type: GroovyClass, moment: Moment): unknown {
  const need = (value: number | undefined): number => {
    if (value === undefined) throw new Error(`Unable to obtain ${type.simpleName} from TemporalAccessor`);
    return value;
  };
  // As with Java's smart resolver, the 31st of a shorter month is its last day.
  const day = (): number =>
    need(moment.day) <= 31 ? Math.min(need(moment.day), daysInMonth(moment)) : need(moment.day);
  const date = (): Joda.LocalDate => Joda.LocalDate.of(need(moment.year), need(moment.month), day());
  const time = (): Joda.LocalTime =>
    Joda.LocalTime.of(need(moment.hour), moment.minute ?? 0, moment.second ?? 0, moment.nano ?? 0);
  if (type === timeClasses.LocalDate) return date();
  if (type === timeClasses.LocalTime) return time();
  if (type === timeClasses.YearMonth) return Joda.YearMonth.of(need(moment.year), need(moment.month));
  if (type === timeClasses.Year) return Joda.Year.of(need(moment.year));
  if (type === timeClasses.LocalDateTime) return date().atTime(time());
  const placed = Joda.OffsetDateTime.of(
    date().atTime(time()),
    Joda.ZoneOffset.ofTotalSeconds(60 * need(moment.offset)),
  );
  return type === timeClasses.OffsetDateTime ? placed : placed.toZonedDateTime();
}

for (const name of [
  'ISO_LOCAL_DATE',
  'ISO_LOCAL_TIME',
  'ISO_LOCAL_DATE_TIME',
  'ISO_DATE',
  'ISO_TIME',
  'ISO_DATE_TIME',
  'ISO_OFFSET_DATE_TIME',
  'ISO_ZONED_DATE_TIME',
  'ISO_INSTANT',
  'BASIC_ISO_DATE',
]) {
  formatterClass.constants.set(name, new Formatter(Reflect.get(Joda.DateTimeFormatter, name)));
}

implementStatics(formatterClass)({
  'ofPattern(String, Locale?)': (_, [pattern, locale], groovy) => patterned(pattern, groovy, locale),
});
implement<Formatter>(formatterClass)({
  'format(TemporalAccessor)': (self, [value], groovy) => format(self, value, groovy),
  'withZone(ZoneId)': ({ form }, [zone]) => new Formatter(form, zone),
  'withLocale(Locale)': ({ form, zone }, [locale], groovy) =>
    new Formatter(
      form instanceof DatePattern ? new DatePattern(form.source, 'modern', locale, groovy) : form,
      zone,
    ),
});

implement(accessorClass)({
  'query(Closure)': (self, [query], groovy) => groovy.call(query, [self]),
  'format(DateTimeFormatter)': (self, [formatter], groovy) => format(formatter, self, groovy),
  'format(String)': (self, [pattern], groovy) => format(patterned(pattern, groovy), self, groovy),
});

implementStatics(...Object.values(timeClasses))({
  'parse(CharSequence, DateTimeFormatter?)': (type, [text, formatter], groovy) =>
    parse(type, text, formatter, groovy),
  'parse(CharSequence, String)': (type, [text, pattern], groovy) =>
    parse(type, text, patterned(pattern, groovy), groovy),
});
