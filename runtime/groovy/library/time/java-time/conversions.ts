import * as Joda from '@js-joda/core';
import { GroovyDate } from '../../../model/date.ts';
import { addBehaviour } from '../../../model/define.ts';
import type { GroovyClass } from '../../../model/groovy-class.ts';
import type { Groovy } from '../../../model/groovy.ts';
import { signatureType } from '../../../model/registry.ts';
import { andThen } from '../../../model/task.ts';
import { types } from '../../../model/types.ts';
import type { Value } from '../../../model/value.ts';
import { makeRange } from '../../collections/range-making.ts';
import { implement, implementStatics, nothing } from '../../implement.ts';
import { type Moment, timeOf } from '../moment.ts';
import { guarded, TimeValue, unwrap, wrap } from './bridge.ts';
import { timeClasses, zoneClass } from './classes.ts';

// The clock, the ways to and from Date, and the operators that Groovy adds.

const DEFAULT_ZONE = Joda.ZoneId.of('UTC');

function zonedAt(time: number, zone: Joda.ZoneId = DEFAULT_ZONE): Joda.ZonedDateTime {
  return Joda.Instant.ofEpochMilli(time).atZone(zone);
}

/** The value of a java.time class at a time in milliseconds. */
function temporalAt(type: GroovyClass, time: number, zone?: Joda.ZoneId): Value {
  const from: (source: Joda.ZonedDateTime) => unknown = Reflect.get(Joda, type.simpleName).from;
  return wrap(
    type === timeClasses.OffsetDateTime ? zonedAt(time, zone).toOffsetDateTime() : from(zonedAt(time, zone)),
  );
}

export function momentOfTemporal({ inner }: TimeValue): Moment {
  const source = inner as Joda.TemporalAccessor;
  const read = (field: Joda.ChronoField): number | undefined =>
    source.isSupported(field) ? source.getLong(field) : undefined;
  const { ChronoField } = Joda;
  const offset = read(ChronoField.OFFSET_SECONDS);
  return {
    year: read(ChronoField.YEAR),
    month: read(ChronoField.MONTH_OF_YEAR),
    day: read(ChronoField.DAY_OF_MONTH),
    hour: read(ChronoField.HOUR_OF_DAY),
    minute: read(ChronoField.MINUTE_OF_HOUR),
    second: read(ChronoField.SECOND_OF_MINUTE),
    nano: read(ChronoField.NANO_OF_SECOND),
    offset: offset === undefined ? undefined : offset / 60,
  };
}

function millisecondsOf(value: TimeValue): number {
  return value.inner instanceof Joda.Instant ? value.inner.toEpochMilli() : timeOf(momentOfTemporal(value));
}

function unitOf({ type }: TimeValue): Joda.ChronoUnit {
  if (type === timeClasses.LocalDate) return Joda.ChronoUnit.DAYS;
  if (type === timeClasses.YearMonth) return Joda.ChronoUnit.MONTHS;
  return type === timeClasses.Year ? Joda.ChronoUnit.YEARS : Joda.ChronoUnit.SECONDS;
}

function moved(self: TimeValue<Joda.Temporal>, amount: number, groovy: Groovy): Value {
  return wrap(guarded(() => self.inner.plus(amount, unitOf(self)), groovy));
}

for (const [name, type] of Object.entries(timeClasses)) {
  implementStatics(type)({
    'now(ZoneId?)': (_, [zone], groovy) =>
      temporalAt(type, groovy.host.now(), zone ? (unwrap(zone) as Joda.ZoneId) : undefined),
  });
  addBehaviour<GroovyDate>(types.Date.behaviour, {
    methods: { [`to${name}()`]: ({ time }) => temporalAt(type, time) },
  });
  implement<TimeValue<Joda.Temporal>>(type)({
    'plus(long)': (self, [amount], groovy) => moved(self, Number(amount), groovy),
    'minus(long)': (self, [amount], groovy) => moved(self, -Number(amount), groovy),
    'next()': (self, _, groovy) => moved(self, 1, groovy),
    'previous()': (self, _, groovy) => moved(self, -1, groovy),
    'minus(Temporal)': (self, [other], groovy) =>
      BigInt(guarded(() => (unwrap(other) as Joda.Temporal).until(self.inner, unitOf(self)), groovy)),
    'rightShift(Temporal)': (self, [other], groovy) =>
      groovy.dispatch(
        signatureType(type === timeClasses.LocalDate ? 'Period' : 'java.time.Duration'),
        'between',
        [self, other],
      ),
    'toDate()': (self) => new GroovyDate(millisecondsOf(self)),
    'upto(Temporal, Closure)': (self, [end, closure], groovy) =>
      andThen(makeRange({ start: self, end, excludesStart: false, excludesEnd: false }, groovy), (range) =>
        nothing(groovy.dispatch(range, 'each', [closure])),
      ),
  });
}

implementStatics(zoneClass)({ 'systemDefault()': () => wrap(DEFAULT_ZONE) });
implementStatics(types.Date)({
  'from(Instant)': (type, [instant]) =>
    new GroovyDate((unwrap(instant) as Joda.Instant).toEpochMilli(), type),
  'valueOf(Temporal)': (type, [value]) =>
    value instanceof TimeValue ? new GroovyDate(millisecondsOf(value), type) : null,
});
