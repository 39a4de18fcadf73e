import { GroovyDate } from '../../model/date.ts';
import { addConstants } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { DEFAULT_LOCALE } from '../text/locale.ts';
import { CALENDAR_FIELDS, CalendarClock, DAY_OF_MONTH, setFields } from './calendar-fields.ts';
import { DateFormat } from './date-format.ts';
import { daysBetween } from './dates.ts';
import { dayOfYear, daysInMonth } from './moment.ts';
import { MONTHS, WEEKDAYS } from './pattern.ts';
import { timeOfLocal } from './zone-rules.ts';
import type { TimeZone } from './zones.ts';

const calendarClass = libraryClass('java.util.Calendar', {
  isAbstract: true,
  interfaces: [types.Comparable, types.Cloneable],
});
const gregorianClass = libraryClass('java.util.GregorianCalendar', { superclass: calendarClass });

export class Calendar extends GroovyObject {
  readonly type = gregorianClass;

  constructor(public clock: CalendarClock) {
    super();
  }

  shifted(days: number, groovy: Groovy): Calendar {
    const clock = new CalendarClock(this.clock.time, this.clock.zone);
    clock.add(DAY_OF_MONTH.id, days, groovy);
    return new Calendar(clock);
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    Calendar: Calendar;
  }
}

for (const [name, { id }] of Object.entries(CALENDAR_FIELDS)) calendarClass.constants.set(name, id);
for (const [index, name] of MONTHS.entries()) calendarClass.constants.set(name.toUpperCase(), index);
for (const [index, name] of WEEKDAYS.entries()) calendarClass.constants.set(name.toUpperCase(), index + 1);
addConstants(calendarClass, { AM: 0, PM: 1 });

function now(_: GroovyClass, [zone]: [TimeZone | undefined], groovy: Groovy): Calendar {
  return new Calendar(new CalendarClock(groovy.host.now(), zone));
}

const DATE_AND_TIME = [1, 2, 5, 11, 12, 13];

function setInOrder({ clock }: Calendar, values: readonly (number | undefined)[], groovy: Groovy): null {
  for (const [index, id] of DATE_AND_TIME.entries())
    if (values[index] !== undefined) clock.set(id, values[index], groovy);
  return null;
}

function limit({ clock }: Calendar, id: number, isMaximum: boolean, groovy: Groovy): number {
  const moment = clock.zone.momentAt(clock.time);
  const limits = new Map([
    [2, [0, 11]],
    [5, [1, daysInMonth(moment)]],
    [6, [1, dayOfYear({ year: moment.year, month: 12, day: 31 })]],
    [7, [1, 7]],
    [11, [0, 23]],
    [12, [0, 59]],
    [13, [0, 59]],
    [14, [0, 999]],
  ]);
  const found = limits.get(id)?.[Number(isMaximum)];
  if (found === undefined) throw groovy.unsupported(`the limits of the Calendar field ${id}`);
  return found;
}

implementStatics(calendarClass)({ 'getInstance(TimeZone?)': now });
implementStatics(gregorianClass)({
  'new(TimeZone?)': now,
  'new(int, int, int, int?, int?, int?)': (_, values, groovy) => {
    const calendar = new Calendar(new CalendarClock(0));
    return setInOrder(calendar, values, groovy) ?? calendar;
  },
});

implement<Calendar>(calendarClass)({
  'get|getAt(int)': ({ clock }, [id], groovy) => clock.get(id, groovy),
  'set|putAt(int, int)': ({ clock }, [id, value], groovy) => nothing(clock.set(id, value, groovy)),
  'set(int, int, int, int?, int?, int?)': setInOrder,
  'set(Map)': ({ clock }, [fields], groovy) => nothing(setFields(clock, fields, groovy)),
  'copyWith|updated(Map)': (self, [fields], groovy) =>
    new Calendar(setFields(self.shifted(0, groovy).clock, fields, groovy)),
  'add(int, int)': ({ clock }, [id, amount], groovy) => nothing(clock.add(id, amount, groovy)),
  'getTime()': ({ clock }) => new GroovyDate(clock.time),
  'setTime(Date)': ({ clock }, [date]) => nothing((clock.time = date.time)),
  'getTimeInMillis()': ({ clock }) => BigInt(clock.time),
  'setTimeInMillis(long)': ({ clock }, [time]) => nothing((clock.time = Number(time))),
  'getTimeZone()': ({ clock }) => clock.zone,
  'setTimeZone(TimeZone)': (self, [zone]) => nothing((self.clock = new CalendarClock(self.clock.time, zone))),
  'getActualMaximum(int)': (self, [id], groovy) => limit(self, id, true, groovy),
  'getActualMinimum(int)': (self, [id], groovy) => limit(self, id, false, groovy),
  'getFirstDayOfWeek()': () => 1,
  'clear()': ({ clock }) => nothing((clock.time = timeOfLocal(clock.zone.rules, {}))),
  'clearTime()': (self) => andThen(self.clock.clearTime(), () => self),
  'clone()': (self, _, groovy) => self.shifted(0, groovy),
  'next()': (self, _, groovy) => self.shifted(1, groovy),
  'previous()': (self, _, groovy) => self.shifted(-1, groovy),
  'minus(Calendar)': ({ clock }, [other]) => daysBetween(other.clock.time, clock.time),
  'before(Object)': ({ clock }, [other]) => other instanceof Calendar && clock.time < other.clock.time,
  'after(Object)': ({ clock }, [other]) => other instanceof Calendar && clock.time > other.clock.time,
  'compareTo(Calendar)': ({ clock }, [other]) => Math.sign(clock.time - other.clock.time),
  'equals(Object)': ({ clock }, [other]) => other instanceof Calendar && clock.time === other.clock.time,
  'format(String)': ({ clock }, [pattern], groovy) =>
    new DateFormat(pattern, groovy, DEFAULT_LOCALE, clock.zone).format(clock.time),
  'toInstant()': ({ clock }, _, groovy) => groovy.dispatch(new GroovyDate(clock.time), 'toInstant'),
  'toString()': (_, __, groovy) => {
    throw groovy.unsupported('the text of a Calendar');
  },
});
