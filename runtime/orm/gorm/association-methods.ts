import {
  capitalize,
  GroovyMap,
  Instance,
  isInstance,
  isText,
  listOf,
  types,
  type MethodDefinitions,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import type { CollectionProperty, Entity, ToOneProperty } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { convertArgument } from '../query/arguments.ts';
import { PersistentCollection } from '../session/collections/persistent-collection.ts';
import { idOf } from '../session/identifiers.ts';
import { EntityProxy, unwrapProxy } from '../session/proxy.ts';

/** `addTo…`, `removeFrom…` and `…Id`, which GORM adds for each association of a class. */
export function associationMethods(orm: Orm, entity: Entity): MethodDefinitions<Instance> {
  const methods: Record<string, MethodDefinitions<Instance>[string]> = {};
  for (const property of [...entity.identity, ...entity.properties]) {
    const name = capitalize(property.name);
    if (property.kind === 'collection' && property.shape !== 'map') {
      methods[`addTo${name}(Object | null)`] = (self, [member = null]) => addTo(orm, self, property, member);
      methods[`removeFrom${name}(Object | null)`] = (self, [member = null]) =>
        removeFrom(orm, self, property, member);
    } else if (property.kind === 'to-one' && !entity.type.findField(`${property.name}Id`)) {
      methods[`get${name}Id()`] = (self) => associationId(self, property);
    }
  }
  return methods;
}

function associationId(owner: Instance, { name, target }: ToOneProperty): Value {
  return idOf(owner.getField(name), target)?.[0] ?? null;
}

/** Unlike a plain `add`, it makes the collection if there is none, and sets the other side too. */
function* addTo(orm: Orm, owner: Instance, collection: CollectionProperty, given: Value): Task<Value> {
  const { groovy } = orm;
  const { elementType, inverse, name } = collection;
  const fits = given instanceof GroovyMap || isText(given) || isInstance(given, elementType);
  if (!fits && orm.profile.checksMemberTypeByDispatch)
    throw missingMethod(orm, owner, `addTo${capitalize(name)}`, given);
  if (given === null)
    throw groovy.error(types.NullPointerException, 'Cannot invoke "Object.getClass()" because "arg" is null');
  const member =
    given instanceof GroovyMap
      ? yield* groovy.construct(elementType, [given])
      : yield* convertArgument(orm, given, elementType);
  if (member === undefined || !isInstance(member, elementType)) {
    const message = `Cannot add value [${yield* groovy.text(given)}] to collection [${name}] with type [${elementType.name}]`;
    throw groovy.error(types.IllegalArgumentException, message);
  }
  yield* changeMembers(orm, owner, collection, 'add', member);
  if (inverse) yield* changeOtherSide(orm, member, inverse, 'add', owner);
  return owner;
}

function* removeFrom(orm: Orm, owner: Instance, collection: CollectionProperty, member: Value): Task<Value> {
  if (!isInstance(member, collection.elementType)) {
    if (!orm.profile.checksMemberTypeByDispatch) throw orm.groovy.error(types.IllegalArgumentException, '');
    throw missingMethod(orm, owner, `removeFrom${capitalize(collection.name)}`, member);
  }
  yield* changeMembers(orm, owner, collection, 'removeElement', member);
  if (collection.inverse) yield* changeOtherSide(orm, member, collection.inverse, 'removeElement', owner);
  return owner;
}

function missingMethod({ groovy }: Orm, owner: Instance, name: string, argument: Value): Thrown {
  const given = argument === null ? 'null' : groovy.classOf(argument).name;
  return groovy.error(
    types.MissingMethodException,
    `No signature of method: ${owner.type.name}.${name}() is applicable for argument types: (${given})`,
  );
}

type Change = 'add' | 'removeElement';

function* changeMembers(
  orm: Orm,
  owner: Instance,
  { name, type }: CollectionProperty,
  change: Change,
  member: Value,
): Task<void> {
  const { groovy, images, tracer, tracking } = orm;
  const before = images.of(owner.getField(name));
  if (owner.getField(name) === null && change === 'add')
    owner.setField(name, yield* groovy.coerce(listOf([]), type));
  const collection = owner.getField(name);
  tracking.mark(owner, name, collection);
  const hasChanged = collection !== null && (yield* groovy.invoke(collection, change, [member])) === true;
  // Hibernate's own collection records its changes itself.
  if (hasChanged && !(collection instanceof PersistentCollection)) tracer.changed(owner, name, before, true);
}

function* changeOtherSide(
  orm: Orm,
  given: Value,
  side: CollectionProperty | ToOneProperty,
  change: Change,
  owner: Instance,
): Task<void> {
  const member = yield* unwrapProxy(given);
  if (!(member instanceof Instance)) return;
  if (side.kind === 'collection') return yield* changeMembers(orm, member, side, change, owner);

  const before = member.getField(side.name);
  const now = change === 'add' ? owner : null;
  orm.tracking.mark(member, side.name, before);
  // GORM writes the field of whatever it was given, and a proxy's own fields are never read.
  if (given instanceof EntityProxy || before === now) return;
  member.setField(side.name, now);
  orm.tracer.changed(member, side.name, orm.images.of(before), true);
}
