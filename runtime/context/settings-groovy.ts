import {
  Closure,
  defineClass,
  GroovyMap,
  GroovyObject,
  isText,
  type Groovy,
  type GroovyClass,
  type SourceFile,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Setting } from './settings.ts';

/** A place in the tree of settings, such as `grails.gorm`. */
class ConfigNode extends GroovyObject {
  readonly type: GroovyClass = configNodeClass;

  constructor(
    private readonly settings: Setting[],
    private readonly prefix: string,
  ) {
    super();
  }

  child(name: string): ConfigNode {
    return new ConfigNode(this.settings, `${this.prefix}${name}.`);
  }

  get(name: string): Value {
    const keys = [this.prefix + name, name];
    return this.settings.findLast(({ key }) => keys.includes(key))?.value ?? this.child(name);
  }

  *set(name: string, value: Value, groovy: Groovy): Task<Value> {
    if (value instanceof GroovyMap && value.size > 0) {
      for (const entry of value.entries()) {
        yield* this.child(name).set(yield* groovy.text(entry.key), entry.value, groovy);
      }
    } else {
      const plain = isText(value) ? yield* groovy.text(value) : value;
      this.settings.push({ key: this.prefix + name, value: plain, at: groovy.position });
    }
    return null;
  }
}

const configNodeClass: GroovyClass = defineClass<ConfigNode>({
  name: 'groovy.util.ConfigSlurper',
  propertyMissing: (node, name) => node.get(name),
  setPropertyMissing: (node, name, value, groovy) => node.set(name, value, groovy),
  methodMissing(node, name, [argument, ...rest], groovy) {
    if (argument === undefined || rest.length > 0) return undefined;
    if (argument instanceof Closure) return groovy.callWithDelegate(argument, node.child(name));
    return node.set(name, argument, groovy);
  },
});

/** Runs `application.groovy`, in which assignments and nested blocks make settings. */
export function* readGroovySettings(file: SourceFile, groovy: Groovy): Task<Setting[]> {
  const settings: Setting[] = [];
  yield* groovy.runScript(file, { delegate: new ConfigNode(settings, '') });
  return settings;
}
