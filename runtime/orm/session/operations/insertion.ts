import { types, Instance, type Task, type Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import { EntityActionVetoException, TransientPropertyValueException } from '../../exceptions/classes.ts';
import type { CollectionProperty, Entity } from '../../mapping/model.ts';
import { idParameters } from '../../sql/parameters.ts';
import { isContent, membersOf, type Member } from '../collections/members.ts';
import { PersistentCollection } from '../collections/persistent-collection.ts';
import { entryAfterWrite } from '../flush/entity-actions.ts';
import { cellsOf, EntityWriter, type Cell } from '../flush/entity-writer.ts';
import type { Id } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { implementationOf } from '../proxy.ts';
import { danglingReferences, isRequired, type Reference } from '../references.ts';
import type { Session } from '../session.ts';

/** During a merge, the object from which one of the session's was copied. */
export type OriginalOf = (merged: Instance) => Value;

/** The insert of one saved object, with the values that it had when it was saved. */
export class Insertion {
  /** The unsaved objects that it cannot do without. */
  needs: Reference[] = [];
  private readonly placeInOwner: Map<Entity, Cell[]> = new Map();

  constructor(
    private readonly session: Session,
    readonly entry: EntityEntry,
    private readonly state: Value[],
    /** Null when the database makes it, so that the insert cannot wait for a flush. */
    private readonly id: Id | null,
    private readonly cause: EventId | null,
  ) {}

  /** A list's owner is looked for at the save, among `owners` first. */
  *schedule(owners: Iterable<Instance>, originalOf?: OriginalOf): Task<void> {
    const { session, entry } = this;
    for (const entity of entry.entity.lineage) {
      const cells: Cell[] = [];
      for (const collection of entity.backReferences)
        cells.push(...(yield* this.findPlace(collection, owners, originalOf)));
      this.placeInOwner.set(entity, cells);
    }
    if (this.id === null) yield* session.actions.execute('insert', this.cause);
    this.needs = (yield* this.dangling()).filter(({ property }) => isRequired(property));
    if (this.needs.length > 0) session.actions.unresolved.add(this);
    else yield* this.resolve();
  }

  private *resolve(): Task<void> {
    const { session, entry, state } = this;
    const { object, entity } = entry;
    for (const { index } of yield* this.dangling()) state[index] = null;
    Object.assign(entry, {
      status: 'managed',
      loadedState: state,
      version: entity.version ? state[0] : null,
    });

    const causes = [this.cause, ...session.orm.tracer.changesTo(object)];
    if (this.id === null) yield* this.execute(causes);
    else
      session.actions.add({
        kind: 'insert',
        object,
        tables: entity.tables,
        causes,
        execute: (why) => this.execute(why),
      });
    session.orm.tracer.forgetChanges(object);

    for (const waiting of [...session.actions.unresolved]) {
      waiting.needs = waiting.needs.filter(({ target }) => target !== object);
      if (waiting.needs.length === 0 && session.actions.unresolved.delete(waiting)) yield* waiting.resolve();
    }
  }

  private *execute(causes: Causes): Task<void> {
    const { session, entry, state } = this;
    const { object, entity } = entry;
    const { listener, tracking, tracer } = session.orm;
    if (yield* listener.beforeInsert(session, object, state)) {
      const id = yield* new EntityWriter(session, entry, causes).insert(state, this.id, this.placeInOwner);
      if (this.id === null) this.takeId(id);
      entryAfterWrite(session, entry).existsInDatabase = true;
      tracer.show([object]);
    } else if (this.id === null) {
      const veto = [session.orm.recorder.events.length - 1];
      throw session.orm.profile.namesVetoedInserts
        ? session.error(EntityActionVetoException, 'The EntityInsertAction was vetoed.', veto)
        : session.error(types.NullPointerException, null, veto);
    }
    tracking.activate(object, entity);
    yield* listener.notify(session, object, 'afterInsert');
  }

  private takeId(id: Id): void {
    const { session, entry } = this;
    entry.object.setField(entry.entity.identity[0]?.name ?? 'id', id[0] ?? null);
    session.context.add(Object.assign(entry, { id, key: session.keyOf(entry.entity, id) }));
  }

  private dangling(): Task<Reference[]> {
    return danglingReferences(this.session, this.entry.object, this.state, this.id === null);
  }

  private *findPlace(
    { name, owner: entity, storage }: CollectionProperty,
    first: Iterable<Instance>,
    originalOf: OriginalOf | undefined,
  ): Task<Cell[]> {
    const { session } = this;
    const columns = [...storage.key, ...(storage.index ? [storage.index] : [])];
    const { object } = this.entry;
    const find = (owner: Value, child: Value): Member | undefined => {
      const held = owner instanceof Instance ? owner.getField(name) : null;
      const content = held instanceof PersistentCollection ? held.content : held;
      return isContent(content)
        ? membersOf(content).find(({ element }) => implementationOf(element) === child)
        : undefined;
    };
    const place = (): Id | null => {
      for (const owner of [...first, ...session.context.objects.values()]) {
        if (!owner.type.isSubclassOf(entity.type)) continue;
        const member = find(owner, object) ?? (originalOf && find(originalOf(owner), originalOf(object)));
        const ownerId = member && session.entryOf(owner)?.id;
        if (member && ownerId) return [...ownerId, member.index];
      }
      return null;
    };
    return cellsOf(columns, yield* idParameters(place(), columns, session.orm.groovy));
  }
}

/** When an operation and all its cascades are over, nothing may still wait for an unsaved object. */
export function requireNoUnresolved(session: Session): void {
  const [waiting] = session.actions.unresolved;
  const [need] = waiting?.needs ?? [];
  if (!waiting || !need || session.cascadeLevel > 0) return;
  const path = `${waiting.entry.entity.name}.${need.property.name} -> ${need.property.target.name}`;
  const message = `Not-null property references a transient value - transient instance must be saved before current operation : ${path}`;
  throw session.error(TransientPropertyValueException, message, [
    session.actions.stoppedCascades.get(need.target),
  ]);
}
