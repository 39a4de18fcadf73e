import type { GroovyClass } from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import type { ConstrainedProperty } from '../../validation/index.ts';
import type { CascadeStyle } from './cascade-style.ts';
import type { ColumnType } from './column-types.ts';
import type { ClassConfig, PropertyConfig } from './config.ts';

export interface Column {
  /** As it is written in SQL, with quotes if it needs them. */
  readonly name: string;
  readonly type: ColumnType;
  readonly sqlType: string;
  nullable: boolean;
  readonly defaultValue?: string;
}

export interface ForeignKey {
  readonly columns: readonly Column[];
  readonly target: Table;
}

export class Table {
  readonly columns: Column[] = [];
  primaryKey: readonly Column[] = [];
  readonly foreignKeys: ForeignKey[] = [];
  readonly uniqueKeys: (readonly Column[])[] = [];
  readonly indexes: Map<string, Column[]> = new Map();

  constructor(
    readonly name: string,
    readonly at: SourcePosition | null,
  ) {}

  /** A column that two properties map is made once, by the first. */
  add(column: Column): Column {
    const existing = this.columns.find(({ name }) => name === column.name);
    if (!existing) this.columns.push(column);
    return existing ?? column;
  }
}

interface PropertyBase {
  readonly name: string;
  readonly type: GroovyClass;
  /** The highest entity that has it. */
  readonly owner: Entity;
  readonly at: SourcePosition | null;
  readonly config: PropertyConfig;
  /** Empty for a formula, a collection, and a to-one whose key is in the other table. */
  columns: readonly Column[];
}

export interface SimpleProperty extends PropertyBase {
  readonly kind: 'simple';
  columnType: ColumnType;
}

/** A value whose properties are columns of its owner's table. */
export interface EmbeddedProperty extends PropertyBase {
  readonly kind: 'embedded';
  readonly parts: readonly ColumnProperty[];
  readonly constraints: ReadonlyMap<string, ConstrainedProperty>;
}

interface AssociationBase extends PropertyBase {
  inverse?: Association;
  /** The target says that it `belongsTo` the owner. */
  readonly owning: boolean;
  cascade: CascadeStyle;
}

export interface ToOneProperty extends AssociationBase {
  readonly kind: 'to-one';
  relation: 'many-to-one' | 'one-to-one';
  readonly target: Entity;
  readonly isHasOne: boolean;
}

export type CollectionShape = 'set' | 'sorted-set' | 'list' | 'bag' | 'map';

export interface CollectionProperty extends AssociationBase {
  readonly kind: 'collection';
  relation: 'one-to-many' | 'many-to-many' | 'basic';
  readonly shape: CollectionShape;
  /** None for a collection of plain values. */
  readonly target?: Entity;
  readonly elementType: GroovyClass;
  storage: CollectionStorage;
}

/** Where the membership of a collection is written. */
export interface CollectionStorage {
  readonly table: Table;
  /** False when the key is a column of the members' own table. */
  readonly isJoinTable: boolean;
  /** The other side writes the membership, and this one only reads it. */
  readonly isInverse: boolean;
  readonly key: readonly Column[];
  readonly element: readonly Column[];
  /** A list's position or a map's key. */
  readonly index: Column | null;
}

export type Association = ToOneProperty | CollectionProperty;
export type ColumnProperty = SimpleProperty | ToOneProperty | EmbeddedProperty;
export type Property = ColumnProperty | CollectionProperty;

export type Generator =
  | { readonly kind: 'sequence' | 'sequence-identity'; readonly sequence: string }
  | { readonly kind: 'identity' | 'assigned' | 'increment' | 'uuid' | 'uuid2' };

/** A domain class as GORM and Hibernate see it. */
export class Entity {
  readonly children: Entity[] = [];
  /** In Hibernate's order, which is that of an object's state: the version, then inherited properties first. */
  properties: readonly Property[] = [];
  /** One property, or the several of a composite id. */
  identity: readonly (SimpleProperty | ToOneProperty)[] = [];
  version: SimpleProperty | null = null;
  generator: Generator = { kind: 'assigned' };
  constraints: ReadonlyMap<string, ConstrainedProperty> = new Map();
  /** The classes that it `belongsTo`. */
  owners: readonly GroovyClass[] = [];
  /** Its own table, or the one that its hierarchy shares. */
  table: Table;
  /** The id's columns in `table`. */
  keyColumns: readonly Column[] = [];
  /** The column that tells the classes of a shared table apart. */
  discriminator: Column | null = null;
  /** The collections whose key and index are written with the insert of a member of this class. */
  readonly backReferences: CollectionProperty[] = [];

  constructor(
    readonly type: GroovyClass,
    readonly parent: Entity | null,
    readonly config: ClassConfig,
    table: Table,
  ) {
    this.table = table;
    parent?.children.push(this);
  }

  get name(): string {
    return this.type.name;
  }

  get root(): Entity {
    return this.parent?.root ?? this;
  }

  get versioned(): boolean {
    return this.version !== null;
  }

  get isComposite(): boolean {
    return this.root.config.compositeId !== undefined;
  }

  get dataSource(): string {
    return this.root.config.dataSource ?? DEFAULT_DATA_SOURCE;
  }

  get discriminatorValue(): string {
    return this.config.discriminatorValue ?? this.name;
  }

  /** From the root down to this class. */
  get lineage(): Entity[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** This class and all below it. */
  get family(): Entity[] {
    const family: Entity[] = [this];
    for (const child of this.children) family.push(...child.family);
    return family;
  }

  /** The tables that hold one object, from the root's down. */
  get tables(): Table[] {
    if (!this.parent) return [this.table];
    return [...new Set(this.lineage.map((entity) => entity.table))];
  }

  property(name: string): Property | undefined {
    return (
      this.properties.find((property) => property.name === name) ??
      this.identity.find((part) => part.name === name)
    );
  }
}

export const DEFAULT_DATA_SOURCE = 'DEFAULT';

export function isAssociation(property: Property): property is Association {
  return property.kind === 'to-one' || property.kind === 'collection';
}

/** A collection's name in Hibernate's messages. */
export function roleOf(property: CollectionProperty): string {
  return `${property.owner.name}.${property.name}`;
}

/** All the domain classes of a project. */
export class Domain {
  readonly entities: Entity[] = [];
  readonly joinTables: Map<string, Table> = new Map();
  private readonly byType: Map<GroovyClass, Entity> = new Map();

  add(entity: Entity): void {
    this.entities.push(entity);
    this.byType.set(entity.type, entity);
  }

  /** A proxy's class, or any other subclass that is not mapped, gives the entity above it. */
  entityOf(type: GroovyClass): Entity | undefined {
    return this.byType.get(type) ?? (type.superclass ? this.entityOf(type.superclass) : undefined);
  }
}
