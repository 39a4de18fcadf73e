import { settle, type Instance, type Task, type Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { IdentifierGenerationException } from '../../exceptions/classes.ts';
import type { Entity } from '../../mapping/model.ts';
import { idOf, type Id } from '../identifiers.ts';
import type { Session } from '../session.ts';

/** The highest id that the `increment` generator has given out for each hierarchy. */
const highest: WeakMap<Entity, bigint> = new WeakMap();

/** Null when the database makes the id as it inserts the row. */
export function* generateId(
  session: Session,
  object: Instance,
  entity: Entity,
  cause: EventId | null,
): Task<Id | null> {
  const { generator, root } = entity;
  const [column] = entity.keyColumns;
  const read = (text: string): Task<Value> => settle(column?.type.read(text, session.orm.groovy) ?? null);
  const ask = (sql: string): Task<string> => askForNumber(session, sql, cause);

  switch (generator.kind) {
    case 'identity':
    case 'sequence-identity':
      return null;
    case 'sequence':
      return [yield* read(yield* ask(`select nextval ('${generator.sequence}')`))];
    case 'increment': {
      const id =
        (highest.get(root) ?? BigInt(yield* ask(`select max(${column?.name}) from ${root.table.name}`))) + 1n;
      highest.set(root, id);
      return [yield* read(String(id))];
    }
    case 'uuid':
      return [yield* read(randomHex(session))];
    case 'uuid2':
      return [yield* read(randomHex(session).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-'))];
    case 'assigned': {
      const id = idOf(object, entity);
      if (id) return id;
      const message = `ids for this class must be manually assigned before calling save(): ${entity.name}`;
      throw session.error(IdentifierGenerationException, message, [cause]);
    }
  }
}

function* askForNumber(session: Session, sql: string, cause: EventId | null): Task<string> {
  const { rows } = yield* session.execute({ sql, causes: [cause] }, 'could not extract ResultSet');
  return rows[0]?.[0] ?? '0';
}

function randomHex({ orm }: Session): string {
  return Array.from({ length: 32 }, () => Math.floor(orm.groovy.host.random() * 16).toString(16)).join('');
}
