import type { Instance, Task, Value } from '../../../groovy/index.ts';
import type { EventDetails, EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import { AssertionFailure, HibernateException } from '../../exceptions/classes.ts';
import { roleOf, type Property, type Table } from '../../mapping/model.ts';
import { isSameBinding, wrapCollections } from '../collections/attachment.ts';
import { PersistentCollection, type Binding } from '../collections/persistent-collection.ts';
import { idOf, printId } from '../identifiers.ts';
import { requireNoUnresolved } from '../operations/insertion.ts';
import { saveCascade } from '../operations/save.ts';
import { isLive, type EntityEntry } from '../persistence-context.ts';
import type { Session } from '../session.ts';
import { assignState, stateOf } from '../state.ts';
import type { Action } from './action-queue.ts';
import { collectionUpdateAction, recreationAction, removalAction } from './collection-actions.ts';
import { differingProperties, markedProperties, mightBeDirty } from './dirty-check.ts';
import { updateAction } from './entity-actions.ts';

/** One flush: it cascades, looks for changes, and runs the action queue. */
export class Flush {
  private readonly event: EventId;
  /** What it has found to write, beside what the queue held already. */
  private readonly found: Action[] = [];
  /** Each collection that an object still holds, and as what. */
  private readonly reached: Map<PersistentCollection, Binding & { readonly owner: Instance }> = new Map();

  constructor(
    private readonly session: Session,
    trigger: EventDetails['flush']['trigger'],
    causes: Causes,
  ) {
    const details = { session: session.number, trigger, checked: session.context.objects.size };
    this.event = session.orm.recorder.record('flush', details, { causes });
  }

  /** With `onlyFor`, it writes nothing unless one of these tables would be written. */
  run(onlyFor: ReadonlySet<Table> | null = null): Task<void> {
    return this.session.orm.recorder.within(this.event, this.work(onlyFor));
  }

  private *work(onlyFor: ReadonlySet<Table> | null): Task<void> {
    const { session } = this;
    const { context, actions, orm } = session;
    if (session.cascadeLevel > 0)
      throw session.error(HibernateException, 'Flush during cascade is dangerous');

    for (const { object, status } of [...context.entries.values()]) {
      if (status === 'managed' || status === 'saving' || status === 'read-only') {
        yield* saveCascade(session).from(object, 'all', this.event);
      }
    }
    requireNoUnresolved(session);
    for (const collection of context.collections) collection.detectChanges();
    for (const entry of [...context.entries.values()]) {
      if (entry.status !== 'loading' && entry.status !== 'gone') yield* this.checkObject(entry);
    }
    for (const collection of [...context.collections]) yield* this.checkCollection(collection);

    const touches = (action: Action): boolean => action.tables.some((table) => onlyFor?.has(table));
    if (onlyFor && !this.found.some(touches) && !actions.pending.some(touches)) {
      if (orm.recorder.events.length - 1 === this.event) orm.recorder.retract();
      return;
    }
    for (const action of this.found) actions.add(action);
    yield* actions.executeAll(this.event);
    context.batchable.clear();
    for (const collection of [...context.collections]) {
      if (collection.stored || this.reached.has(collection)) continue;
      if (orm.profile.releasesRemovedCollections) collection.detach();
      else context.collections.delete(collection);
    }
  }

  private *checkObject(entry: EntityEntry): Task<void> {
    const { session } = this;
    const { object, entity, status } = entry;
    const isSuspect = mightBeDirty(session, entry);
    const state = this.stateToCheck(entry, isSuspect);
    const hasNewCollections = wrapCollections(session, object, entity, state);

    // Null means that there is nothing to compare with, so that everything is written.
    const dirty = isSuspect ? yield* this.dirtyProperties(entry, state) : [];
    const isDirtyCollection = (property: Property, index: number): boolean => {
      const value = state[index];
      return property.kind === 'collection' && value instanceof PersistentCollection && value.isDirty;
    };
    const dirtyCollections =
      entity.versioned && status !== 'deleted' ? entity.properties.filter(isDirtyCollection) : [];
    if (dirty === null || dirty.length > 0 || dirtyCollections.length > 0) {
      this.found.push(updateAction(session, entry, [...state], dirty, dirtyCollections, this.event));
    } else if (isSuspect) {
      session.orm.tracking.reset(object, entity);
    }

    if (status === 'deleted') return;
    if (hasNewCollections) assignState(object, entity, state);
    this.reachCollections(entry, state);
  }

  private stateToCheck(entry: EntityEntry, isSuspect: boolean): Value[] {
    const { object, entity, id, deletedState, loadedState } = entry;
    if (entry.status === 'deleted' && deletedState) return deletedState;
    if (!isSuspect && loadedState) return loadedState;
    const { groovy } = this.session.orm;
    const now = idOf(object, entity);
    if (!entity.isComposite && printId(id, groovy) !== (now && printId(now, groovy))) {
      const message = `identifier of an instance of ${entity.name} was altered from ${printId(id, groovy)} to ${now && printId(now, groovy)}`;
      throw this.session.error(HibernateException, message);
    }
    return stateOf(object, entity);
  }

  private *dirtyProperties(entry: EntityEntry, state: readonly Value[]): Task<Property[] | null> {
    const marked = markedProperties(this.session, entry);
    if (marked.length > 0) return marked;
    const before =
      entry.loadedState ?? (entry.status === 'deleted' ? stateOf(entry.object, entry.entity) : null);
    return before && (yield* differingProperties(this.session, entry, state, before));
  }

  private reachCollections({ object: owner, entity, id: key }: EntityEntry, state: readonly Value[]): void {
    for (const [index, property] of entity.properties.entries()) {
      const collection = state[index];
      if (property.kind !== 'collection' || !(collection instanceof PersistentCollection)) continue;
      if (collection.session === this.session && !this.session.context.collections.has(collection))
        throw this.session.error(
          HibernateException,
          `Found two representations of same collection: ${roleOf(property)}`,
        );
      if (this.reached.has(collection)) {
        throw this.session.error(
          HibernateException,
          `Found shared references to a collection: ${roleOf(property)}`,
        );
      }
      this.reached.set(collection, { property, key, owner });
    }
  }

  private *checkCollection(collection: PersistentCollection): Task<void> {
    const { session, event } = this;
    const { stored } = collection;
    const current = this.reached.get(collection) ?? null;
    if (isSameBinding(stored, current, session)) {
      if (current && collection.isDirty)
        this.found.push(collectionUpdateAction(session, collection, current, event));
      return;
    }
    if (stored?.property.cascade.name === 'all-delete-orphan') this.refuseToLoseOrphans(stored, current);
    if (stored && current) yield* collection.target();
    if (current) this.found.push(recreationAction(session, collection, current.owner, current, event));
    if (stored) this.found.push(removalAction(session, collection.owner, stored, collection, event));
  }

  private refuseToLoseOrphans({ property, key }: Binding, current: Binding | null): void {
    const { session } = this;
    if (current) {
      const message = `Don't change the reference to a collection with delete-orphan enabled : ${roleOf(property)}`;
      throw session.error(HibernateException, message);
    }
    const owner = session.context.entryAt(session.keyOf(property.owner, key));
    if (!owner)
      throw session.error(
        AssertionFailure,
        `collection owner not associated with session: ${roleOf(property)}`,
      );
    if (!isLive(owner)) return;
    const message = `A collection with cascade="all-delete-orphan" was no longer referenced by the owning entity instance: ${roleOf(property)}`;
    throw session.error(
      HibernateException,
      message,
      session.orm.tracer.changesTo(owner.object, [property.name]),
    );
  }
}
