import { OID, type Parameter } from '../../database/wire.ts';
import {
  GString,
  Instance,
  isInstance,
  settle,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { ColumnType } from '../mapping/column-types.ts';
import type { Column, ColumnProperty } from '../mapping/model.ts';
import type { Id } from '../session/identifiers.ts';
import { referenceId } from '../session/references.ts';
import type { Session } from '../session/session.ts';

export function countParameter(count: number): Parameter {
  return { text: String(count), oid: OID.int4 };
}

/** As in Hibernate, a value of another class than the column's is a `ClassCastException`. */
export function* parameterOf(given: Value, type: ColumnType, groovy: Groovy): Task<Parameter> {
  const { oid, javaName } = type;
  if (given === null) return { text: null, oid };
  const value = given instanceof GString ? yield* groovy.text(given) : given;
  const actual = groovy.classOf(value);
  const expected = actual.name === javaName ? actual : groovy.findClass(javaName);
  if (expected && !isInstance(value, expected)) {
    throw groovy.error(types.ClassCastException, `class ${actual.name} cannot be cast to class ${javaName}`);
  }
  if (type.write) return { text: yield* settle(type.write(value, groovy)), oid };
  return { text: typeof value === 'object' ? yield* groovy.text(value) : String(value), oid };
}

export function* idParameters(id: Id | null, columns: readonly Column[], groovy: Groovy): Task<Parameter[]> {
  const parameters: Parameter[] = [];
  for (const [index, { type }] of columns.entries())
    parameters.push(yield* parameterOf(id?.[index] ?? null, type, groovy));
  return parameters;
}

/** One parameter for each column of a property. */
export function* propertyParameters(
  session: Session,
  property: ColumnProperty,
  value: Value,
): Task<Parameter[]> {
  const { groovy } = session.orm;
  if (property.columns.length === 0) return [];
  if (property.kind === 'simple') return [yield* parameterOf(value, property.columnType, groovy)];
  if (property.kind === 'to-one')
    return yield* idParameters(yield* referenceId(session, value), property.columns, groovy);
  const parameters: Parameter[] = [];
  for (const part of property.parts) {
    parameters.push(
      ...(yield* propertyParameters(
        session,
        part,
        value instanceof Instance ? value.getField(part.name) : null,
      )),
    );
  }
  return parameters;
}
