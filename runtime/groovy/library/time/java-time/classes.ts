import * as Joda from '@js-joda/core';
import { addBehaviour } from '../../../model/define.ts';
import type { GroovyClass } from '../../../model/groovy-class.ts';
import type { EnumConstant } from '../../../model/instance.ts';
import { libraryClass, libraryInterface } from '../../../model/registry.ts';
import type { NativeFunction } from '../../../model/signature.ts';
import { capitalize } from '../../../model/text.ts';
import { types } from '../../../model/types.ts';
import { implement, libraryEnum } from '../../implement.ts';
import { MONTHS, WEEKDAYS } from '../pattern.ts';
import {
  bridgeClass,
  bridgeConstants,
  bridgeEnum,
  bridgeMethods,
  bridgeStatics,
  TimeValue,
  unwrap,
} from './bridge.ts';

export const accessorClass = libraryInterface('java.time.temporal.TemporalAccessor');
const temporalClass = libraryInterface('java.time.temporal.Temporal', [accessorClass]);
const amountClass = libraryInterface('java.time.temporal.TemporalAmount');
const adjusterClass = libraryClass('java.time.temporal.TemporalAdjuster');
const temporal = { interfaces: [temporalClass, types.Comparable, types.Serializable] };

const unitClass = bridgeEnum(
  'java.time.temporal.ChronoUnit',
  Joda.ChronoUnit,
  'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES'.split(' '),
);
const weekdayClass = bridgeEnum(
  'java.time.DayOfWeek',
  Joda.DayOfWeek,
  [...WEEKDAYS.slice(1), ...WEEKDAYS.slice(0, 1)].map((name) => name.toUpperCase()),
);
const monthClass = bridgeEnum(
  'java.time.Month',
  Joda.Month,
  MONTHS.map((name) => name.toUpperCase()),
);

export const zoneClass = bridgeClass('java.time.ZoneId', Joda.ZoneId);
const offsetClass = bridgeClass('java.time.ZoneOffset', Joda.ZoneOffset, { superclass: zoneClass });
export const timeClasses = {
  LocalDate: bridgeClass('java.time.LocalDate', Joda.LocalDate, temporal),
  LocalTime: bridgeClass('java.time.LocalTime', Joda.LocalTime, temporal),
  LocalDateTime: bridgeClass('java.time.LocalDateTime', Joda.LocalDateTime, temporal),
  ZonedDateTime: bridgeClass('java.time.ZonedDateTime', Joda.ZonedDateTime, temporal),
  OffsetDateTime: bridgeClass('java.time.OffsetDateTime', Joda.OffsetDateTime, temporal),
  Instant: bridgeClass('java.time.Instant', Joda.Instant, temporal),
  YearMonth: bridgeClass('java.time.YearMonth', Joda.YearMonth, temporal),
  Year: bridgeClass('java.time.Year', Joda.Year, temporal),
};
const durationClass = bridgeClass('java.time.Duration', Joda.Duration, {
  interfaces: [amountClass, types.Comparable],
});
const periodClass = bridgeClass('java.time.Period', Joda.Period, { interfaces: [amountClass] });
const { LocalDate, LocalTime, LocalDateTime, ZonedDateTime, OffsetDateTime, Instant, YearMonth, Year } =
  timeClasses;

function steps(units: string): string {
  return `${units
    .split(' ')
    .map((unit) => `plus${unit}|minus${unit}`)
    .join('|')}(long)`;
}

const DATE_PART = [
  steps('Days Weeks Months Years'),
  'getYear|getMonth|getMonthValue|getDayOfMonth|getDayOfWeek|getDayOfYear()',
  'withYear|withMonth|withDayOfMonth|withDayOfYear(int)',
];
const TIME_PART = [
  steps('Hours Minutes Seconds Nanos'),
  'getHour|getMinute|getSecond|getNano()',
  'withHour|withMinute|withSecond|withNano(int)',
  'truncatedTo(ChronoUnit)',
];
const ZONE_PART = ['getOffset|toInstant|toLocalDate|toLocalTime|toLocalDateTime()', 'toEpochSecond():long'];

for (const type of Object.values(timeClasses)) {
  const same = type.name;
  bridgeMethods(type, [
    `isAfter|isBefore|compareTo(${same})`,
    'plus|minus(long, ChronoUnit)',
    'plus|minus(TemporalAmount)',
    'until(Temporal, ChronoUnit):long',
    'with(TemporalAdjuster)',
    'with(DayOfWeek)',
    'with(TemporalAccessor)',
  ]);
  bridgeStatics(type, Reflect.get(Joda, type.simpleName), ['from(TemporalAccessor)']);
}

bridgeMethods(LocalDate, [
  ...DATE_PART,
  'isEqual|until(LocalDate)',
  'lengthOfMonth|lengthOfYear|isLeapYear()',
  'toEpochDay():long',
  'atStartOfDay(ZoneId?)',
  'atTime(int, int, int?, int?)',
  'atTime(LocalTime)',
]);
bridgeStatics(LocalDate, Joda.LocalDate, [
  'of(int, int, int)',
  'of(int, Month, int)',
  'ofEpochDay(long)',
  'ofYearDay(int, int)',
  'ofInstant(Instant, ZoneId)',
]);
bridgeMethods(LocalTime, [...TIME_PART, 'toSecondOfDay()', 'atDate(LocalDate)']);
bridgeStatics(LocalTime, Joda.LocalTime, ['of(int, int, int?, int?)', 'ofSecondOfDay(long)']);
bridgeConstants(LocalTime, Joda.LocalTime, ['MIN', 'MAX', 'NOON', 'MIDNIGHT']);
bridgeMethods(LocalDateTime, [
  ...DATE_PART,
  ...TIME_PART,
  'isEqual(LocalDateTime)',
  'toLocalDate|toLocalTime()',
  'atZone(ZoneId)',
  'atOffset|toInstant(ZoneOffset)',
  'toEpochSecond(ZoneOffset):long',
]);
bridgeStatics(LocalDateTime, Joda.LocalDateTime, [
  'of(int, int, int, int, int, int?, int?)',
  'of(int, Month, int, int, int, int?, int?)',
  'of(LocalDate, LocalTime)',
  'ofInstant(Instant, ZoneId)',
]);
bridgeMethods(ZonedDateTime, [
  ...DATE_PART,
  ...TIME_PART,
  ...ZONE_PART,
  'getZone|toOffsetDateTime()',
  'withZoneSameInstant|withZoneSameLocal(ZoneId)',
]);
bridgeStatics(ZonedDateTime, Joda.ZonedDateTime, [
  'of(LocalDateTime, ZoneId)',
  'of(int, int, int, int, int, int, int, ZoneId)',
  'ofInstant(Instant, ZoneId)',
]);
bridgeMethods(OffsetDateTime, [
  ...DATE_PART,
  ...TIME_PART,
  ...ZONE_PART,
  'toZonedDateTime()',
  'withOffsetSameInstant(ZoneOffset)',
]);
bridgeStatics(OffsetDateTime, Joda.OffsetDateTime, [
  'of(LocalDateTime, ZoneOffset)',
  'of(int, int, int, int, int, int, int, ZoneOffset)',
  'ofInstant(Instant, ZoneId)',
]);
bridgeMethods(Instant, [
  steps('Seconds Millis Nanos'),
  'toEpochMilli|getEpochSecond():long',
  'getNano()',
  'atZone(ZoneId)',
  'atOffset(ZoneOffset)',
  'truncatedTo(ChronoUnit)',
]);
bridgeStatics(Instant, Joda.Instant, ['ofEpochMilli|ofEpochSecond(long)']);
bridgeConstants(Instant, Joda.Instant, ['EPOCH']);
bridgeMethods(YearMonth, [
  steps('Months Years'),
  'getYear|getMonth|getMonthValue|lengthOfMonth|atEndOfMonth|isLeapYear()',
  'atDay(int)',
]);
bridgeStatics(YearMonth, Joda.YearMonth, ['of(int, int)', 'of(int, Month)']);
bridgeMethods(Year, [steps('Years'), 'getValue|isLeap|length()']);
bridgeStatics(Year, Joda.Year, ['of(int)', 'isLeap(long)']);

bridgeMethods(durationClass, [
  steps('Days Hours Minutes Seconds Millis'),
  'toDays|toHours|toMinutes|getSeconds|toMillis|toNanos():long',
  'isZero|isNegative|abs|negated|getNano()',
  'plus|minus|compareTo(java.time.Duration)',
  'multipliedBy|dividedBy(long)',
]);
bridgeStatics(durationClass, Joda.Duration, [
  'ofDays|ofHours|ofMinutes|ofSeconds|ofMillis|ofNanos(long)',
  'of(long, ChronoUnit)',
  'between(Temporal, Temporal)',
  'parse(CharSequence)',
]);
bridgeConstants(durationClass, Joda.Duration, ['ZERO']);
bridgeMethods(periodClass, [
  steps('Days Months Years'),
  'getDays|getMonths|getYears|isZero|isNegative|negated|normalized()',
  'toTotalMonths():long',
  'plus|minus(Period)',
  'multipliedBy(int)',
]);
bridgeStatics(periodClass, Joda.Period, [
  'ofDays|ofWeeks|ofMonths|ofYears(int)',
  'of(int, int, int)',
  'between(LocalDate, LocalDate)',
  'parse(CharSequence)',
]);

bridgeMethods(unitClass, ['between(Temporal, Temporal):long', 'toString()']);
bridgeMethods(weekdayClass, ['getValue()', 'plus|minus(long)']);
bridgeStatics(weekdayClass, Joda.DayOfWeek, ['of(int)']);
bridgeMethods(monthClass, ['getValue|maxLength()', 'plus|minus(long)', 'length(boolean)']);
bridgeStatics(monthClass, Joda.Month, ['of(int)']);
bridgeMethods(zoneClass, ['getId()']);
bridgeClass('java.time.ZoneRegion', Joda.ZoneRegion, { superclass: zoneClass });
bridgeStatics(zoneClass, Joda.ZoneId, ['of(String)']);
bridgeMethods(offsetClass, ['getTotalSeconds()']);
bridgeStatics(offsetClass, Joda.ZoneOffset, ['of(String)', 'ofHours(int)', 'ofHoursMinutes(int, int)']);
bridgeConstants(offsetClass, Joda.ZoneOffset, ['UTC']);

const styleClass = libraryEnum('java.time.format.TextStyle', [
  'FULL',
  'FULL_STANDALONE',
  'SHORT',
  'SHORT_STANDALONE',
  'NARROW',
  'NARROW_STANDALONE',
]);
implement<EnumConstant>(
  weekdayClass,
  monthClass,
)({
  'getDisplayName(TextStyle, Locale)': ({ name }, [style, locale], groovy) => {
    if (locale.language !== 'en')
      throw groovy.unsupported(`naming months and days in the locale ${locale.tag}`);
    const width = styleClass.enumConstants.findIndex((constant) => constant === style) >> 1;
    return capitalize(name.toLowerCase()).slice(0, [Infinity, 3, 1][width]);
  },
});

const adjustersClass = libraryClass('java.time.temporal.TemporalAdjusters');
for (const name of [
  'firstDayOfMonth',
  'lastDayOfMonth',
  'firstDayOfNextMonth',
  'firstDayOfYear',
  'lastDayOfYear',
  'next',
  'nextOrSame',
  'previous',
  'previousOrSame',
  'firstInMonth',
  'lastInMonth',
] as const) {
  const adjuster: NativeFunction<GroovyClass> = (_, [weekday = null]) =>
    new TimeValue(adjusterClass, Joda.TemporalAdjusters[name](unwrap(weekday) as Joda.DayOfWeek));
  addBehaviour(adjustersClass.behaviour, {
    statics: { [`${name}(${name.includes('DayOf') ? '' : 'DayOfWeek'})`]: adjuster },
  });
}

implement<TimeValue<Joda.Duration>>(durationClass)({
  'toSeconds()': ({ inner }) => BigInt(inner.seconds()),
  'toHoursPart()': ({ inner }) => inner.toHours() % 24,
  'toMinutesPart()': ({ inner }) => inner.toMinutes() % 60,
  'toSecondsPart()': ({ inner }) => inner.seconds() % 60,
});
