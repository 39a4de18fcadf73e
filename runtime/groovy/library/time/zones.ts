import type { Groovy } from '../../model/groovy.ts';
import { libraryClass, signatureType } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import { hashOfText } from '../../model/text.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { MINUTE, type Moment, momentAt, timeOf } from './moment.ts';
import { formatOffset } from './pattern.ts';
import { fixedRules, regionRules, ZONE_STEPS, type ZoneRules } from './zone-rules.ts';

const timeZoneClass = libraryClass('java.util.TimeZone');

export class TimeZone extends GroovyObject {
  readonly type = timeZoneClass;

  constructor(
    readonly id: string,
    readonly rules: ZoneRules,
  ) {
    super();
  }

  momentAt(time: number): ReturnType<typeof momentAt> {
    return momentAt(time, this.rules.offsetAt(time));
  }

  /** What a date pattern needs to name the zone. */
  namedAt(time: number, groovy: Groovy): Moment['zone'] {
    if (this !== UTC) groovy.spend(ZONE_STEPS);
    const name = (style: 'short' | 'long'): string => {
      const found = this.rules.nameAt(time, style);
      if (!found) throw groovy.unsupported(`the ${style} name of the time zone ${this.id}`);
      return found;
    };
    return { id: this.id, name };
  }

  /** The offset without summer time, in the year of `time`. */
  standardOffset(time: number): number {
    const { year } = momentAt(time);
    return Math.min(...[1, 7].map((month) => this.rules.offsetAt(timeOf({ year, month }))));
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    TimeZone: TimeZone;
  }
}

export const UTC = new TimeZone('UTC', fixedRules(0, 'UTC', 'Coordinated Universal Time'));
const GMT = new TimeZone('GMT', fixedRules(0, 'GMT', 'Greenwich Mean Time'));

export function zoneNamed(id: string, groovy: Groovy): TimeZone {
  if (id === 'UTC' || id === 'Z') return UTC;
  const [, sign, hours, minutes = 0] = /^GMT([+-])(\d\d?):?(\d\d)?$/.exec(id) ?? [];
  if (sign) {
    const offset = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
    const name = `GMT${formatOffset(offset, 'x', 3)}`;
    return new TimeZone(name, fixedRules(offset, name));
  }
  if (id !== 'GMT' && !id.includes('/')) throw groovy.unsupported(`the time zone ${id}`);
  groovy.spend(ZONE_STEPS);
  const rules = regionRules(id);
  // Java answers GMT for a name that it does not know.
  return rules ? new TimeZone(id, rules) : GMT;
}

implementStatics(timeZoneClass)({
  'getDefault()': () => UTC,
  'getTimeZone(String)': (_, [id], groovy) => zoneNamed(id, groovy),
  'getTimeZone(ZoneId)': (_, [zone], groovy) =>
    andThen(groovy.text(zone), (id) => zoneNamed(id.replace(/^(?=[+-])/, 'GMT'), groovy)),
});

implement<TimeZone>(timeZoneClass)({
  'getID()': (self) => self.id,
  'getRawOffset()': (self, _, groovy) => self.standardOffset(groovy.host.now()) * MINUTE,
  'getOffset(long)': ({ rules }, [time]) => rules.offsetAt(Number(time)) * MINUTE,
  'inDaylightTime(Date)': (self, [{ time }]) => self.rules.offsetAt(time) > self.standardOffset(time),
  'toZoneId()': (self, _, groovy) => groovy.dispatch(signatureType('ZoneId'), 'of', [self.id]),
  'equals(Object)': (self, [other]) => other instanceof TimeZone && other.id === self.id,
  'hashCode()': (self) => hashOfText(self.id),
});
