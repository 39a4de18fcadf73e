import { GroovyCollection, isText } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { ConstrainedProperty } from '../../validation/index.ts';
import type { OrmProfile } from '../profile.ts';
import { bindCollection } from './bind-collections.ts';
import { STRING } from './column-types.ts';
import { makeColumn, referenceColumns } from './columns.ts';
import { isCircular } from './default-cascades.ts';
import type { Column, ColumnProperty, Domain, Entity, Table, ToOneProperty } from './model.ts';
import { bareName, underscored } from './naming.ts';

/** Where a property's columns go, and what the things around it do to them. */
interface Placement {
  readonly table: Table;
  readonly constraints: ReadonlyMap<string, ConstrainedProperty>;
  /** The embedded value that it is part of. */
  readonly prefix: string;
  readonly alwaysNullable: boolean;
}

/** Gives every property its columns, and every table its keys. */
export function bindTables(domain: Domain, profile: OrmProfile): void {
  for (const entity of domain.entities) bindKey(entity);
  for (const entity of domain.entities) bindColumns(entity);
  for (const entity of domain.entities) {
    for (const property of ownProperties(entity)) {
      if (property.kind === 'collection') bindCollection(property, domain);
      else bindUniqueKey(property, entity, profile);
    }
  }
}

function ownProperties(entity: Entity): Entity['properties'] {
  return entity.properties.filter(({ owner }) => owner === entity);
}

function placementIn(entity: Entity): Placement {
  // The rows of other classes share the table, and leave this class's columns empty.
  const alwaysNullable = entity.table === entity.parent?.table;
  return { table: entity.table, constraints: entity.constraints, prefix: '', alwaysNullable };
}

function bindKey(entity: Entity): void {
  const { parent, table } = entity;
  if (entity.keyColumns.length > 0) return;
  if (parent) {
    bindKey(parent);
    entity.keyColumns = parent.keyColumns;
    if (table === parent.table) return;
    table.foreignKeys.push({
      columns: entity.keyColumns.map((column) => table.add(column)),
      target: parent.table,
    });
  } else {
    for (const part of entity.identity) if (part.kind === 'to-one') bindKey(part.target);
    entity.keyColumns = entity.identity.flatMap((part) => bindProperty(part, placementIn(entity)));
    for (const column of entity.keyColumns) column.nullable = false;
  }
  table.primaryKey = entity.keyColumns;
}

function bindColumns(entity: Entity): void {
  const { table, config, children, parent } = entity;
  for (const property of ownProperties(entity)) {
    if (property.kind !== 'collection') bindProperty(property, placementIn(entity));
  }
  const hasDiscriminator = !parent && children.length > 0 && config.tablePerHierarchy !== false;
  entity.discriminator = hasDiscriminator
    ? table.add(makeColumn(config.discriminatorColumn ?? 'class', STRING, false))
    : (parent?.discriminator ?? null);
}

function bindProperty(property: ColumnProperty, placement: Placement): readonly Column[] {
  const { table, prefix } = placement;
  const { config } = property;
  const constraints = placement.constraints.get(property.name);
  const nullable = placement.alwaysNullable || constraints?.parameter('nullable') === true;
  const name = prefix + underscored(property.name);

  if (property.kind === 'embedded') {
    const inner = { table, constraints: property.constraints, prefix: `${name}_`, alwaysNullable: nullable };
    return (property.columns = property.parts.flatMap((part) => bindProperty(part, inner)));
  }
  if (property.kind === 'to-one') {
    property.columns = bindReference(property, config.column ?? `${name}_id`, nullable, table);
  } else if (config.formula === undefined) {
    property.columns = [
      table.add(makeColumn(config.column ?? name, property.columnType, nullable, config, constraints)),
    ];
  }
  bindIndexes(property, table);
  return property.columns;
}

function bindReference(toOne: ToOneProperty, name: string, nullable: boolean, table: Table): Column[] {
  const { inverse, target, owner, isHasOne, owning } = toOne;
  if (isHasOne && !inverse) {
    const message = `hasOne property [${owner.name}.${toOne.name}] is not bidirectional. Specify the other side of the relationship!`;
    throw Halt.startup(message, toOne.at);
  }
  const pair = inverse?.kind === 'to-one' ? inverse : null;
  const isKeyInOtherTable = isHasOne || (pair !== null && !pair.isHasOne && pair.owning && !owning);
  if (isKeyInOtherTable) return [];

  const isSubclassColumn = table === owner.parent?.table;
  const optional = isSubclassColumn || (pair && !owning ? !pair.isHasOne : nullable || isCircular(toOne));
  const columns = referenceColumns(target, name, optional).map((column) => table.add(column));
  table.foreignKeys.push({ columns, target: target.table });
  return columns;
}

function bindIndexes({ config: { index }, columns }: ColumnProperty, table: Table): void {
  for (const column of index ? columns : []) {
    const names =
      typeof index === 'string' ? index.split(',') : [`${bareName(table.name)}_${bareName(column.name)}_idx`];
    for (const name of names)
      table.indexes.set(name.trim(), [...(table.indexes.get(name.trim()) ?? []), column]);
  }
}

/** The other properties that a `unique` constraint names; null when the property need not be unique. */
export function uniqueGroupOf(constraints: ConstrainedProperty | undefined): string[] | null {
  const unique = constraints?.parameter('unique');
  if (unique instanceof GroovyCollection) return unique.items.map(String);
  if (isText(unique)) return [String(unique)];
  return unique === true ? [] : null;
}

function bindUniqueKey(property: ColumnProperty, entity: Entity, profile: OrmProfile): void {
  const constraints = entity.constraints.get(property.name);
  const isHadByOne =
    property.kind === 'to-one' && property.inverse?.kind === 'to-one' && property.inverse.isHasOne;
  const isUnique = property.config.unique || (isHadByOne && profile.hasOneIsUnique);
  const group = uniqueGroupOf(constraints) ?? (isUnique ? [] : null);
  if (group === null || property.columns.length === 0) return;
  const others = group.flatMap((name) => {
    const other = entity.property(name);
    if (!other)
      throw Halt.startup(`${entity.name} references an unknown property ${name}`, constraints?.at ?? null);
    return other.columns;
  });
  entity.table.uniqueKeys.push([...property.columns, ...others].reverse());
}
