import type { Groovy } from '../../model/groovy.ts';
import { types } from '../../model/types.ts';
import type { Locale } from '../text/locale.ts';
import { dayOfYear, type Moment, weekdayOf, weekOf } from './moment.ts';

/** A run of one pattern letter, or else literal text. */
export interface PatternPart {
  readonly letter: string;
  readonly text: string;
}

/** SimpleDateFormat and DateTimeFormatter share their letters, but for a few. */
export type Dialect = 'legacy' | 'modern';

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const SUPPORTED_LETTERS = 'yuYMLdDEwaHkKhmsSzZXxV';

export class DatePattern {
  readonly parts: readonly PatternPart[];

  constructor(
    readonly source: string,
    readonly dialect: Dialect,
    locale: Locale,
    groovy: Groovy,
  ) {
    groovy.spend(100 + 12 * source.length);
    this.parts = [...source.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|[^]/g)].map(
      ([text, letter = '', quoted]) => {
        if (text === "'") throw groovy.error(types.IllegalArgumentException, 'Unterminated quote');
        if (dialect === 'modern' && text === '[')
          throw groovy.unsupported('an optional section in a date pattern');
        if (letter) checkLetter(letter, dialect, groovy);
        const isWord = 'Ea'.includes(letter || '-') || ('ML'.includes(letter || '-') && text.length > 2);
        if (isWord && !['', 'en'].includes(locale.language))
          throw groovy.unsupported(`naming months and days in the locale ${locale.tag}`);
        return { letter, text: quoted === undefined ? text : quoted.replaceAll("''", "'") || "'" };
      },
    );
  }

  /** `lacking` is called for a field that the moment does not have. */
  format(moment: Moment, lacking: (field: string) => never): string {
    return this.parts
      .map((part) => (part.letter ? this.formatPart(part, moment, lacking) : part.text))
      .join('');
  }

  private formatPart(
    { letter, text: { length } }: PatternPart,
    moment: Moment,
    lacking: (field: string) => never,
  ): string {
    const padded = (value: number): string => String(value).padStart(length, '0');
    const named = (name = ''): string =>
      length === 5 && this.dialect === 'modern' ? name.charAt(0) : length >= 4 ? name : name.slice(0, 3);
    const year = (value: number): string => padded(length === 2 ? value % 100 : value);
    const date = (field: string): Moment => (moment.day === undefined ? lacking(field) : moment);
    const hour = (field: string): number => moment.hour ?? lacking(field);
    switch (letter) {
      case 'u':
        return this.dialect === 'legacy'
          ? padded(weekdayOf(moment) || 7)
          : year(moment.year ?? lacking('Year'));
      case 'y':
        return year(moment.year ?? lacking('YearOfEra'));
      case 'Y':
        return year(weekOf(date('DayOfWeek')).year);
      case 'w':
        return padded(weekOf(date('DayOfWeek')).week);
      case 'M':
      case 'L':
        return length > 2
          ? named(MONTHS[(moment.month ?? lacking('MonthOfYear')) - 1])
          : padded(moment.month ?? lacking('MonthOfYear'));
      case 'd':
        return padded(moment.day ?? lacking('DayOfMonth'));
      case 'D':
        return padded(dayOfYear(date('DayOfYear')));
      case 'E':
        return named(WEEKDAYS[weekdayOf(date('DayOfWeek'))]);
      case 'a':
        return hour('AmPmOfDay') < 12 ? 'AM' : 'PM';
      case 'H':
        return padded(hour('HourOfDay'));
      case 'k':
        return padded(hour('ClockHourOfDay') || 24);
      case 'K':
        return padded(hour('HourOfAmPm') % 12);
      case 'h':
        return padded(hour('ClockHourOfAmPm') % 12 || 12);
      case 'm':
        return padded(moment.minute ?? lacking('MinuteOfHour'));
      case 's':
        return padded(moment.second ?? lacking('SecondOfMinute'));
      case 'S': {
        const nano = moment.nano ?? lacking('NanoOfSecond');
        return this.dialect === 'legacy'
          ? padded(nano / 1e6)
          : String(nano).padStart(9, '0').slice(0, length);
      }
      case 'z':
        return (moment.zone ?? lacking('ZoneId')).name(length >= 4 ? 'long' : 'short');
      case 'V':
        return (moment.zone ?? lacking('ZoneId')).id;
      default:
        return formatOffset(moment.offset ?? lacking('OffsetSeconds'), letter, length);
    }
  }
}

function checkLetter(letter: string, dialect: Dialect, groovy: Groovy): void {
  const exists = (
    dialect === 'legacy' ? 'GyYMLwWDdFEuaHkKhmsSzZX' : 'GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZp'
  ).includes(letter);
  if (!exists)
    throw groovy.error(
      types.IllegalArgumentException,
      dialect === 'legacy' ? `Illegal pattern character '${letter}'` : `Unknown pattern letter: ${letter}`,
    );
  if (!SUPPORTED_LETTERS.includes(letter)) throw groovy.unsupported(`the letter ${letter} in a date pattern`);
}

export function formatOffset(offset: number, letter: string, length: number): string {
  if (offset === 0 && letter === 'X') return 'Z';
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  const start = `${offset < 0 ? '-' : '+'}${hours}`;
  if (letter === 'Z' || length === 2) return start + minutes;
  return length === 1 ? start : `${start}:${minutes}`;
}
