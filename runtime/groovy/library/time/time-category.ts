import { BigDecimal } from '../../model/big-decimal.ts';
import { GroovyDate } from '../../model/date.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { addMonths, DAY, HOUR, MINUTE } from './moment.ts';

const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'millis'] as const;
type Unit = (typeof UNITS)[number];
type Amounts = Partial<Record<Unit, number>>;

const baseClass = libraryClass('groovy.time.BaseDuration', {
  isAbstract: true,
  interfaces: [types.Comparable],
});
const dayDurationClass = libraryClass('groovy.time.Duration', { superclass: baseClass });
const timeDurationClass = libraryClass('groovy.time.TimeDuration', { superclass: dayDurationClass });
const datumDurationClass = libraryClass('groovy.time.DatumDependentDuration', { superclass: baseClass });
const fromClass = libraryClass('groovy.time.BaseDuration$From');

class Span extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    readonly amounts: Amounts,
  ) {
    super();
  }

  addTo(time: number, sign = 1): number {
    const { years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0, millis = 0 } = this.amounts;
    const moved = addMonths(addMonths(time, sign * 12 * years), sign * months);
    return moved + sign * (days * DAY + hours * HOUR + minutes * MINUTE + seconds * 1000 + millis);
  }

  /** A span of whole days gives a midnight. */
  fromNow(sign: number, groovy: Groovy): GroovyDate {
    const time = this.addTo(groovy.host.now(), sign);
    return this.type === timeDurationClass
      ? new GroovyDate(time)
      : new GroovyDate(Math.floor(time / DAY) * DAY);
  }

  combine(other: Span, sign: number): Span {
    const type = [datumDurationClass, timeDurationClass].find(
      (kind) => this.type === kind || other.type === kind,
    );
    const amounts = UNITS.map((unit) => [
      unit,
      (this.amounts[unit] ?? 0) + sign * (other.amounts[unit] ?? 0),
    ]);
    return new Span(type ?? dayDurationClass, Object.fromEntries(amounts));
  }

  length(groovy: Groovy): number {
    return this.addTo(groovy.host.now()) - groovy.host.now();
  }

  override toString(): string {
    const { seconds = 0, millis = 0 } = this.amounts;
    const parts = UNITS.slice(0, -2).flatMap((unit) =>
      this.amounts[unit] ? `${this.amounts[unit]} ${unit}` : [],
    );
    if (seconds !== 0 || millis !== 0)
      parts.push(`${new BigDecimal(BigInt(seconds * 1000 + millis), 3).toPlainString()} seconds`);
    return parts.join(', ') || '0';
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    BaseDuration: Span;
  }
}

function difference(later: GroovyDate, earlier: GroovyDate): Span {
  const total = later.time - earlier.time;
  const part = (length: number, larger: number): number => Math.trunc((total % larger) / length) + 0;
  return new Span(timeDurationClass, {
    days: part(DAY, Infinity),
    hours: part(HOUR, DAY),
    minutes: part(MINUTE, HOUR),
    seconds: part(1000, MINUTE),
    millis: part(1, 1000),
  });
}

const categoryClass = libraryClass('groovy.time.TimeCategory');
implementStatics(categoryClass)({
  'plus(Date, BaseDuration)': (_, [date, span]) => new GroovyDate(span.addTo(date.time)),
  'minus(Date, BaseDuration)': (_, [date, span]) => new GroovyDate(span.addTo(date.time, -1)),
  'minus(Date, Date)': (_, [later, earlier]) => difference(later, earlier),
});

const MAKERS: Record<string, (count: number) => Span> = {
  Year: (years) => new Span(datumDurationClass, { years }),
  Month: (months) => new Span(datumDurationClass, { months }),
  Week: (weeks) => new Span(dayDurationClass, { days: 7 * weeks }),
  Day: (days) => new Span(dayDurationClass, { days }),
  Hour: (hours) => new Span(timeDurationClass, { hours }),
  Minute: (minutes) => new Span(timeDurationClass, { minutes }),
  Second: (seconds) => new Span(timeDurationClass, { seconds }),
  Millisecond: (millis) => new Span(timeDurationClass, { millis }),
};
for (const [name, make] of Object.entries(MAKERS)) {
  addBehaviour(categoryClass.behaviour, {
    statics: { [`get${name}|get${name}s(Integer)`]: (_, [count]) => make(Number(count)) },
  });
}
for (const unit of UNITS) {
  addBehaviour<Span>(baseClass.behaviour, {
    methods: { [`get${capitalize(unit)}()`]: ({ amounts }) => (amounts[unit] ?? 0) | 0 },
  });
}

implement<Span>(baseClass)({
  'plus(BaseDuration)': (self, [other]) => self.combine(other, 1),
  'minus(BaseDuration)': (self, [other]) => self.combine(other, -1),
  'plus(Date)': (self, [date]) => new GroovyDate(self.addTo(date.time)),
  'getAgo()': (self, _, groovy) => self.fromNow(-1, groovy),
  'getFrom()': (self) => new From(self),
  'toMilliseconds()': (self, _, groovy) => BigInt(self.length(groovy)),
  'compareTo(BaseDuration)': (self, [other], groovy) => Math.sign(self.length(groovy) - other.length(groovy)),
  'toString()': (self) => self.toString(),
});

/** What `3.days.from` gives, on the way to `3.days.from.now`. */
class From extends GroovyObject {
  readonly type = fromClass;

  constructor(readonly span: Span) {
    super();
  }
}

implement<From>(fromClass)({ 'getNow|getToday()': ({ span }, _, groovy) => span.fromNow(1, groovy) });

implementStatics(
  timeDurationClass,
  dayDurationClass,
)({
  'new(int, int, int, int)': (type, [hours, minutes, seconds, millis]) =>
    new Span(type, { hours, minutes, seconds, millis }),
  'new(int, int, int, int, int)': (type, [days, hours, minutes, seconds, millis]) =>
    new Span(type, { days, hours, minutes, seconds, millis }),
});
