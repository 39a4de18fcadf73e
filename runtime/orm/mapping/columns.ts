import {
  decimalValue,
  GroovyCollection,
  GroovyRange,
  intValue,
  isNumber,
  type Value,
} from '../../groovy/index.ts';
import type { ConstrainedProperty } from '../../validation/index.ts';
import type { ColumnType } from './column-types.ts';
import type { PropertyConfig } from './config.ts';
import type { Column, Entity } from './model.ts';
import { bareName, sqlName } from './naming.ts';

const DEFAULT_LENGTH = 255;
const DEFAULT_PRECISION = 19;
const DEFAULT_SCALE = 2;

/** A column whose size comes from its mapping and its constraints. */
export function makeColumn(
  name: string,
  type: ColumnType,
  nullable: boolean,
  config: PropertyConfig = {},
  constraints?: ConstrainedProperty,
): Column {
  const scale = config.scale ?? numberIn(constraints?.parameter('scale')) ?? DEFAULT_SCALE;
  const sized = type.sqlType
    .replace('$l', String(lengthOf(constraints) ?? config.length ?? DEFAULT_LENGTH))
    .replace('$p', String(config.precision ?? precisionOf(constraints, scale)))
    .replace('$s', String(scale));
  return {
    name: sqlName(name),
    type,
    sqlType: config.sqlType ?? sized,
    nullable,
    defaultValue: config.defaultValue,
  };
}

/** Columns that hold the id of `target`. Those of a composite id are named after its table and its parts. */
export function referenceColumns(target: Entity, name: string, nullable: boolean): Column[] {
  return target.root.keyColumns.map(({ name: keyName, type, sqlType }) => ({
    name: sqlName(target.isComposite ? `${bareName(target.table.name)}_${bareName(keyName)}` : name),
    type,
    sqlType,
    nullable,
  }));
}

function numberIn(value: Value | undefined): number | undefined {
  return isNumber(value) ? intValue(value) : undefined;
}

function lengthOf(constraints: ConstrainedProperty | undefined): number | undefined {
  const size = constraints?.parameter('size');
  const limits = [
    numberIn(constraints?.parameter('maxSize')),
    size instanceof GroovyRange ? numberIn(size.to) : undefined,
  ];
  const given = limits.filter((limit) => limit !== undefined);
  if (given.length > 0) return Math.min(...given);
  const choices = constraints?.parameter('inList');
  if (!(choices instanceof GroovyCollection)) return undefined;
  return Math.max(0, ...choices.items.map((choice) => (typeof choice === 'string' ? choice.length : 0)));
}

function precisionOf(constraints: ConstrainedProperty | undefined, scale: number): number {
  const range = constraints?.parameter('range');
  const bounds =
    range instanceof GroovyRange
      ? [range.from, range.to]
      : ['min', 'max'].map((name) => constraints?.parameter(name));
  const digits = bounds.filter(isNumber).map((bound) => {
    const [whole = '', fraction = ''] = decimalValue(bound).toPlainString().replace('-', '').split('.');
    return whole.length + Math.max(fraction.length, scale);
  });
  return Math.max(digits.length === 2 ? 0 : DEFAULT_PRECISION, ...digits);
}
