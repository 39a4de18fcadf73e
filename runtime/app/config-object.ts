import { isFrameworkSetting, isHarmless } from '../context/settings-harmless.ts';
import type { Settings } from '../context/settings.ts';
import {
  defineClass,
  GroovyClass,
  GroovyMap,
  Facade,
  isInstance,
  listOf,
  typed,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';

/** The settings under a key, as a map. A key that it lacks gives an empty section, so `config.a.b.c` never fails. */
class Section extends GroovyMap {
  constructor(
    private readonly settings: Settings,
    private readonly prefix: string,
  ) {
    super(SECTION);
  }

  override get(name: Value): Value {
    const key = `${this.prefix}${String(name)}`;
    const value = this.settings.value(key);
    if (value !== undefined && !(value instanceof GroovyMap)) return value;
    const section = new Section(this.settings, `${key}.`);
    for (const entry of value?.entries() ?? []) section.putText(String(entry.key), entry.value);
    return section;
  }

  override put(name: Value, value: Value, groovy: Groovy): Value | undefined {
    const key = `${this.prefix}${String(name)}`;
    if (isFrameworkSetting(key) && !isHarmless(key))
      throw groovy.unsupported(`changing the setting \`${key}\` while running`);
    if (value instanceof GroovyMap) throw groovy.unsupported('assigning a map to a setting');
    const old = this.settings.value(key);
    this.settings.addAll([{ key, value, at: groovy.position }]);
    this.putText(String(name), value);
    return old;
  }
}

const SECTION: GroovyClass = defineClass({
  name: 'org.grails.config.NavigableMap',
  implements: [types.Map],
  methods: {
    'remove|clear|removeAll|retainAll(Object?)'(_, __, groovy) {
      throw groovy.unsupported('removing a setting');
    },
  },
});

/** `grailsApplication.config`. It is a facade, so that `config.name` is not taken for `getProperty('name')`. */
export class ConfigObject extends Facade {
  readonly type: GroovyClass = CONFIG;

  constructor(
    readonly settings: Settings,
    private readonly isTyped: boolean,
  ) {
    super();
  }

  override *target(): Task<Value> {
    return new Section(this.settings, '');
  }

  /** With no type it gives text. The second argument is a type, or else the default. */
  *property([key = null, second = null, third = null]: (Value | undefined)[], groovy: Groovy): Task<Value> {
    if (!this.isTyped && (second !== null || String(key).includes('.')))
      throw groovy.unsupported(
        '`config.getProperty` with a type, a default or a dotted key, which this version of Grails lacks,',
      );
    const [type, fallback] = second instanceof GroovyClass ? [second, third] : [types.String, second];
    const value = this.settings.value(String(key)) ?? null;
    if (value === null || (value instanceof GroovyMap && type === types.String)) return fallback;
    if (isInstance(value, type)) return value;
    if (type.boxed === types.Boolean) return this.settings.flag(String(key)) ?? fallback;
    const isList = type.isSubclassOf(types.Collection) && typeof value === 'string';
    return yield* groovy.coerce(isList ? listOf(value.split(/\s*,\s*/)) : value, type);
  }
}

export const CONFIG: GroovyClass = defineClass<ConfigObject>({
  name: 'grails.config.Config',
  methods: typed<ConfigObject>()({
    'getProperty(String, Object?, Object?)': (config, args, groovy) => config.property(args, groovy),
    *'getRequiredProperty(String, Class?)'(config, args, groovy) {
      const value = yield* config.property(args, groovy);
      if (value === null)
        throw groovy.error(types.IllegalStateException, `Value for key [${args[0]}] cannot be resolved`);
      return value;
    },
    'containsKey|containsProperty(String)': ({ settings }, [key]) => settings.value(key) !== undefined,
    'flatten|merge|navigate|toProperties|toFlatConfig|each|keySet|entrySet|size(Object?)'(_, __, groovy) {
      throw groovy.unsupported('working on all the settings at once');
    },
  }),
});
