import { Halt } from '../../trace/fault.ts';
import { columnTypeNamed, INTEGER, STRING } from './column-types.ts';
import { makeColumn, referenceColumns } from './columns.ts';
import { isCircular } from './default-cascades.ts';
import {
  Table,
  type CollectionProperty,
  type CollectionStorage,
  type Column,
  type Domain,
  type Entity,
} from './model.ts';
import { bareName, sqlName, underscored } from './naming.ts';
import { columnTypeFor } from './read-properties.ts';

/** Decides where a collection's membership is written. */
export function bindCollection(collection: CollectionProperty, domain: Domain): void {
  refuseWhatGormRefuses(collection);
  const { target, inverse, shape, config } = collection;
  if (target && shape !== 'map' && (inverse?.kind === 'to-one' || (!inverse && config.joinTable === false))) {
    collection.storage = inMembersTable(collection, target);
  } else {
    collection.storage = inJoinTable(collection, joinTableOf(collection, domain));
  }
}

function refuseWhatGormRefuses(collection: CollectionProperty): void {
  const { owner, name, relation, inverse, config, owning, shape, at } = collection;
  const path = `${owner.name}->${name}`;
  if (config.sort && relation === 'one-to-many' && !inverse) {
    const message = `Default sort for associations [${path}] are not supported with unidirectional one to many relationships.`;
    throw Halt.startup(message, config.at ?? at);
  }
  if (relation === 'many-to-many' && shape === 'list' && !owning) {
    const message = `Invalid association [many-to-many: ${owner.name}-> ${name} ->${collection.target?.name}]. List collection types only supported on the owning side of a many-to-many relationship.`;
    throw Halt.startup(message, at);
  }
  if (relation === 'many-to-many' && isCircular(collection))
    throw Halt.unsupported('a many-to-many of a class with itself', at);
  if (config.lazy === true)
    throw Halt.unsupported('`lazy: true` on a collection, which makes it extra lazy,', config.at ?? at);
  if (shape === 'map' && inverse) throw Halt.unsupported('a map whose values point back at its owner', at);
}

function inMembersTable(collection: CollectionProperty, target: Entity): CollectionStorage {
  const { inverse, owner } = collection;
  const table = inverse?.owner.table ?? target.table;
  const key = inverse?.columns ?? keyColumns(collection, true).map((column) => table.add(column));
  if (!inverse) table.foreignKeys.push({ columns: key, target: owner.table });
  const index = indexColumn(collection, table);
  // Only the list knows the positions, so it writes them, and the key along with them.
  const isInverse = inverse !== undefined && index === null;
  if (!isInverse) target.backReferences.push(collection);
  return { table, isJoinTable: false, isInverse, key, element: target.keyColumns, index };
}

function inJoinTable(collection: CollectionProperty, table: Table): CollectionStorage {
  const { owner, target, relation, owning, shape } = collection;
  const isNew = table.columns.length === 0;
  const key = keyColumns(collection, false).map((column) => table.add(column));
  const listed = collection.config.hasOnlyValueColumn
    ? []
    : elementColumns(collection).map((column) => table.add(column));
  const index = indexColumn(collection, table);
  const element = shape === 'map' && !target ? [table.add(mapValueColumn(collection))] : listed;

  if (isNew && index === null) {
    table.foreignKeys.push({ columns: key, target: owner.table });
    if (relation === 'many-to-many' && shape !== 'bag')
      table.primaryKey = owning ? [...key, ...element] : [...element, ...key];
  }
  if (isNew && target && shape !== 'map') table.foreignKeys.push({ columns: element, target: target.table });
  return { table, isJoinTable: true, isInverse: relation === 'many-to-many' && !owning, key, element, index };
}

function joinTableOf(collection: CollectionProperty, { joinTables }: Domain): Table {
  const name = sqlName(joinTableConfig(collection).name ?? defaultJoinTableName(collection));
  const table = joinTables.get(name) ?? new Table(name, collection.at);
  joinTables.set(name, table);
  return table;
}

function defaultJoinTableName({
  owner,
  target,
  name,
  relation,
  shape,
  owning,
  inverse,
}: CollectionProperty): string {
  const tableName = (entity: Entity): string => bareName(entity.config.table ?? underscored(entity.name));
  if (target && inverse && !owning) return `${tableName(target)}_${underscored(inverse.name)}`;
  const isNamedAfterTarget = target && relation === 'one-to-many' && shape !== 'map';
  return `${tableName(owner)}_${isNamedAfterTarget ? tableName(target) : underscored(name)}`;
}

function joinTableConfig({ config }: CollectionProperty): { name?: string; key?: string; column?: string } {
  return config.joinTable || {};
}

function keyColumns(collection: CollectionProperty, nullable: boolean): Column[] {
  const { owner, relation, name, config } = collection;
  const byDefault =
    relation === 'one-to-many'
      ? `${underscored(owner.name)}_${underscored(name)}_id`
      : `${underscored(owner.name)}_id`;
  return referenceColumns(owner, joinTableConfig(collection).key ?? config.column ?? byDefault, nullable);
}

function elementColumns(collection: CollectionProperty): Column[] {
  const { target, inverse, elementType, name, config } = collection;
  if (inverse?.kind === 'collection') return keyColumns(inverse, false);
  const given = joinTableConfig(collection).column;
  if (target) return referenceColumns(target, given ?? `${underscored(target.name)}_id`, true);
  const byDefault = (elementType.isEnum ? '' : `${underscored(name)}_`) + underscored(elementType.name);
  return [makeColumn(given ?? byDefault, columnTypeFor(elementType, config, collection), true)];
}

function mapValueColumn(collection: CollectionProperty): Column {
  const { name, elementType, config } = collection;
  const columnName = joinTableConfig(collection).column ?? `${underscored(name)}_elt`;
  return makeColumn(columnName, columnTypeFor(elementType, config, collection), false);
}

function indexColumn({ shape, name, config, at }: CollectionProperty, table: Table): Column | null {
  if (shape !== 'list' && shape !== 'map') return null;
  const { name: columnName = `${underscored(name)}_idx`, type: typeName, length } = config.indexColumn ?? {};
  const keyType = typeName === undefined ? STRING : columnTypeNamed(typeName);
  if (!keyType) throw Halt.unsupported(`the column type \`${typeName}\``, config.at ?? at);
  return table.add(makeColumn(columnName, shape === 'list' ? INTEGER : keyType, true, { length }));
}
