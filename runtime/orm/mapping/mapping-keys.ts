import { Halt } from '../../trace/fault.ts';
import type { ClassConfig, PropertyConfig, SortKey } from './config.ts';
import type { KeyReaders, MappingCall, MappingValue } from './mapping-block.ts';

type JoinTable = Exclude<PropertyConfig['joinTable'], false | undefined>;

/** A key that changes neither a statement nor a row. */
const withoutEffect = (): void => undefined;

const JOIN_TABLE_KEYS: KeyReaders<JoinTable> = {
  name: (table, value) => (table.name = value.text()),
  key: (table, value) => (table.key = value.text()),
  column: (table, value) => (table.column = value.text()),
};

const INDEX_COLUMN_KEYS: KeyReaders<NonNullable<PropertyConfig['indexColumn']>> = {
  name: (column, value) => (column.name = value.text()),
  type: (column, value) => (column.type = value.text()),
  length: (column, value) => (column.length = value.number()),
};

const PROPERTY_KEYS: KeyReaders<PropertyConfig> = {
  column: (config, value) => (config.column = value.text()),
  type: (config, value) => (config.type = value.text()),
  sqlType: (config, value) => (config.sqlType = value.text()),
  length: (config, value) => (config.length = value.number()),
  precision: (config, value) => (config.precision = value.number()),
  scale: (config, value) => (config.scale = value.number()),
  defaultValue: (config, value) => (config.defaultValue = value.text()),
  unique: (config, value) => (config.unique = value.flag()),
  index: (config, value) => (config.index = typeof value.value === 'boolean' ? value.value : value.text()),
  enumType: (config, value) => (config.enumType = value.text()),
  formula: (config, value) => (config.formula = value.text()),
  insertable: (config, value) => (config.insertable = value.flag()),
  updateable: (config, value) => (config.updatable = value.flag()),
  updatable: (config, value) => (config.updatable = value.flag()),
  cascade: (config, value) => (config.cascade = value.text()),
  cascadeValidate: (config, value) => (config.cascadeValidate = value.text().toLowerCase()),
  lazy: (config, value) => (config.lazy = value.flag()),
  fetch: (config, value) => (config.fetchesByJoin = value.text().toLowerCase() === 'join'),
  batchSize: (config, value) => (config.batchSize = value.number()),
  ignoreNotFound: (config, value) => (config.ignoreNotFound = value.flag()),
  sort: (config, value) => (config.sort = value.text()),
  order: (config, value) => (config.order = value.text()),
  joinTable: (config, value) => (config.joinTable = joinTableOf(value)),
  indexColumn: (config, value) => (config.indexColumn = value.read(INDEX_COLUMN_KEYS, {})),
  comment: withoutEffect,
  // The class notes that it asked for the cache.
  cache: withoutEffect,
};

const SEQUENCE_KEYS: KeyReaders<ClassConfig> = {
  sequence: (config, value) => (config.sequence = value.text()),
  sequence_name: (config, value) => (config.sequence = value.text()),
};

const ID_KEYS: KeyReaders<ClassConfig> = {
  generator: (config, value) => (config.generator = value.text()),
  params: (config, value) => value.read(SEQUENCE_KEYS, config),
  name: (config, value) => (config.idName = value.text()),
  composite: (config, value) => (config.compositeId = value.texts()),
  column: (config, value) => (propertyConfig(config, 'id').column = value.text()),
  type: (config, value) => (propertyConfig(config, 'id').type = value.text()),
  sqlType: (config, value) => (propertyConfig(config, 'id').sqlType = value.text()),
  length: (config, value) => (propertyConfig(config, 'id').length = value.number()),
};

const DISCRIMINATOR_KEYS: KeyReaders<ClassConfig> = {
  value: (config, value) => (config.discriminatorValue = value.text()),
  column(config, value) {
    if (!value.isMap) return (config.discriminatorColumn = value.text());
    return value.read<ClassConfig>({ name: (_, name) => (config.discriminatorColumn = name.text()) }, config);
  },
};

const CLASS_KEYS: KeyReaders<ClassConfig> = {
  table(config, value) {
    if (!value.isMap) return (config.table = value.text());
    return value.read<ClassConfig>({ name: (_, name) => (config.table = name.text()) }, config);
  },
  version(config, value) {
    if (typeof value.value === 'boolean') return (config.versioned = value.value);
    if (value.isMap) return value.read(PROPERTY_KEYS, propertyConfig(config, 'version'));
    return (propertyConfig(config, 'version').column = value.text());
  },
  id(config, value) {
    propertyConfig(config, 'id').at = value.at;
    return value.read(ID_KEYS, config);
  },
  discriminator: (config, value) =>
    value.isMap ? value.read(DISCRIMINATOR_KEYS, config) : (config.discriminatorValue = value.text()),
  tablePerHierarchy: (config, value) => (config.tablePerHierarchy = value.flag()),
  tablePerSubclass: (config, value) => (config.tablePerHierarchy = !value.flag()),
  sort: (config, value) => (config.sort = sortKeysOf(value)),
  order: (config, value) => (config.sort = config.sort?.map(({ path }) => sortKey(path, value))),
  batchSize: (config, value) => (config.batchSize = value.number()),
  dynamicInsert: (config, value) => (config.dynamicInsert = value.flag()),
  dynamicUpdate: (config, value) => (config.dynamicUpdate = value.flag()),
  autoTimestamp: (config, value) => (config.autoTimestamp = value.flag()),
  autowire: (config, value) => (config.autowire = value.flag()),
  datasource: (config, value) => (config.dataSource = value.text()),
  cache: (config, value) => value.value !== false && (config.cacheAt ??= value.at),
  comment: withoutEffect,
};

export function propertyConfig({ properties }: ClassConfig, name: string): PropertyConfig {
  const config = properties.get(name) ?? { ...properties.get('*') };
  properties.set(name, config);
  return config;
}

/** Applies the lines of a `mapping` block to the configuration of its class. */
export function applyMapping(
  config: ClassConfig,
  calls: readonly MappingCall[],
  isProperty: (name: string) => boolean,
): void {
  for (const { name, argument } of calls) {
    // `sort` and `order` are also common names of properties.
    const meansProperty =
      argument.isMap && isProperty(name) && name !== 'id' && name !== 'version' && name !== 'sort';
    if (Object.hasOwn(CLASS_KEYS, name) && !meansProperty) {
      CLASS_KEYS[name]?.(config, argument);
    } else if (argument.isMap) {
      argument.read(PROPERTY_KEYS, propertyConfig(config, name)).at = argument.at;
      if (argument.entries().some(([key, { value }]) => key === 'cache' && value !== false))
        config.cacheAt ??= argument.at;
    } else {
      throw Halt.unsupported(`the mapping key \`${name}\``, argument.at);
    }
  }
}

function joinTableOf(value: MappingValue): PropertyConfig['joinTable'] {
  if (typeof value.value === 'boolean') return value.value && {};
  return value.isMap ? value.read(JOIN_TABLE_KEYS, {}) : { name: value.text() };
}

function sortKeysOf(value: MappingValue): SortKey[] {
  if (!value.isMap) return [{ path: value.text(), descending: false }];
  return value.entries().map(([path, direction]) => sortKey(path, direction));
}

function sortKey(path: string, direction: MappingValue): SortKey {
  return { path, descending: direction.text().toLowerCase() === 'desc' };
}
