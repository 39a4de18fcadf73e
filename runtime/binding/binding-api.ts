import { attempt } from '../context/attempt.ts';
import {
  defineClass,
  GroovyClass,
  GroovyMap,
  isInstance,
  mapOf,
  types,
  type Extension,
  type Groovy,
  type Instance,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Entity } from '../orm/index.ts';
import { itemsOf, optionalText } from '../validation/index.ts';
import { DATA_BINDER, SourceView, WEB_DATA_BINDING } from './binding-classes.ts';
import { propertiesOf, SourceProvider } from './binding-source.ts';
import type { DataBinder } from './data-binder.ts';
import { explicitRules } from './include-list.ts';

/** Gives Groovy code its ways of asking for a binding: `bindData`, `properties =` and a domain's map constructor. */
export function addBindingApi(binder: DataBinder, entities: readonly Entity[]): void {
  const { groovy } = binder.context;
  groovy.extend(DATA_BINDER, { methods: { bindData: (_, args) => bindData(binder, args) } });
  groovy.extend(WEB_DATA_BINDING, propertiesApi(binder));
  for (const { type } of entities) {
    groovy.addInterface(type, WEB_DATA_BINDING);
    groovy.onMapConstructor(type, (instance, map) => bindConstructed(binder, instance, map));
  }
}

/** After the target and the source may come a map of `include` and `exclude` or a list to exclude, and a prefix. */
function* bindData(binder: DataBinder, [target = null, source = null, ...rest]: Value[]): Task<Value> {
  const { groovy } = binder.context;
  if (target instanceof GroovyClass) return yield* bindEach(binder, target, source, rest[0] ?? null);
  const [lists] = rest;
  const include = lists instanceof GroovyMap ? yield* names(lists.getText('include'), groovy) : null;
  const excluded = lists instanceof GroovyMap ? lists.getText('exclude') : itemsOf(lists) && lists;
  const exclude = yield* names(excluded, groovy);
  const prefix = yield* optionalText(
    rest.find((argument) => isInstance(argument, types.CharSequence)),
    groovy,
  );
  const rules = include || exclude ? explicitRules(include, exclude) : undefined;
  return yield* binder.bind(target, source, { via: 'bindData', rules, prefix });
}

/** `bindData(Book, books, request)` adds a new object to the collection for each one in the body. */
function* bindEach(binder: DataBinder, type: GroovyClass, collection: Value, request: Value): Task<null> {
  const { groovy } = binder.context;
  const sources = request instanceof SourceProvider ? yield* request.bindingSources() : null;
  if (!sources)
    throw groovy.unsupported('`bindData` into a collection, from anything but a JSON array of objects,');
  for (const source of sources) {
    const object = yield* groovy.construct(type);
    yield* binder.bind(object, new SourceView(source), { via: 'bindData' });
    yield* groovy.invoke(collection, 'add', [object]);
  }
  return null;
}

function* names(value: Value | undefined, groovy: Groovy): Task<string[] | null> {
  const items = isInstance(value ?? null, types.CharSequence) ? [value ?? null] : itemsOf(value);
  const texts: string[] = [];
  for (const item of items ?? []) texts.push(yield* groovy.text(item));
  return items && texts;
}

function* bindConstructed(binder: DataBinder, instance: Instance, map: GroovyMap): Task<void> {
  const { groovy, exceptions } = binder.context;
  yield* binder.bind(instance, map, { via: 'constructor' });
  for (const property of binder.entityOf(instance.type)?.properties ?? []) {
    const other = map.getText(property.name) ?? null;
    const inverse = property.kind === 'to-one' ? property.inverse : undefined;
    if (other === null || inverse?.kind !== 'to-one' || other instanceof GroovyMap) continue;
    yield* exceptions.quietly(attempt(groovy.setProperty(other, inverse.name, instance)));
  }
}

/** What `object.properties` gives. Assigning to `properties['a', 'b']` binds only those. */
class PropertiesMap extends GroovyMap {
  constructor(
    private readonly binder: DataBinder,
    private readonly object: Value,
  ) {
    super(PROPERTIES_MAP);
  }

  override *put(key: Value, value: Value, groovy: Groovy): Task<Value> {
    const include = (yield* names(key, groovy)) ?? [];
    const source =
      itemsOf(key) || value instanceof GroovyMap ? value : mapOf(include.map((name) => [name, value]));
    yield* this.binder.bind(this.object, source, { via: 'properties', rules: explicitRules(include, null) });
    return null;
  }

  override *get(key: Value, groovy: Groovy): Task<Value | undefined> {
    const wanted = (yield* names(key, groovy)) ?? [];
    const present = wanted.filter((name) => this.getText(name) !== undefined);
    return itemsOf(key)
      ? mapOf(present.map((name) => [name, this.getText(name) ?? null]))
      : this.getText(wanted[0] ?? '');
  }
}

const PROPERTIES_MAP: GroovyClass = defineClass({
  name: 'org.grails.web.databinding.DataBindingLazyMetaPropertyMap',
  extends: types.HashMap,
});

function propertiesApi(binder: DataBinder): Extension {
  return {
    methods: {
      'getProperties()': (self, _, groovy) => propertiesOf(self, groovy, new PropertiesMap(binder, self)),
      'setProperties(Object)': (self, [source = null]) => binder.bind(self, source, { via: 'properties' }),
    },
  };
}
