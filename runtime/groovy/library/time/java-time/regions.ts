import * as Joda from '@js-joda/core';
import { type LocalOffsets, offsetsOfLocal, regionRules, type ZoneRules } from '../zone-rules.ts';

// js-joda knows no regions until it is given a provider of their rules.

export class UnknownZone extends Error {}

function zoneOffset(minutes: number): Joda.ZoneOffset {
  return Joda.ZoneOffset.ofTotalSeconds(60 * minutes);
}

/** The part of `ZoneRules` that js-joda's own classes call. */
class JodaRules {
  constructor(private readonly rules: ZoneRules) {}

  isFixedOffset(): boolean {
    return false;
  }

  offset(time: Joda.Instant | Joda.LocalDateTime): Joda.ZoneOffset {
    if (time instanceof Joda.Instant) return this.offsetOfEpochMilli(time.toEpochMilli());
    const { before, valid } = this.around(time);
    return zoneOffset(valid[0] ?? before);
  }

  offsetOfEpochMilli(time: number): Joda.ZoneOffset {
    return zoneOffset(this.rules.offsetAt(time));
  }

  validOffsets(local: Joda.LocalDateTime): Joda.ZoneOffset[] {
    return this.around(local).valid.map(zoneOffset);
  }

  isValidOffset(local: Joda.LocalDateTime, offset: Joda.ZoneOffset): boolean {
    return this.validOffsets(local).some((valid) => valid.equals(offset));
  }

  transition(local: Joda.LocalDateTime): Joda.ZoneOffsetTransition | null {
    const { before, after, valid } = this.around(local);
    if (valid.length === 1) return null;
    return Joda.ZoneOffsetTransition.of(local.withNano(0), zoneOffset(before), zoneOffset(after));
  }

  private around(local: Joda.LocalDateTime): LocalOffsets {
    return offsetsOfLocal(this.rules, { second: local.toEpochSecond(Joda.ZoneOffset.UTC) });
  }
}

Object.assign(Joda.ZoneRulesProvider, {
  getRules(id: string): JodaRules {
    const rules = regionRules(id);
    if (!rules) throw new UnknownZone(id);
    return new JodaRules(rules);
  },
  getAvailableZoneIds: (): string[] => Intl.supportedValuesOf('timeZone'),
});
