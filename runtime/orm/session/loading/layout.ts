import type { CollectionProperty, Entity, Property } from '../../mapping/model.ts';
import type { Join, Rows, Select } from '../../sql/select.ts';
import type { Source } from '../../sql/source.ts';

/** Where an object's columns stand in a result. */
export interface EntityLayout {
  readonly entity: Entity;
  readonly key: readonly number[];
  readonly properties: ReadonlyMap<Property, readonly number[]>;
  /** The discriminator, if its hierarchy shares a table. */
  readonly discriminator: number | null;
  /** Otherwise, for each subclass, a column that is not null in its rows. */
  readonly subclassKeys: ReadonlyMap<Entity, number>;
}

/** Where the rows of a collection stand in a result. */
export interface CollectionLayout {
  readonly property: CollectionProperty;
  /** The owner's id. */
  readonly key: readonly number[];
  readonly index: number | null;
  readonly element: EntityLayout | readonly number[];
}

/** What a query loads into the session, beside what it returns. */
export interface Fetches {
  /** In the order in which they enter the session. */
  readonly entities: EntityLayout[];
  readonly collections: CollectionLayout[];
  /** The one-to-ones that were joined from the side without the key, so that a missing partner needs no query. */
  readonly partners: {
    readonly property: Property;
    readonly owner: readonly number[];
    readonly key: readonly number[];
  }[];
}

export function noFetches(): Fetches {
  return { entities: [], collections: [], partners: [] };
}

export function selectEntity(select: Select, source: Source): EntityLayout {
  const { entity } = source;
  source.isRead = true;
  const key = select.read(source.key);
  const properties = new Map<Property, number[]>();
  for (const member of entity.family) {
    for (const property of member.properties)
      if (!properties.has(property)) properties.set(property, select.read(source.columnsOf(property)));
  }
  const [discriminator = null] = select.read(
    source.qualify(entity.discriminator ? [entity.discriminator] : [], entity.table),
  );
  const subclassKeys = new Map<Entity, number>();
  for (const subclass of discriminator === null ? entity.family.slice(1) : []) {
    subclassKeys.set(subclass, select.read(source.qualify(subclass.keyColumns, subclass.table))[0] ?? 0);
  }
  return { entity, key, properties, discriminator, subclassKeys };
}

export function selectRows(
  select: Select,
  rows: Rows,
  ownerKey: readonly string[] = rows.key,
): CollectionLayout {
  const element = rows.source ? selectEntity(select, rows.source) : select.read(rows.element);
  const [index = null] = select.read(rows.index ? [rows.index] : []);
  const { sort, order = 'asc' } = rows.property.config;
  const sortedBy = sort === undefined ? undefined : rows.source?.entity.property(sort);
  for (const column of sortedBy ? (rows.source?.columnsOf(sortedBy) ?? []) : []) {
    select.orderBy.push({
      sql: `${column} ${order.toLowerCase() === 'desc' ? 'desc' : 'asc'}`,
      parameters: [],
    });
  }
  return { property: rows.property, key: select.read(ownerKey), index, element };
}

/** Loads what a join has reached. Only a join that fetches a collection also fills it. */
export function fetchJoin(select: Select, join: Join, fetches: Fetches, fills: boolean): void {
  if (join.source) fetches.entities.push(selectEntity(select, join.source));
  const { association, owner, source } = join;
  if (source && association.kind === 'to-one' && association.columns.length === 0) {
    fetches.partners.push({
      property: association,
      owner: select.read(owner.key),
      key: select.read(source.key),
    });
  }
  if (join.rows && fills) fetches.collections.push(selectRows(select, join.rows, join.owner.key));
}
