import { OID } from '../../database/wire.ts';
import {
  BigDecimal,
  BigInteger,
  byteArrayOf,
  bytesOf,
  EnumConstant,
  GroovyArray,
  GroovyCharacter,
  GroovyDate,
  GroovyDouble,
  SmallInteger,
  types,
  type Eventually,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';

/** How values of one Java type go to a column and come back. */
export interface ColumnType {
  readonly javaName: string;
  /** `$l` stands for the length, `$p` and `$s` for the precision and the scale. */
  readonly sqlType: string;
  readonly oid: number;
  /** The text that JDBC's parameter has. Without it, the value's own. */
  write?(value: Value, groovy: Groovy): Eventually<string>;
  read(text: string, groovy: Groovy): Eventually<Value>;
}

/** As `java.sql.Timestamp` prints itself. */
function timestampText(iso: string): string {
  const [date = '', time = '00:00'] = iso.replace(/Z$/, '').split('T');
  const [clock = '', fraction = ''] = time.split('.');
  return `${date} ${clock.length === 5 ? `${clock}:00` : clock}.${fraction.replace(/0+$/, '') || '0'}`;
}

function isoText(value: Value): string {
  return new Date(value instanceof GroovyDate ? value.time : 0).toISOString();
}

function timeOf(text: string): number {
  return Date.parse(text.includes(' ') ? `${text.replace(' ', 'T').replace(/\+00$/, '')}Z` : text);
}

function javaClass(name: string, groovy: Groovy): GroovyClass {
  const type = groovy.findClass(name);
  if (!type) throw groovy.unsupported(`a column of the type ${name}`);
  return type;
}

/** A type whose class makes a value from text with a static method. */
function parsed(javaName: string, sqlType: string, oid: number, factory: string = 'parse'): ColumnType {
  return {
    javaName,
    sqlType,
    oid,
    read: (text, groovy) => groovy.invoke(javaClass(javaName, groovy), factory, [text]),
  };
}

function javaTimestamp(javaName: string, suffix: string): ColumnType {
  const base = parsed(javaName, 'timestamp', OID.timestamp);
  return {
    ...base,
    *write(value, groovy): Task<string> {
      return timestampText(yield* groovy.text(value));
    },
    read: (text, groovy) => base.read(text.replace(' ', 'T') + suffix, groovy),
  };
}

export const STRING: ColumnType = {
  javaName: types.String.name,
  sqlType: 'varchar($l)',
  oid: OID.varchar,
  read: (text) => text,
};
export const INTEGER: ColumnType = {
  javaName: types.Integer.name,
  sqlType: 'int4',
  oid: OID.int4,
  read: Number,
};
export const LONG: ColumnType = { javaName: types.Long.name, sqlType: 'int8', oid: OID.int8, read: BigInt };
export const DOUBLE: ColumnType = {
  javaName: types.Double.name,
  sqlType: 'float8',
  oid: OID.float8,
  read: (text) => new GroovyDouble(Number(text)),
};
export const DECIMAL: ColumnType = {
  javaName: types.BigDecimal.name,
  sqlType: 'numeric($p, $s)',
  oid: OID.numeric,
  read: (text) => BigDecimal.of(text),
};
const BOOLEAN: ColumnType = {
  javaName: types.Boolean.name,
  sqlType: 'boolean',
  oid: OID.boolean,
  read: (text) => text === 't',
};
const TIMESTAMP: ColumnType = {
  javaName: types.Date.name,
  sqlType: 'timestamp',
  oid: OID.timestamp,
  write: (value) => timestampText(isoText(value)),
  read: (text) => new GroovyDate(timeOf(text), types.Timestamp),
};
const DATE: ColumnType = {
  javaName: types.Date.name,
  sqlType: 'date',
  oid: OID.date,
  write: (value) => isoText(value).slice(0, 10),
  read: (text) => new GroovyDate(timeOf(text), types.SqlDate),
};
const SHORT: ColumnType = {
  javaName: types.Short.name,
  sqlType: 'int2',
  oid: OID.int2,
  read: (text) => SmallInteger.short(Number(text)),
};
const FLOAT: ColumnType = {
  javaName: types.Float.name,
  sqlType: 'float4',
  oid: OID.float4,
  read: (text) => GroovyDouble.float(Number(text)),
};
const BYTES: ColumnType = {
  javaName: types.byte.arrayType().name,
  sqlType: 'bytea',
  oid: OID.bytea,
  write(value) {
    const bytes = value instanceof GroovyArray ? [...bytesOf(value)] : [];
    return `\\x${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  },
  read: (text) =>
    byteArrayOf(Uint8Array.from(text.slice(2).match(/../g) ?? [], (pair) => parseInt(pair, 16))),
};
const UUID = parsed('java.util.UUID', 'uuid', OID.uuid, 'fromString');

const BY_JAVA_NAME = new Map<string, ColumnType>(
  [
    STRING,
    INTEGER,
    LONG,
    DOUBLE,
    DECIMAL,
    BOOLEAN,
    TIMESTAMP,
    SHORT,
    FLOAT,
    BYTES,
    UUID,
    { ...SHORT, javaName: types.Byte.name, read: (text: string) => SmallInteger.byte(Number(text)) },
    {
      ...DECIMAL,
      javaName: types.BigInteger.name,
      read: (text: string) => new BigInteger(BigInt(text.split('.')[0] ?? 0)),
    },
    {
      ...STRING,
      javaName: types.Character.name,
      sqlType: 'char(1)',
      read: (text: string) => new GroovyCharacter(text),
    },
    { ...TIMESTAMP, javaName: types.Timestamp.name },
    { ...DATE, javaName: types.SqlDate.name },
    parsed('java.time.LocalDate', 'date', OID.date),
    parsed('java.time.LocalTime', 'time', OID.time),
    javaTimestamp('java.time.LocalDateTime', ''),
    javaTimestamp('java.time.Instant', 'Z'),
  ].map((type) => [type.javaName, type]),
);

/** The names that `type:` takes in a mapping, beside those of Java's classes. */
const BY_HIBERNATE_NAME = new Map<string, ColumnType>([
  ['string', STRING],
  ['text', { ...STRING, sqlType: 'text' }],
  ['integer', INTEGER],
  ['int', INTEGER],
  ['long', LONG],
  ['short', SHORT],
  ['double', DOUBLE],
  ['float', FLOAT],
  ['big_decimal', DECIMAL],
  ['boolean', BOOLEAN],
  ['yes_no', letters('Y', 'N')],
  ['true_false', letters('T', 'F')],
  ['date', DATE],
  ['timestamp', TIMESTAMP],
  ['binary', BYTES],
  ['pg-uuid', UUID],
  ['uuid-char', { ...UUID, sqlType: STRING.sqlType, oid: OID.varchar }],
]);

const BY_OID = new Map<number, ColumnType>([
  ...[INTEGER, LONG, DOUBLE, DECIMAL, BOOLEAN, TIMESTAMP, DATE, FLOAT, BYTES, UUID].map(
    (type) => [type.oid, type] as const,
  ),
  [OID.int2, INTEGER],
  [OID.timestamptz, TIMESTAMP],
]);

function letters(yes: string, no: string): ColumnType {
  return {
    ...BOOLEAN,
    sqlType: 'char(1)',
    oid: OID.varchar,
    write: (value) => (value ? yes : no),
    read: (text) => text === yes,
  };
}

export function columnTypeOf(type: GroovyClass): ColumnType | undefined {
  return BY_JAVA_NAME.get(type.boxed.name);
}

export function columnTypeNamed(name: string): ColumnType | undefined {
  return BY_HIBERNATE_NAME.get(name) ?? BY_JAVA_NAME.get(name);
}

/** What JDBC makes of a column that no mapping describes. */
export function columnTypeOfResult(oid: number): ColumnType {
  return BY_OID.get(oid) ?? STRING;
}

export function enumColumnType(type: GroovyClass, byOrdinal: boolean): ColumnType {
  const keyOf = (value: Value): string =>
    value instanceof EnumConstant ? String(byOrdinal ? value.ordinal : value.name) : '';
  return {
    ...(byOrdinal ? INTEGER : STRING),
    javaName: type.name,
    write: keyOf,
    *read(text, groovy): Task<Value> {
      const constants = yield* groovy.elementsOf(yield* groovy.invoke(type, 'values'));
      const constant = constants.find((candidate) => keyOf(candidate) === text);
      if (constant !== undefined) return constant;
      const kind = byOrdinal ? 'ordinal' : 'name';
      throw groovy.error(
        types.IllegalArgumentException,
        `Unknown ${kind} value [${text}] for enum class [${type.name}]`,
      );
    },
  };
}
