import { GroovyDate } from '../../model/date.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { doubleValue, isNumber } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { DEFAULT_LOCALE, type Locale } from '../text/locale.ts';
import { timeOf } from './moment.ts';
import { isInRange, parseMoment } from './pattern-parser.ts';
import { DatePattern } from './pattern.ts';
import { timeOfLocal } from './zone-rules.ts';
import { UTC } from './zones.ts';

const dateFormatClass = libraryClass('java.text.DateFormat', { isAbstract: true });
const simpleDateFormatClass = libraryClass('java.text.SimpleDateFormat', { superclass: dateFormatClass });

export class DateFormat extends GroovyObject {
  readonly type = simpleDateFormatClass;
  isLenient = true;
  pattern: DatePattern;

  constructor(
    pattern: string,
    private readonly groovy: Groovy,
    readonly locale = DEFAULT_LOCALE,
    public zone = UTC,
  ) {
    super();
    this.pattern = new DatePattern(pattern, 'legacy', locale, groovy);
  }

  format(time: number): string {
    const moment = { ...this.zone.momentAt(time), zone: this.zone.namedAt(time, this.groovy) };
    return this.pattern.format(moment, (field) => {
      throw new Error(`A Date has no ${field}.`);
    });
  }

  /** Like Java's, it ignores any text after the date. */
  tryParse(text: string, start: number, groovy: Groovy): { date: GroovyDate | null; index: number } {
    const { moment, index } = parseMoment(this.pattern, text, start, groovy);
    if (!moment || (!this.isLenient && !isInRange(moment))) return { date: null, index };
    const time = moment.offset === undefined ? timeOfLocal(this.zone.rules, moment) : timeOf(moment);
    return { date: new GroovyDate(time), index };
  }

  parse(text: string, groovy: Groovy): GroovyDate {
    const { date } = this.tryParse(text, 0, groovy);
    if (!date) throw groovy.error(types.ParseException, `Unparseable date: "${text}"`);
    return date;
  }
}

// By style: FULL, LONG, MEDIUM and SHORT.
const DATE_STYLES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const TIME_STYLES = [null, 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];
const MEDIUM = 2;
const SHORT = 3;

function styled(
  date: number | null,
  time: number | null,
  locale: Locale | undefined,
  groovy: Groovy,
): DateFormat {
  const parts = [
    ...(date === null ? [] : [DATE_STYLES[date]]),
    ...(time === null ? [] : [TIME_STYLES[time]]),
  ];
  const isAmerican = !locale || ['en', 'en-US'].includes(locale.tag);
  if (!isAmerican || parts.some((part) => !part))
    throw groovy.unsupported(`this style of date in the locale ${(locale ?? DEFAULT_LOCALE).tag}`);
  return new DateFormat(parts.join(time !== null && time < MEDIUM ? " 'at' " : ', '), groovy);
}

addConstants(dateFormatClass, { FULL: 0, LONG: 1, MEDIUM, SHORT, DEFAULT: MEDIUM });
implementStatics(dateFormatClass)({
  'getInstance()': (_, __, groovy) => styled(SHORT, SHORT, undefined, groovy),
  'getDateInstance(int?, Locale?)': (_, [style = MEDIUM, locale], groovy) =>
    styled(style, null, locale, groovy),
  'getTimeInstance(int?, Locale?)': (_, [style = MEDIUM, locale], groovy) =>
    styled(null, style, locale, groovy),
  'getDateTimeInstance(int?, int?, Locale?)': (_, [date = MEDIUM, time = MEDIUM, locale], groovy) =>
    styled(date, time, locale, groovy),
});

implementStatics(simpleDateFormatClass)({
  'new(String?, Locale?)': (_, [pattern = 'M/d/yy, h:mm a', locale], groovy) =>
    new DateFormat(pattern, groovy, locale),
});

implement<DateFormat>(dateFormatClass)({
  'format(Object)': (self, [value], groovy) => {
    if (value instanceof GroovyDate || isNumber(value))
      return self.format(value instanceof GroovyDate ? value.time : doubleValue(value));
    throw groovy.error(types.IllegalArgumentException, 'Cannot format given Object as a Date');
  },
  'parse(String)': (self, [text], groovy) => self.parse(text, groovy),
  'parse(String, ParsePosition)': (self, [text, position], groovy) => {
    const { date, index } = self.tryParse(text, position.index, groovy);
    position.moveTo(index, date !== null);
    return date;
  },
  'isLenient()': (self) => self.isLenient,
  'setLenient(boolean)': (self, [isLenient]) => nothing((self.isLenient = isLenient)),
  'getTimeZone()': (self) => self.zone,
  'setTimeZone(TimeZone)': (self, [zone]) => nothing((self.zone = zone)),
  'toPattern()': (self) => self.pattern.source,
  'applyPattern(String)': (self, [pattern], groovy) =>
    nothing((self.pattern = new DatePattern(pattern, 'legacy', self.locale, groovy))),
});
