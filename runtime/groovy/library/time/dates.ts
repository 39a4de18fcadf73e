import type { Closure } from '../../model/closure.ts';
import { GroovyDate } from '../../model/date.ts';
import { addBehaviour } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { hashOfPrimitive } from '../../model/key-table.ts';
import type { Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { DEFAULT_LOCALE } from '../text/locale.ts';
import { CalendarClock, setFields } from './calendar-fields.ts';
import { Calendar } from './calendar.ts';
import { DateFormat } from './date-format.ts';
import { DAY, momentAt, timeOf, weekdayOf } from './moment.ts';
import type { TimeZone } from './zones.ts';

/** Counts midnights, as Groovy's `date - date` does. */
export function daysBetween(earlier: number, later: number): number {
  return Math.floor(later / DAY) - Math.floor(earlier / DAY);
}

function format({ time }: GroovyDate, pattern: string, groovy: Groovy, zone?: TimeZone): string {
  return new DateFormat(pattern, groovy, DEFAULT_LOCALE, zone).format(time);
}

function shifted({ time, type }: GroovyDate, days: number): GroovyDate {
  return new GroovyDate(time + days * DAY, type);
}

function changing(self: GroovyDate, change: (clock: CalendarClock) => unknown): GroovyDate {
  const clock = new CalendarClock(self.time);
  change(clock);
  self.time = clock.time;
  return self;
}

function* eachDay(
  self: GroovyDate,
  end: GroovyDate,
  step: number,
  closure: Closure,
  groovy: Groovy,
): Task<null> {
  for (let day = self; step * (end.time - day.time) >= 0; day = shifted(day, step))
    yield* groovy.call(closure, [day]);
  return null;
}

implementStatics(
  types.Date,
  types.Timestamp,
  types.SqlDate,
)({
  'new(long)': (type, [time]) => new GroovyDate(Number(time), type),
});

implementStatics(types.Date)({
  'new()': (_, __, groovy) => new GroovyDate(groovy.host.now()),
  'new(int, int, int, int?, int?, int?)': (_, [year, month, day, hour, minute, second]) =>
    new GroovyDate(timeOf({ year: year + 1900, month: month + 1, day, hour, minute, second })),
  'parse(String, String, TimeZone?)': (_, [pattern, text, zone], groovy) =>
    new DateFormat(pattern, groovy, DEFAULT_LOCALE, zone).parse(text, groovy),
});

implementStatics(
  types.Timestamp,
  types.SqlDate,
)({
  'valueOf(String)': (type, [text], groovy) => {
    const isTimestamp = type === types.Timestamp;
    const { date } = new DateFormat(isTimestamp ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd', groovy).tryParse(
      text,
      0,
      groovy,
    );
    if (date)
      return new GroovyDate(date.time + Math.floor(1000 * Number(/\.\d+$/.exec(text)?.[0] ?? 0)), type);
    throw groovy.error(
      types.IllegalArgumentException,
      isTimestamp ? 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]' : null,
    );
  },
});

implement<GroovyDate>(types.Date)({
  'getTime()': ({ time }) => BigInt(time),
  'setTime(long)': (self, [time]) => nothing((self.time = Number(time))),
  'toString()': (self, _, groovy) => format(self, 'EEE MMM dd HH:mm:ss z yyyy', groovy),
  'before(Date)': ({ time }, [other]) => time < other.time,
  'after(Date)': ({ time }, [other]) => time > other.time,
  'compareTo(Date)': ({ time }, [other]) => Math.sign(time - other.time),
  'equals(Object)': ({ time }, [other]) => other instanceof GroovyDate && other.time === time,
  'hashCode()': ({ time }) => hashOfPrimitive(BigInt(time)),
  'clone()': (self) => shifted(self, 0),
  'getYear()': ({ time }) => momentAt(time).year - 1900,
  'setYear(int)': (self, [year], groovy) =>
    nothing(changing(self, (clock) => clock.set(1, year + 1900, groovy))),
  'getDay()': ({ time }) => weekdayOf(momentAt(time)),
  'getTimezoneOffset()': () => 0,
  'plus(int)': (self, [days]) => shifted(self, days),
  'minus(int)': (self, [days]) => shifted(self, -days),
  'minus(Date)': ({ time }, [other]) => daysBetween(other.time, time),
  'next()': (self) => shifted(self, 1),
  'previous()': (self) => shifted(self, -1),
  'upto(Date, Closure)': (self, [end, closure], groovy) => eachDay(self, end, 1, closure, groovy),
  'downto(Date, Closure)': (self, [end, closure], groovy) => eachDay(self, end, -1, closure, groovy),
  'format(String, TimeZone?)': (self, [pattern, zone], groovy) => format(self, pattern, groovy, zone),
  'getDateString()': (self, _, groovy) => format(self, 'M/d/yy', groovy),
  'getTimeString()': (self, _, groovy) => format(self, 'h:mm:ss a', groovy),
  'getDateTimeString()': (self, _, groovy) => format(self, 'M/d/yy, h:mm:ss a', groovy),
  'clearTime()': (self) => changing(self, (clock) => clock.clearTime()),
  'getAt(int)': ({ time }, [id], groovy) => new CalendarClock(time).get(id, groovy),
  'putAt(int, int)': (self, [id, value], groovy) =>
    nothing(changing(self, (clock) => clock.set(id, value, groovy))),
  'set(Map)': (self, [fields], groovy) =>
    nothing(changing(self, (clock) => setFields(clock, fields, groovy))),
  'copyWith|updated(Map)': (self, [fields], groovy) =>
    changing(shifted(self, 0), (clock) => setFields(clock, fields, groovy)),
  'toCalendar()': ({ time }) => new Calendar(new CalendarClock(time)),
  'toTimestamp()': ({ time }) => new GroovyDate(time, types.Timestamp),
});

for (const [name, id] of Object.entries({ Month: 2, Date: 5, Hours: 11, Minutes: 12, Seconds: 13 })) {
  addBehaviour<GroovyDate>(types.Date.behaviour, {
    methods: {
      [`get${name}()`]: ({ time }, _, groovy) => new CalendarClock(time).get(id, groovy),
      [`set${name}(int)`]: (self, [value], groovy) =>
        nothing(changing(self, (clock) => clock.set(id, Number(value), groovy))),
    },
  });
}

implement<GroovyDate>(types.Timestamp)({
  'toString()': (self, _, groovy) => format(self, 'yyyy-MM-dd HH:mm:ss.SSS', groovy).replace(/0{1,2}$/, ''),
  'equals(Object)': ({ time }, [other]) =>
    other instanceof GroovyDate && other.type === types.Timestamp && other.time === time,
  'getNanos()': ({ time }) => momentAt(time).nano,
});

implement<GroovyDate>(types.SqlDate)({
  'toString()': (self, _, groovy) => format(self, 'yyyy-MM-dd', groovy),
});
