import { types, type Field, type Groovy, type GroovyClass, type Task } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { Validation } from '../../validation/index.ts';
import type { OrmProfile } from '../profile.ts';
import { NO_CASCADE } from './cascade-style.ts';
import { columnTypeNamed, columnTypeOf, enumColumnType, STRING, type ColumnType } from './column-types.ts';
import type { ClassConfig, PropertyConfig } from './config.ts';
import { ownBlock, persistentFields, readConventions, type Conventions } from './conventions.ts';
import { callsIn } from './mapping-block.ts';
import { applyMapping, propertyConfig } from './mapping-keys.ts';
import {
  Table,
  type CollectionProperty,
  type CollectionShape,
  type CollectionStorage,
  type ColumnProperty,
  type Domain,
  type EmbeddedProperty,
  type Entity,
  type Property,
} from './model.ts';

import { underscored } from './naming.ts';

const SHAPES = new Map<GroovyClass, CollectionShape>([
  [types.Set, 'set'],
  [types.SortedSet, 'sorted-set'],
  [types.List, 'list'],
  [types.Collection, 'bag'],
  [types.Map, 'map'],
]);

/** Until the collection's table is bound. */
const NO_STORAGE: CollectionStorage = {
  table: new Table('', null),
  isJoinTable: false,
  isInverse: true,
  key: [],
  element: [],
  index: null,
};

type Basics = Pick<Property, 'name' | 'type' | 'owner' | 'at' | 'config' | 'columns'>;

/** Decides what kind of property each field of a class is. Their columns come later. */
export class PropertyReader {
  constructor(
    private readonly domain: Domain,
    private readonly groovy: Groovy,
    private readonly validation: Validation,
    private readonly profile: OrmProfile,
  ) {}

  *read(
    fields: readonly Field[],
    owner: Entity,
    config: ClassConfig,
    conventions: Conventions,
  ): Task<Property[]> {
    const ordered =
      this.profile.propertyOrder === 'declared'
        ? fields
        : fields.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const properties: Property[] = [];
    for (const field of ordered) {
      const { name, type } = field;
      const own = propertyConfig(config, name);
      const basics = { name, type, owner, at: field.at ?? owner.type.at, config: own, columns: [] };
      const property = conventions.embedded.has(name)
        ? yield* this.embedded(basics)
        : this.plain(basics, field, conventions);
      if (property) properties.push(property);
    }
    if (this.profile.propertyOrder === 'alphabetical') return properties;
    // Hibernate is told of embedded values last.
    return properties.toSorted((a, b) => Number(a.kind === 'embedded') - Number(b.kind === 'embedded'));
  }

  private plain(basics: Basics, field: Field, conventions: Conventions): Property | null {
    const { type, name, owner } = basics;
    if (type.isSubclassOf(types.Collection) || type.isSubclassOf(types.Map)) {
      const isUndeclared = !conventions.hasMany.has(name) && basics.config.type === undefined;
      if (
        isUndeclared &&
        SHAPES.has(type) &&
        !type.isSubclassOf(types.Map) &&
        this.profile.collectionsNeedHasMany
      )
        throw Halt.startup(`Association references unmapped class: ${type.name}`, basics.at);
      const isUndeclaredMap = type === types.Map && !conventions.hasMany.has(name);
      if (isUndeclaredMap && this.profile.mapsUndeclaredMapsEagerly) {
        basics.config.column ??= underscored(name);
        basics.config.lazy ??= false;
        basics.config.hasOnlyValueColumn = true;
      }
      return this.collection(basics, conventions.hasMany.get(name) ?? field.typeArguments.at(-1));
    }
    const target = this.domain.entityOf(type);
    if (target) {
      const isHasOne = conventions.hasOne.has(name);
      const association = {
        target,
        isHasOne,
        owning: target.owners.includes(owner.type),
        cascade: NO_CASCADE,
      };
      return { kind: 'to-one', ...basics, ...association, relation: 'one-to-one' };
    }
    // GORM passes over a property whose type it does not know, such as a service.
    if (type.origin !== 'library' && !type.isEnum && basics.config.type === undefined) return null;
    return { kind: 'simple', ...basics, columnType: columnTypeFor(type, basics.config, basics) };
  }

  private collection(basics: Basics, declared: GroovyClass | undefined): CollectionProperty {
    const { type, name, owner, at } = basics;
    const shape = SHAPES.get(type);
    if (!shape) throw Halt.unsupported(`a persistent collection of the type ${type.simpleName}`, at);
    const elementType = declared ?? (shape === 'map' ? types.String : undefined);
    if (!elementType) {
      const message = `collection element mapping has wrong number of columns: ${owner.name}.${name} type: object`;
      throw Halt.startup(message, at);
    }
    const target = this.domain.entityOf(elementType);
    const owning = target?.owners.includes(owner.type) ?? true;
    const relation = target ? 'one-to-many' : 'basic';
    return {
      kind: 'collection',
      ...basics,
      relation,
      shape,
      target,
      elementType,
      owning,
      cascade: NO_CASCADE,
      storage: NO_STORAGE,
    };
  }

  private *embedded(basics: Basics): Task<EmbeddedProperty> {
    const { groovy } = this;
    const { type, owner, at } = basics;
    if (type.origin !== 'source') throw Halt.unsupported(`embedding the class ${type.simpleName}`, at);
    const conventions = yield* readConventions(type, groovy);
    const fields = persistentFields(type, conventions).filter(
      ({ name }) => name !== 'id' && name !== 'version',
    );
    const config: ClassConfig = { properties: new Map() };
    const block = yield* ownBlock(type, 'mapping', groovy);
    if (block)
      applyMapping(config, yield* callsIn(block, groovy), (name) => type.findField(name) !== undefined);

    const parts: ColumnProperty[] = [];
    for (const part of yield* this.read(fields, owner, config, conventions)) {
      if (part.kind === 'collection' || part.kind === 'to-one') {
        throw Halt.unsupported('an association inside an embedded value', part.at);
      }
      parts.push(part);
    }
    return {
      kind: 'embedded',
      ...basics,
      parts,
      constraints: yield* this.validation.constraintsOf(type, parts),
    };
  }
}

export function columnTypeFor(
  type: GroovyClass,
  config: PropertyConfig,
  { at }: Pick<Property, 'at'>,
): ColumnType {
  const where = config.at ?? at;
  if (config.type !== undefined) {
    const named = columnTypeNamed(config.type);
    if (!named) throw Halt.unsupported(`the column type \`${config.type}\``, where);
    return named;
  }
  if (type.isEnum) {
    const storage = config.enumType?.toLowerCase() ?? 'string';
    if (storage !== 'string' && storage !== 'ordinal')
      throw Halt.unsupported(`the enumType \`${storage}\``, where);
    return enumColumnType(type, storage === 'ordinal');
  }
  const known = type === types.Object ? STRING : columnTypeOf(type);
  if (!known) throw Halt.unsupported(`a persistent property of the type ${type.simpleName}`, at);
  return known;
}
