import type { EventOf } from '../../../runtime/trace/events.ts';
import { objectName, valueText } from '../../../runtime/trace/explain/names.ts';
import type { ObjectImage, RowChange } from '../../../runtime/trace/images.ts';
import { isKind, type TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

/** What a rollback does to one object's row, and what it leaves in the object. */
export interface UndoneWrite {
  readonly object: string;
  readonly row: string;
  readonly kept: string;
}

export function undoneWrites(rollback: EventOf<'rollback'>, index: TraceIndex): UndoneWrite[] {
  const begin = index.beginOf(rollback.transaction);
  const steps = (begin ? index.descendants(begin) : []).filter(({ id }) => id < rollback.id);
  const written = new Map<number, RowChange>();

  for (const statement of steps.filter(isKind('statement'))) {
    const [change] = statement.transaction === rollback.transaction ? statement.changes : [];
    const source = index.cause(statement, 'queue') ?? index.cause(statement, 'operation');
    if (!change || !source || (source.kind === 'queue' && source.property !== null)) continue;
    written.set(source.object, { ...change, before: (written.get(source.object) ?? change).before });
  }
  const changed = new Map<number, Set<string>>();
  for (const { object, property } of steps.filter(isKind('change')))
    changed.set(object, (changed.get(object) ?? new Set()).add(property));

  return [...new Set([...written.keys(), ...changed.keys()])].flatMap((ref) => {
    const object = index.objectAt(ref, rollback);
    const change = written.get(ref);
    if (!object || object.session !== begin?.session) return [];
    const kept = keptBy(object, changed.get(ref) ?? new Set(), rollback, index);
    return [{ object: objectName(object), row: change ? rowFate(change) : 'was never written', kept }];
  });
}

function rowFate({ before, after }: RowChange): string {
  if (!before) return 'is gone again';
  if (!after) return 'is there again';
  const restored = Object.entries(before).filter(([column, value]) => after[column] !== value);
  return `goes back to ${restored.map(([column, value]) => `${column}=${value}`).join(', ')}`;
}

function keptBy(object: ObjectImage, names: Set<string>, at: EventOf<'rollback'>, index: TraceIndex): string {
  const values = object.properties
    .filter(({ name }) => names.has(name))
    .map(({ name, value }) => `${name}=${valueText(value, at, index)}`);
  return values.length > 0 ? values.join(', ') : `id=${object.key}`;
}
