import {
  GroovyMap,
  Instance,
  type Task,
  type Value,
  types,
  type Throwable,
  type Thrown,
} from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { ObjectDeletedException } from '../../exceptions/classes.ts';
import type { CollectionProperty, Property } from '../../mapping/model.ts';
import { Cascade } from '../cascade.ts';
import { isContent, isSameMembers, membersOf, type Member } from '../collections/members.ts';
import { emptyContent, PersistentCollection } from '../collections/persistent-collection.ts';
import { staleFailure } from '../flush/stale.ts';
import { describeRow, idOf, type DomainObject } from '../identifiers.ts';
import { EntityProxy, implementationOf } from '../proxy.ts';
import { isTransient } from '../references.ts';
import type { Session } from '../session.ts';
import { copyValue } from '../state.ts';
import { requireNoUnresolved } from './insertion.ts';
import { saveNew } from './save.ts';
import { converting, isA } from '../../exceptions/translation.ts';

/** Copies an object's values onto the session's own object for that row, and returns that one. */
export function* merge(session: Session, object: DomainObject, cause: EventId | null): Task<DomainObject> {
  const merged = yield* new Merge(session).merge(object, cause);
  requireNoUnresolved(session);
  return merged;
}

/** One `merge()` with its cascades. It writes fields, so GORM's tracking sees none of it. */
class Merge {
  private readonly copies: Map<Value, Instance> = new Map();
  private readonly cascade: Cascade;

  constructor(private readonly session: Session) {
    this.cascade = new Cascade(session, 'merge', (child, cause) => this.merge(child, cause));
  }

  merge(given: DomainObject, cause: EventId | null): Task<DomainObject> {
    const { groovy, profile } = this.session.orm;
    const refusal = (throwable: Throwable): Thrown | null =>
      profile.wrapsInJpaExceptions && isA(throwable, ObjectDeletedException)
        ? groovy.error(
            types.IllegalArgumentException,
            `${throwable.type.name}: ${throwable.message}`,
            throwable,
          )
        : null;
    return this.session.asJpa(converting(this.mergeAny(given, cause), refusal));
  }

  private *mergeAny(given: DomainObject, cause: EventId | null): Task<DomainObject> {
    const { session } = this;
    const object = implementationOf(given);
    if (!(object instanceof Instance))
      return given instanceof EntityProxy ? session.loader.reference(given.entity, given.id) : given;
    const known = this.copies.get(object);
    if (known) return known;

    const entity = session.entityOf(object);
    const entry = session.context.entries.get(object);
    if (entry?.status === 'deleted') {
      throw session.error(
        ObjectDeletedException,
        `deleted instance passed to merge: ${describeRow(entity, null, session.orm.groovy)}`,
      );
    }
    if (entry) return yield* this.mergeInto(object, object, cause);

    const id = idOf(object, entity);
    const hasRow =
      id &&
      (session.context.objects.has(session.keyOf(entity, id)) ||
        !(yield* isTransient(session, object, false)));
    const managed = hasRow
      ? yield* session.loader.get(entity, id, { joining: 'merge', causes: [cause] })
      : null;
    if (!id || !managed) return yield* this.mergeUnsaved(object, cause);

    const version = entity.version && object.getField(entity.version.name);
    if (
      entity.version &&
      version !== managed.getField(entity.version.name) &&
      session.entryOf(managed)?.existsInDatabase
    ) {
      throw yield* staleFailure(session, { object, entity, id }, version, cause, 'StaleObjectStateException');
    }
    return session.loader.proxyFor(yield* this.mergeInto(object, managed, cause)) as DomainObject;
  }

  private *mergeInto(object: Instance, managed: Instance, cause: EventId | null): Task<Instance> {
    this.copies.set(object, managed);
    yield* this.cascade.from(object, 'all', cause);
    yield* this.copy(object, managed, () => true);
    return managed;
  }

  private *mergeUnsaved(object: Instance, cause: EventId | null): Task<Instance> {
    const { session } = this;
    const entity = session.entityOf(object);
    const copy = yield* session.loader.instantiate(entity, idOf(object, entity));
    const isInOwnRow = (property: Property): boolean =>
      property.kind !== 'collection' && (property.kind !== 'to-one' || property.columns.length > 0);
    this.copies.set(object, copy);
    session.orm.tracer.created(copy);
    yield* this.cascade.from(object, 'parents', cause);
    yield* this.copy(object, copy, isInOwnRow);
    yield* saveNew(session, copy, cause, {
      cascades: false,
      originalOf: (merged) => this.originalOf(merged),
    });
    yield* this.cascade.from(object, 'children', cause);
    yield* this.copy(object, copy, (property) => !isInOwnRow(property));
    return copy;
  }

  private originalOf(merged: Instance): Value {
    return [...this.copies].find(([, copy]) => copy === merged)?.[0] ?? null;
  }

  private *copy(from: Instance, to: Instance, includes: (property: Property) => boolean): Task<void> {
    for (const property of this.session.entityOf(from).properties.filter(includes)) {
      const value = from.getField(property.name);
      if (property.kind === 'collection') yield* this.copyCollection(value, to, property);
      else if (from !== to)
        to.setField(
          property.name,
          property.kind === 'to-one' ? yield* this.counterpart(value) : copyValue(value, property),
        );
    }
    this.session.orm.tracer.show([to]);
  }

  /** The session's own object for one that the merged object points at. */
  private *counterpart(value: Value): Task<Value> {
    const { session } = this;
    const object = implementationOf(value);
    if (object instanceof EntityProxy) return session.loader.reference(object.entity, object.id);
    const entity = object instanceof Instance ? session.orm.domain.entityOf(object.type) : undefined;
    if (!(object instanceof Instance) || !entity) return value;
    const copy = this.copies.get(object);
    if (copy) return session.loader.proxyFor(copy);
    const id = idOf(object, entity);
    const isUnsaved = !session.context.entries.has(object) && (yield* isTransient(session, object, false));
    if (id && !isUnsaved) return session.loader.reference(entity, id);
    // An unsaved object that the merge does not cascade to is replaced by a blank one.
    const blank = yield* session.loader.instantiate(entity, null);
    this.copies.set(object, blank);
    return blank;
  }

  private *copyCollection(value: Value, owner: Instance, property: CollectionProperty): Task<void> {
    const { groovy } = this.session.orm;
    const source = value instanceof PersistentCollection ? value.content : value;
    if (value === null) owner.setField(property.name, null);
    if (value instanceof PersistentCollection && value === owner.getField(property.name))
      yield* this.replaceQueued(value);
    if (!isContent(source)) return;

    const members: Member[] = [];
    for (const { index, element } of membersOf(source))
      members.push({ index, element: yield* this.counterpart(element) });
    const held = owner.getField(property.name);
    const content =
      held instanceof PersistentCollection
        ? yield* held.target()
        : isContent(held)
          ? held
          : emptyContent(property.shape);
    if (!(held instanceof PersistentCollection)) owner.setField(property.name, content);
    const isTouched = content.size > 0 || members.length > 0;
    if (held instanceof PersistentCollection && held !== value)
      yield* this.copyHistory(value, held, isTouched);
    if (isSameMembers(membersOf(content), members, groovy)) return;
    yield* groovy.invoke(content, 'clear');
    for (const { index, element } of members) {
      yield* content instanceof GroovyMap
        ? groovy.invoke(content, 'put', [index, element])
        : groovy.invoke(content, 'add', [element]);
    }
  }

  /** The flush compares with what the merged collection last saw, and not with the rows that were just read. */
  private *copyHistory(from: Value, to: PersistentCollection, isTouched: boolean): Task<void> {
    to.isDirty ||= isTouched;
    if (!(from instanceof PersistentCollection)) return;
    const snapshot: Member[] = [];
    for (const { index, element } of from.snapshot)
      snapshot.push({ index, element: yield* this.counterpart(element) });
    to.snapshot = snapshot;
    to.isDirty &&= from.isDirty;
  }

  private *replaceQueued({ queuedAdditions: { items } }: PersistentCollection): Task<void> {
    if (!this.session.orm.profile.mergesQueuedMembers) return;
    for (const [position, member] of items.entries()) items[position] = yield* this.counterpart(member);
  }
}
