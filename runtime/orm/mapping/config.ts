import type { SourcePosition } from '../../trace/position.ts';

export interface SortKey {
  readonly path: string;
  readonly descending: boolean;
}

/** What a `mapping` block says of one property. */
export interface PropertyConfig {
  at?: SourcePosition | null;
  column?: string;
  type?: string;
  sqlType?: string;
  length?: number;
  precision?: number;
  scale?: number;
  defaultValue?: string;
  unique?: boolean;
  index?: string | boolean;
  enumType?: string;
  formula?: string;
  insertable?: boolean;
  updatable?: boolean;
  cascade?: string;
  cascadeValidate?: string;
  lazy?: boolean;
  fetchesByJoin?: boolean;
  /** A map's table otherwise gets an element column too, which stays empty. */
  hasOnlyValueColumn?: boolean;
  batchSize?: number;
  ignoreNotFound?: boolean;
  sort?: string;
  order?: string;
  /** False keeps the key of a one-way `hasMany` in the members' table. */
  joinTable?: false | { name?: string; key?: string; column?: string };
  indexColumn?: { name?: string; type?: string; length?: number };
}

/** What a `mapping` block says of its class. */
export interface ClassConfig {
  table?: string;
  versioned?: boolean;
  idName?: string;
  generator?: string;
  sequence?: string;
  compositeId?: readonly string[];
  tablePerHierarchy?: boolean;
  discriminatorValue?: string;
  discriminatorColumn?: string;
  sort?: readonly SortKey[];
  batchSize?: number;
  dynamicInsert?: boolean;
  dynamicUpdate?: boolean;
  autoTimestamp?: boolean;
  autowire?: boolean;
  dataSource?: string;
  /** Where the mapping first asks for the second-level cache, which is not modelled. */
  cacheAt?: SourcePosition | null;
  readonly properties: Map<string, PropertyConfig>;
}
