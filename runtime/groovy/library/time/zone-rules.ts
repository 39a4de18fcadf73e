import { DAY, MINUTE, type Moment, timeOf } from './moment.ts';

/** How a zone's clocks stand at any time. Offsets are in minutes east of UTC. */
export interface ZoneRules {
  offsetAt(time: number): number;
  /** As in `CEST` and `Central European Summer Time`, or `undefined` if it is not known. */
  nameAt(time: number, style: 'short' | 'long'): string | undefined;
}

export function fixedRules(offset: number, short: string, long = short): ZoneRules {
  return { offsetAt: () => offset, nameAt: (_, style) => (style === 'short' ? short : long) };
}

/** What it costs to ask the rules of a region. */
export const ZONE_STEPS = 300;

/** Each knows the abbreviations of its own part of the world only. */
const NAMING_LOCALES = ['en-US', 'en-GB', 'en-IN', 'en-AU', 'en-CA', 'en-ZA', 'en-SG'];
const LAST_TIME = 8.64e15;

/** The rules come from the engine's `Intl`, since a copy of them would outweigh the interpreter. */
class RegionRules implements ZoneRules {
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  constructor(private readonly timeZone: string) {}

  offsetAt(time: number): number {
    const written = this.describe(time, 'en-US', 'longOffset');
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(written) ?? [];
    return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  }

  nameAt(time: number, style: 'short' | 'long'): string | undefined {
    return NAMING_LOCALES.map((locale) => this.describe(time, locale, style)).find(
      (name) => !/\d/.test(name),
    );
  }

  private describe(time: number, locale: string, timeZoneName: 'short' | 'long' | 'longOffset'): string {
    const key = `${locale} ${timeZoneName}`;
    const format =
      this.formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: this.timeZone, timeZoneName });
    this.formats.set(key, format);
    const parts = format.formatToParts(Math.max(-LAST_TIME, Math.min(time || 0, LAST_TIME)));
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
  }
}

const regions = new Map<string, ZoneRules>();

/** The rules of a region such as `Europe/Paris`, or `undefined` if there is none of that name. */
export function regionRules(id: string): ZoneRules | undefined {
  if (regions.has(id)) return regions.get(id);
  if (!/^[A-Z][\w-]*(\/[A-Z][\w+-]*)+$/.test(id)) return undefined;
  try {
    // Intl ignores case, and Java does not.
    const { timeZone } = new Intl.DateTimeFormat('en-US', { timeZone: id }).resolvedOptions();
    if (timeZone !== id && timeZone.toLowerCase() === id.toLowerCase()) return undefined;
  } catch {
    return undefined;
  }
  regions.set(id, new RegionRules(id));
  return regions.get(id);
}

export interface LocalOffsets {
  /** The offsets a day earlier and a day later. */
  readonly before: number;
  readonly after: number;
  /** None for a time that the clocks skip, and two for one that they repeat. */
  readonly valid: readonly number[];
}

export function offsetsOfLocal(rules: ZoneRules, moment: Moment): LocalOffsets {
  const local = timeOf({ ...moment, offset: 0 });
  const [before, after] = [rules.offsetAt(local - DAY), rules.offsetAt(local + DAY)];
  const valid = [...new Set([before, after])].filter(
    (offset) => rules.offsetAt(local - offset * MINUTE) === offset,
  );
  return { before, after, valid };
}

/** As Calendar reads a wall clock: a repeated time is the later one, and a skipped time moves on. */
export function timeOfLocal(rules: ZoneRules, moment: Moment): number {
  const { before, valid } = offsetsOfLocal(rules, moment);
  return timeOf({ ...moment, offset: valid.at(-1) ?? before });
}
