import {
  classOf,
  GroovyCollection,
  GroovyMap,
  intValue,
  isNumber,
  isText,
  mapOf,
  type Value,
} from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import { isFrameworkSetting, isHarmless } from './settings-harmless.ts';

export interface Setting {
  readonly key: string;
  readonly value: Value;
  readonly at: SourcePosition | null;
}

/** A run is always in the `test` environment. */
export const ENVIRONMENT = 'test';

const PLACEHOLDER = /\$\{([^${}:]+)(?::([^${}]*))?\}/g;

/** The application's settings, by flat dotted keys. It remembers which of them the framework has read. */
export class Settings {
  private readonly settings: Map<string, Setting> = new Map();
  private readonly read: Set<string> = new Set();

  /** Adds the settings of one file, which win over earlier ones. Its environment block wins over the rest of it. */
  addAll(settings: readonly Setting[]): void {
    const prefix = `environments.${ENVIRONMENT}.`;
    const general = settings.filter(({ key }) => !key.startsWith('environments.'));
    const specific = settings
      .filter(({ key }) => key.startsWith(prefix))
      .map((setting) => ({ ...setting, key: setting.key.slice(prefix.length) }));
    for (const setting of [...general, ...specific]) this.settings.set(setting.key, setting);
  }

  /** Gives a function that puts every setting back as it is now. */
  remember(): () => void {
    const remembered = [...this.settings];
    return () => {
      this.settings.clear();
      for (const [key, setting] of remembered) this.settings.set(key, setting);
    };
  }

  /** A key that has others under it gives a map of them. */
  value(key: string): Value | undefined {
    const setting = this.settings.get(key);
    if (setting) {
      this.read.add(key);
      return typeof setting.value === 'string' ? this.expand(setting.value, [key]) : setting.value;
    }
    const names = new Set(
      this.keysUnder(key).map((under) => under.slice(key.length + 1).replace(/\..*/, '')),
    );
    if (names.size === 0) return undefined;
    return mapOf([...names].map((name) => [name, this.value(`${key}.${name}`) ?? null]));
  }

  text(key: string): string | undefined {
    const value = this.value(key);
    if (value === undefined || value === null) return undefined;
    if (typeof value !== 'object' || isNumber(value)) return String(value);
    throw this.mistake(key, 'a single value');
  }

  flag(key: string): boolean | undefined {
    const text = this.text(key)?.toLowerCase();
    if (text === undefined) return undefined;
    if (['true', 'yes', 'on', '1'].includes(text)) return true;
    if (['false', 'no', 'off', '0'].includes(text)) return false;
    throw this.mistake(key, 'true or false');
  }

  integer(key: string): number | undefined {
    const value = this.value(key);
    if (value === undefined || value === null) return undefined;
    if (isNumber(value)) return intValue(value);
    if (typeof value === 'string' && /^-?\d+$/.test(value)) return Number(value);
    throw this.mistake(key, 'a whole number');
  }

  /** A single text is read as a list with commas. */
  texts(key: string): string[] | undefined {
    const value = this.value(key);
    if (value instanceof GroovyMap) throw this.mistake(key, 'a list');
    if (value === undefined || value === null) return undefined;
    const items = value instanceof GroovyCollection ? value.items : [value];
    const stray = items.find((item) => !isText(item));
    if (stray !== undefined) {
      const what = `${classOf(stray).simpleName} in the setting \`${key}\`, which takes a list of texts,`;
      throw Halt.unsupported(`a value of the type ${what}`, this.position(key));
    }
    return value instanceof GroovyCollection ? items.map(String) : String(value).split(/\s*,\s*/);
  }

  /** The whole keys that start with the prefix and a dot. Listing them does not count as reading them. */
  keysUnder(prefix: string): string[] {
    return [...this.settings.keys()].filter((key) => prefix === '' || key.startsWith(`${prefix}.`));
  }

  position(key: string): SourcePosition | null {
    return this.settings.get(key)?.at ?? this.settings.get(this.keysUnder(key)[0] ?? '')?.at ?? null;
  }

  /** For a setting of which only these values are built. */
  allowOnly(key: string, ...supported: string[]): void {
    const text = this.text(key);
    if (text === undefined || supported.some((value) => value.toLowerCase() === text.toLowerCase())) return;
    throw Halt.unsupported(`the setting \`${key}: ${text}\``, this.position(key));
  }

  /** Stops at a setting that would change what Grails does, and that nothing here has taken notice of. */
  refuseUnread(): void {
    for (const { key, at } of this.settings.values()) {
      if (this.read.has(key) || !isFrameworkSetting(key) || isHarmless(key)) continue;
      throw Halt.unsupported(`the setting \`${key}\``, at);
    }
  }

  /** Fills in `${key}` and `${key:fallback}`. There are no environment variables, and an unknown key stays. */
  expand(text: string, within: readonly string[] = []): string {
    return text.replace(PLACEHOLDER, (whole, key: string, fallback: string | undefined) => {
      if (within.includes(key))
        throw Halt.startup(`The setting \`${key}\` refers to itself.`, this.position(key));
      const value = this.settings.get(key)?.value;
      if (value === undefined || value === null) return fallback ?? whole;
      const expanded =
        typeof value === 'string' ? this.expand(value, [...within, key]) : (this.text(key) ?? '');
      if (expanded.length > 100_000)
        throw Halt.limit(`The setting \`${key}\` is too long.`, this.position(key));
      return expanded;
    });
  }

  private mistake(key: string, expected: string): Halt {
    return Halt.startup(`The setting \`${key}\` must be ${expected}.`, this.position(key));
  }
}
