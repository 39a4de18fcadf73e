import type { ResultRow } from '../../database/wire.ts';
import type { Task, Value } from '../../groovy/index.ts';
import type { ColumnType } from '../mapping/column-types.ts';
import type { CollectionProperty, Entity, Property } from '../mapping/model.ts';
import type { Hydration } from '../session/loading/hydration.ts';
import { referenceId } from '../session/references.ts';
import type { Session } from '../session/session.ts';
import { placeholder, type Fragment } from '../sql/fragment.ts';
import { idParameters, parameterOf, propertyParameters } from '../sql/parameters.ts';
import type { Source } from '../sql/source.ts';

/** What a path of a query stands for in its SQL. */
export interface Resolved {
  readonly columns: readonly string[];
  /** None for a value that belongs to no property, such as the id of an association. */
  readonly property?: Property;
  readonly type?: ColumnType;
  readonly source: Source;
}

/** Follows names from a source as far as that needs no join: into embedded values, and to an association's id. */
export function resolveWithin(source: Source, [name = '', ...rest]: readonly string[]): Resolved | null {
  const { entity } = source;
  const declared = entity.family.map((member) => member.property(name)).find(Boolean);
  let property = declared ?? (name === 'id' && !entity.isComposite ? entity.identity[0] : undefined);
  if (name === 'class' && entity.discriminator) {
    return {
      columns: source.qualify([entity.discriminator], entity.table),
      type: entity.discriminator.type,
      source,
    };
  }
  for (const [index, part] of rest.entries()) {
    if (
      property?.kind === 'to-one' &&
      property.columns.length === 1 &&
      index === rest.length - 1 &&
      isIdName(property.target, part)
    ) {
      return { columns: source.columnsOf(property), type: property.columns[0]?.type, source };
    }
    property =
      property?.kind === 'embedded' ? property.parts.find((inner) => inner.name === part) : undefined;
  }
  if (!property) return null;
  const hasNoColumn =
    property.kind === 'collection' || (property.kind === 'to-one' && property.columns.length === 0);
  const type = property.kind === 'simple' ? property.columnType : undefined;
  return { columns: hasNoColumn ? source.key : source.columnsOf(property), property, type, source };
}

function isIdName({ identity, isComposite }: Entity, name: string): boolean {
  return !isComposite && (name === 'id' || name === identity[0]?.name);
}

/** One placeholder for each column of the path. */
export function* placeholdersFor(
  session: Session,
  { property, type }: Resolved,
  value: Value,
): Task<Fragment[]> {
  const { groovy } = session.orm;
  if (type) return [placeholder(yield* parameterOf(value, type, groovy))];
  if (property?.kind === 'embedded')
    return (yield* propertyParameters(session, property, value)).map(placeholder);
  if (property?.kind !== 'to-one') throw groovy.unsupported('comparing a collection in a query');
  // Hibernate takes the id of any domain object, even of another class.
  if (value !== null && !session.orm.domain.entityOf(groovy.classOf(value)))
    throw groovy.unsupported('comparing an association with what is no domain object');
  return (yield* idParameters(yield* referenceId(session, value), property.target.keyColumns, groovy)).map(
    placeholder,
  );
}

export function* readResolved(
  resolved: Resolved,
  positions: readonly number[],
  row: ResultRow,
  hydration: Hydration,
): Task<Value> {
  const texts = positions.map((position) => row[position] ?? null);
  if (resolved.type) return yield* hydration.readValue(resolved.type, texts[0]);
  const { property } = resolved;
  return property && property.kind !== 'collection' ? yield* hydration.readProperty(property, texts) : null;
}

/** A correlated subquery over the rows of a collection. */
export function overRows(selected: string, { storage }: CollectionProperty, owner: Source): string {
  const on = storage.key.map(({ name }, index) => `${owner.key[index]}=members.${name}`).join(' and ');
  return `(select ${selected} from ${storage.table.name} members where ${on})`;
}
