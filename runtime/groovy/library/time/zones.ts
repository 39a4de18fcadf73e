import type { Groovy } from '../../model/groovy.ts';
import { libraryClass, signatureType } from '../../model/registry.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { MINUTE } from './moment.ts';
import { formatOffset } from './pattern.ts';

const timeZoneClass = libraryClass('java.util.TimeZone');

/** Only zones with a fixed offset: the rules of regions would weigh more than the whole interpreter. */
export class TimeZone extends GroovyObject {
  readonly type = timeZoneClass;

  constructor(
    readonly id: string,
    readonly offset: number,
  ) {
    super();
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    TimeZone: TimeZone;
  }
}

export const UTC = new TimeZone('UTC', 0);

function zoneNamed(id: string, groovy: Groovy): TimeZone {
  if (id === 'UTC' || id === 'GMT') return new TimeZone(id, 0);
  const [, sign, hours, minutes = 0] = /^GMT([+-])(\d\d?):?(\d\d)?$/.exec(id) ?? [];
  if (!sign) throw groovy.unsupported(`the time zone ${id}`);
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  return new TimeZone(`GMT${formatOffset(offset, 'x', 3)}`, offset);
}

implementStatics(timeZoneClass)({
  'getDefault()': () => UTC,
  'getTimeZone(String)': (_, [id], groovy) => zoneNamed(id, groovy),
});

implement<TimeZone>(timeZoneClass)({
  'getID()': (self) => self.id,
  'getRawOffset|getOffset(long?)': (self) => self.offset * MINUTE,
  'toZoneId()': (self, _, groovy) => groovy.dispatch(signatureType('ZoneId'), 'of', [self.id]),
});
