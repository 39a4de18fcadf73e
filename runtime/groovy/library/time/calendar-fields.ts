import type { Groovy } from '../../model/groovy.ts';
import type { GroovyMap } from '../../model/map.ts';
import { intValue, isNumber } from '../../model/numbers.ts';
import { addMonths, DAY, dayOfYear, HOUR, MINUTE, momentAt, timeOf, weekdayOf, weekOf } from './moment.ts';
import { timeOfLocal, ZONE_STEPS } from './zone-rules.ts';
import { UTC } from './zones.ts';

/** A field of `java.util.Calendar`: how to read it, and how long one step of it is. */
interface CalendarField {
  readonly id: number;
  readonly get: (moment: ReturnType<typeof momentAt>) => number;
  /** In milliseconds, or in months for the fields that have no fixed length. */
  readonly step: number | { readonly months: number };
}

export const DAY_OF_MONTH: CalendarField = { id: 5, get: ({ day }) => day, step: DAY };

export const CALENDAR_FIELDS: Readonly<Record<string, CalendarField>> = {
  YEAR: { id: 1, get: ({ year }) => year, step: { months: 12 } },
  MONTH: { id: 2, get: ({ month }) => month - 1, step: { months: 1 } },
  WEEK_OF_YEAR: { id: 3, get: (moment) => weekOf(moment).week, step: 7 * DAY },
  WEEK_OF_MONTH: {
    id: 4,
    get: (moment) => Math.ceil((moment.day + weekdayOf({ ...moment, day: 1 })) / 7),
    step: 7 * DAY,
  },
  DAY_OF_MONTH,
  DATE: DAY_OF_MONTH,
  DAY_OF_YEAR: { id: 6, get: dayOfYear, step: DAY },
  DAY_OF_WEEK: { id: 7, get: (moment) => weekdayOf(moment) + 1, step: DAY },
  AM_PM: { id: 9, get: ({ hour }) => Number(hour >= 12), step: 12 * HOUR },
  HOUR: { id: 10, get: ({ hour }) => hour % 12, step: HOUR },
  HOUR_OF_DAY: { id: 11, get: ({ hour }) => hour, step: HOUR },
  MINUTE: { id: 12, get: ({ minute }) => minute, step: MINUTE },
  SECOND: { id: 13, get: ({ second }) => second, step: 1000 },
  MILLISECOND: { id: 14, get: ({ nano }) => nano / 1e6, step: 1 },
};

function fieldWith(id: number, groovy: Groovy): CalendarField {
  const field = Object.values(CALENDAR_FIELDS).find((candidate) => candidate.id === id);
  if (!field) throw groovy.unsupported(`the Calendar field ${id}`);
  return field;
}

/** A point in time whose fields can be read and set. As in Java, what is set carries over only when it is read. */
export class CalendarClock {
  private moment: ReturnType<typeof momentAt>;

  constructor(
    time: number,
    readonly zone = UTC,
  ) {
    this.moment = zone.momentAt(time);
  }

  get time(): number {
    // The offset is kept while it fits, which tells the two passes of a repeated hour apart.
    const kept = timeOf(this.moment);
    const { rules } = this.zone;
    const time = rules.offsetAt(kept) === this.moment.offset ? kept : timeOfLocal(rules, this.moment);
    this.moment = this.zone.momentAt(time);
    return time;
  }

  set time(time: number) {
    this.moment = this.zone.momentAt(time);
  }

  get(id: number, groovy: Groovy): number {
    if (this.zone !== UTC) groovy.spend(ZONE_STEPS);
    return fieldWith(id, groovy).get(this.zone.momentAt(this.time));
  }

  set(id: number, value: number, groovy: Groovy): void {
    const direct = DIRECT_FIELDS.get(id);
    if (direct)
      this.moment[direct] = direct === 'month' ? value + 1 : direct === 'nano' ? value * 1e6 : value;
    else this.add(id, value - this.get(id, groovy), groovy);
  }

  add(id: number, amount: number, groovy: Groovy): void {
    if (this.zone !== UTC) groovy.spend(ZONE_STEPS);
    const { step } = fieldWith(id, groovy);
    const { time } = this;
    const { offset } = this.moment;
    const moved =
      typeof step === 'number' ? time + amount * step : addMonths(time, amount * step.months, offset);
    // Hours pass as they do, while days and months keep the time on the wall clock.
    if (typeof step === 'number' && step < DAY) this.time = moved;
    else this.moment = momentAt(moved, offset);
  }

  clearTime(): void {
    this.moment = { ...this.moment, hour: 0, minute: 0, second: 0, nano: 0 };
  }
}

const DIRECT_FIELDS = new Map<number, keyof ReturnType<typeof momentAt>>([
  [1, 'year'],
  [2, 'month'],
  [5, 'day'],
  [11, 'hour'],
  [12, 'minute'],
  [13, 'second'],
  [14, 'nano'],
]);

const KEYS = new Map(
  Object.entries({
    year: 1,
    month: 2,
    date: 5,
    dayOfMonth: 5,
    hourOfDay: 11,
    minute: 12,
    second: 13,
    millisecond: 14,
  }),
);

/** For `set(year: 2020)`, whose keys are names or the fields' numbers. */
export function setFields(clock: CalendarClock, fields: GroovyMap, groovy: Groovy): CalendarClock {
  for (const { key, value } of fields.entries()) {
    const id = typeof key === 'number' ? key : KEYS.get(String(key));
    if (id !== undefined && isNumber(value)) clock.set(id, intValue(value), groovy);
  }
  return clock;
}
