import {
  Closure,
  GroovyClass,
  GroovyCollection,
  GroovyMap,
  types,
  type Field,
  type Groovy,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';

/** What the static properties of a class and its superclasses say of it. */
export interface Conventions {
  readonly hasMany: Map<string, GroovyClass>;
  readonly hasOne: Map<string, GroovyClass>;
  /** Only the form with names, which also makes properties. */
  readonly belongsTo: Map<string, GroovyClass>;
  readonly owners: GroovyClass[];
  /** `null` and `'none'` make an association one-way. */
  readonly mappedBy: Map<string, string | null>;
  readonly embedded: Set<string>;
  readonly transients: Set<string>;
}

const UNSUPPORTED = ['fetchMode', 'mapWith'];

/** A class and the classes of the project above it, the highest first. */
export function sourceLineage(type: GroovyClass | null): GroovyClass[] {
  return type?.origin === 'source' ? [...sourceLineage(type.superclass), type] : [];
}

/** The value of a static property that the class declares itself. */
function* ownStatic(type: GroovyClass, name: string, groovy: Groovy): Task<Value> {
  const isDeclared = type.fields.some((field) => field.isStatic && field.name === name);
  return isDeclared ? ((yield* groovy.staticValue(type, name)) ?? null) : null;
}

export function* ownBlock(type: GroovyClass, name: string, groovy: Groovy): Task<Closure | null> {
  const block = yield* ownStatic(type, name, groovy);
  return block instanceof Closure ? block : null;
}

export function* readConventions(type: GroovyClass, groovy: Groovy): Task<Conventions> {
  const conventions: Conventions = {
    hasMany: new Map(),
    hasOne: new Map(),
    belongsTo: new Map(),
    owners: [],
    mappedBy: new Map(),
    embedded: new Set(),
    transients: new Set(),
  };
  for (const declaring of sourceLineage(type)) {
    for (const field of declaring.fields.filter(({ isStatic }) => isStatic)) {
      if (UNSUPPORTED.includes(field.name)) throw Halt.unsupported(`\`static ${field.name}\``, field.at);
      if (Object.hasOwn(conventions, field.name) && field.name !== 'owners') {
        note(conventions, field, yield* ownStatic(declaring, field.name, groovy));
      }
    }
  }
  return conventions;
}

function note(conventions: Conventions, field: Field, value: Value): void {
  const entries = value instanceof GroovyMap ? value.entries() : [];
  const items = value instanceof GroovyCollection ? value.items : [value];
  switch (field.name) {
    case 'embedded':
    case 'transients':
      for (const item of items) conventions[field.name].add(String(item));
      return;
    case 'mappedBy':
      for (const entry of entries)
        conventions.mappedBy.set(String(entry.key), entry.value === null ? null : String(entry.value));
      return;
    case 'hasMany':
    case 'hasOne':
    case 'belongsTo':
      for (const { key, value: target } of entries) {
        if (!(target instanceof GroovyClass))
          throw Halt.startup(`${field.name} needs a class for [${String(key)}].`, field.at);
        conventions[field.name].set(String(key), target);
      }
      if (field.name !== 'belongsTo') return;
      conventions.owners.push(
        ...[...items, ...entries.map((entry) => entry.value)].filter((item) => item instanceof GroovyClass),
      );
  }
}

/** Adds the properties that GORM's compiler transformation would: the id, the version and the associations. */
export function addGormProperties(type: GroovyClass, conventions: Conventions, groovy: Groovy): void {
  const ensure = (name: string, propertyType: GroovyClass, typeArguments: GroovyClass[] = []): void => {
    if (!type.findField(name)) groovy.addProperty(type, name, propertyType, typeArguments);
  };
  ensure('id', types.Long);
  ensure('version', types.Long);
  // They are added in the order in which the class declares its associations, which cascades follow.
  for (const { name } of sourceLineage(type).flatMap((declaring) => [...declaring.fields])) {
    if (name === 'hasMany') conventions.hasMany.forEach((target, key) => ensure(key, types.Set, [target]));
    if (name === 'hasOne' || name === 'belongsTo')
      conventions[name].forEach((target, key) => ensure(key, target));
  }
}

/** The fields that GORM stores: those of the class, then those that it inherits. */
export function persistentFields(type: GroovyClass, { transients }: Conventions): Field[] {
  // Groovy lists a class's own properties as they are declared, and the inherited ones by name.
  const inherited = type.ancestry
    .filter((declaring) => declaring !== type && declaring.origin === 'source')
    .flatMap((declaring) => declaring.fields)
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const fields = [...(type.origin === 'source' ? type.fields : []), ...inherited];
  return fields.filter(
    (field, index) =>
      !field.isStatic &&
      field.type !== types.Object &&
      // GORM sees the modifier only on a class's own field, so a subclass maps the property all the same.
      (!field.modifiers.has('transient') || inherited.includes(field)) &&
      !field.modifiers.has('final') &&
      !transients.has(field.name) &&
      (field.isProperty || hasAccessors(type, field.name)) &&
      fields.findIndex(({ name }) => name === field.name) === index,
  );
}

function hasAccessors(type: GroovyClass, name: string): boolean {
  const declared = type.allMethods().map((method) => method.name.toLowerCase());
  return ['get', 'set'].every((prefix) => declared.includes(prefix + name.toLowerCase()));
}
