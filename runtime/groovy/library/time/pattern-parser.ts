import type { Groovy } from '../../model/groovy.ts';
import { type Moment, momentAt, timeOf } from './moment.ts';
import { type DatePattern, MONTHS, type PatternPart, WEEKDAYS } from './pattern.ts';

/** The fields that were read and where the reading ended; or, without fields, where it failed. */
export interface ParsedMoment {
  readonly moment: Moment | null;
  readonly index: number;
}

const FIELD_OF_LETTER = new Map<string, keyof Omit<Moment, 'zone'>>([
  ['y', 'year'],
  ['u', 'year'],
  ['Y', 'year'],
  ['M', 'month'],
  ['L', 'month'],
  ['d', 'day'],
  ['D', 'day'],
  ['H', 'hour'],
  ['k', 'hour'],
  ['K', 'hour'],
  ['h', 'hour'],
  ['m', 'minute'],
  ['s', 'second'],
  ['S', 'nano'],
]);
const OFFSET = /^(?:Z|(?:GMT|UTC)?([+-])(\d\d):?(\d\d)?|GMT|UTC)/;
/** SimpleDateFormat puts a year of two digits at most so many years ahead. */
const YEARS_AHEAD = 20;

export function parseMoment(
  { parts, dialect }: DatePattern,
  text: string,
  start: number,
  groovy: Groovy,
): ParsedMoment {
  const moment: Moment = {};
  const isLegacy = dialect === 'legacy';
  let index = start;
  let isAfternoon = false;
  groovy.spend(10 * parts.length + text.length);

  const word = (names: readonly string[], length: number): number => {
    const forms = isLegacy ? [Infinity, 3] : [length >= 4 ? Infinity : 3];
    const fold = (name: string): string => (isLegacy ? name.toLowerCase() : name);
    for (const form of forms) {
      const found = names.findIndex((name) => fold(text).startsWith(fold(name.slice(0, form)), index));
      if (found < 0) continue;
      index += names[found]?.slice(0, form).length ?? 0;
      return found;
    }
    return -1;
  };

  const number = ({ letter, text: { length } }: PatternPart, isFollowed: boolean): number | null => {
    const [least, most] = isLegacy
      ? [1, isFollowed ? length : 10]
      : [length, length === 1 && letter !== 'S' ? 10 : length];
    const digits = /^\d*/.exec(text.slice(index, index + most))?.[0] ?? '';
    if (digits.length < least) return null;
    index += digits.length;
    if (letter === 'S') return isLegacy ? Number(digits) * 1e6 : Number(digits.padEnd(9, '0'));
    if (letter === 'h' || letter === 'k')
      return Number(digits) === (letter === 'h' ? 12 : 24) ? 0 : Number(digits);
    if (FIELD_OF_LETTER.get(letter) !== 'year' || length > 2 || digits.length !== 2) return Number(digits);
    const latest = isLegacy ? momentAt(groovy.host.now()).year + YEARS_AHEAD : 2099;
    return latest - ((latest - Number(digits)) % 100);
  };

  const read = (part: PatternPart, next: PatternPart | undefined): boolean => {
    const { letter, text: written } = part;
    if (!letter) return text.startsWith(written, index) && (index += written.length) > 0;
    while (isLegacy && (text[index] === ' ' || text[index] === '\t')) index++;
    if (letter === 'E') return word(WEEKDAYS, written.length) >= 0;
    if (letter === 'a') {
      const half = word(['AM', 'PM'], 4);
      isAfternoon = half === 1;
      return half >= 0;
    }
    if ('ML'.includes(letter) && written.length > 2)
      return (moment.month = word(MONTHS, written.length) + 1) > 0;
    if ('zZXx'.includes(letter)) {
      const [found, sign, hours = 0, minutes = 0] = OFFSET.exec(text.slice(index)) ?? [];
      if (letter === 'z' && !found && /^[A-Z]{3}/.test(text.slice(index)))
        throw groovy.unsupported('reading the name of a time zone');
      moment.offset = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
      index += found?.length ?? 0;
      return found !== undefined;
    }
    const field = FIELD_OF_LETTER.get(letter);
    if (!field || letter === 'Y' || (isLegacy && letter === 'u'))
      throw groovy.unsupported(`reading a date with the pattern letter ${letter}`);
    const value = number(part, FIELD_OF_LETTER.has(next?.letter ?? '') && !/^MMM/.test(next?.text ?? ''));
    if (value !== null) moment[field] = value;
    return value !== null;
  };

  for (const [position, part] of parts.entries())
    if (!read(part, parts[position + 1])) return { moment: null, index };
  const has = (letters: string): boolean =>
    parts.some(({ letter }) => letter !== '' && letters.includes(letter));
  if (isAfternoon && has('hK')) moment.hour = (moment.hour ?? 0) + 12;
  // Without AM or PM, an hour on the clock face is no time of day to DateTimeFormatter.
  if (!isLegacy && has('hK') && !has('a')) delete moment.hour;
  return { moment, index };
}

/** Whether no field had to carry over. */
export function isInRange(moment: Moment): boolean {
  const normal = momentAt(timeOf(moment), moment.offset);
  return (['year', 'month', 'day', 'hour', 'minute', 'second', 'nano'] as const).every(
    (field) => (moment[field] ?? normal[field]) === normal[field],
  );
}
