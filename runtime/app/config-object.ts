import type { Settings } from '../context/settings.ts';
import {
  defineClass,
  GroovyClass,
  GroovyMap,
  GroovyObject,
  isInstance,
  listOf,
  typed,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';

/** `grailsApplication.config`. */
export class ConfigObject extends GroovyObject {
  readonly type: GroovyClass = CONFIG;

  constructor(readonly settings: Settings) {
    super();
  }

  /** With no type it gives text. The second argument is a type, or else the default. */
  *property([key = null, second = null, third = null]: (Value | undefined)[], groovy: Groovy): Task<Value> {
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
    'get|getAt(String)': ({ settings }, [key]) => settings.value(key) ?? null,
  }),
  propertyMissing: ({ settings }, name) => settings.value(name) ?? null,
  setPropertyMissing(_, __, ___, groovy) {
    throw groovy.unsupported('changing a setting while the application runs');
  },
  unsupported: ['flatten', 'merge', 'navigate', 'toProperties', 'toFlatConfig', 'put'],
});
