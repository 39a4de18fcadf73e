/** The fields of a date and a time. A LocalDate or a LocalTime has only some. */
export interface Moment {
  year?: number;
  /** From 1. */
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nano?: number;
  /** Minutes east of UTC. */
  offset?: number;
  zone?: { readonly id: string; readonly name: (style: 'short' | 'long') => string };
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function momentAt(time: number, offset = 0): Required<Omit<Moment, 'zone'>> {
  const date = new Date(time + offset * MINUTE);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    nano: date.getUTCMilliseconds() * 1e6,
    offset,
  };
}

/** A field that is out of range carries over, so the 32nd of January is in February. */
export function timeOf({
  year = 1970,
  month = 1,
  day = 1,
  hour = 0,
  minute = 0,
  second = 0,
  nano = 0,
  offset = 0,
}: Moment): number {
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  return midnight + hour * HOUR + (minute - offset) * MINUTE + second * 1000 + Math.floor(nano / 1e6);
}

/** Sunday is 0. */
export function weekdayOf({ year, month, day }: Moment): number {
  return new Date(timeOf({ year, month, day })).getUTCDay();
}

export function dayOfYear({ year, month, day }: Moment): number {
  return (timeOf({ year, month, day }) - timeOf({ year })) / DAY + 1;
}

export function daysInMonth({ year, month = 1 }: Moment): number {
  return momentAt(timeOf({ year, month: month + 1, day: 0 })).day;
}

/** As in the United States: weeks start on Sunday, and the first holds the 1st of January. */
export function weekOf(moment: Moment): { year: number; week: number } {
  const { year, month, day = 1 } = moment;
  const saturday = momentAt(timeOf({ year, month, day: day + 6 - weekdayOf(moment) }));
  return { year: saturday.year, week: Math.ceil(dayOfYear(saturday) / 7) };
}

/** The 31st of January and a month is the last day of February. */
export function addMonths(time: number, months: number, offset = 0): number {
  const moment = momentAt(time, offset);
  const moved = { ...moment, month: moment.month + months };
  return timeOf({ ...moved, day: Math.min(moment.day, daysInMonth(moved)) });
}
