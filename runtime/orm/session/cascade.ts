import { GroovyCollection, GroovyMap, Instance, type Task, type Value } from '../../groovy/index.ts';
import type { EventDetails, EventId } from '../../trace/events.ts';
import type { CascadingAction } from '../mapping/cascade-style.ts';
import { isAssociation, type Association } from '../mapping/model.ts';
import { PersistentCollection } from './collections/persistent-collection.ts';
import { idOf, type DomainObject } from './identifiers.ts';
import { deleteObject, deleteOrphanFirst } from './operations/delete.ts';
import { isLive } from './persistence-context.ts';
import { EntityProxy, implementationOf } from './proxy.ts';
import { referenceId } from './references.ts';
import type { Session } from './session.ts';

/**
 * Which associations a cascade follows at this moment. A row is inserted after those it points at (`parents`)
 * and before those that point at it (`children`), and deleted the other way round.
 */
export type CascadePoint = 'parents' | 'children' | 'all';

type Operation = EventDetails['cascade']['operation'];

/** Carries one operation from an object along its associations. */
export class Cascade {
  constructor(
    private readonly session: Session,
    private readonly action: CascadingAction,
    private readonly apply: (child: DomainObject, cause: EventId | null) => Task<unknown>,
  ) {}

  *from(parent: Instance, point: CascadePoint, cause: EventId | null): Task<void> {
    const { session } = this;
    session.cascadeLevel++;
    try {
      for (const property of session.entityOf(parent).properties) {
        if (!isAssociation(property) || !property.target) continue;
        const isParent = property.kind === 'to-one' && property.columns.length > 0;
        if (point === 'all' || isParent === (point === 'parents')) yield* this.along(parent, property, cause);
      }
    } finally {
      session.cascadeLevel--;
    }
  }

  private *along(parent: Instance, property: Association, cause: EventId | null): Task<void> {
    const { actions, deletesOrphans } = property.cascade;
    const value = parent.getField(property.name);
    const follows = actions.has(this.action);
    if (follows && this.action === 'delete' && value instanceof PersistentCollection) yield* value.target();

    for (const child of loadedMembers(value)) {
      if (!follows) {
        this.noteStop(parent, property, child, cause);
      } else {
        const matters = this.changesSomething(child);
        yield* this.apply(
          child,
          matters ? this.noteStep(this.action, parent, property, child, cause) : cause,
        );
      }
    }
    if (deletesOrphans && (this.action === 'save' || this.action === 'delete'))
      yield* this.removeOrphans(parent, property, cause);
  }

  private *removeOrphans(parent: Instance, property: Association, cause: EventId | null): Task<void> {
    const { session } = this;
    const value = parent.getField(property.name);
    if (value instanceof PersistentCollection) {
      // Hibernate tells orphans by their ids, so it fails on an unsaved member that was queued before the load.
      if (value.isDirty && value.content?.size)
        for (const { element } of value.snapshot) yield* referenceId(session, element);
      for (const orphan of loadedMembers(value.orphans())) {
        if (!this.isAlive(orphan)) continue;
        yield* deleteObject(
          session,
          orphan,
          this.noteStep('orphan-removal', parent, property, orphan, cause),
        );
      }
    } else if (property.kind === 'to-one' && property.columns.length === 0) {
      const entry = session.context.entries.get(parent);
      const before = entry?.loadedState?.[entry.entity.properties.indexOf(property)];
      if (before instanceof Instance && before !== value && session.contains(before)) {
        yield* deleteOrphanFirst(
          session,
          before,
          this.noteStep('orphan-removal', parent, property, before, cause),
        );
      }
    }
  }

  /** A flush cascades to every loaded object again and again; only the steps that do something are recorded. */
  private changesSomething(child: DomainObject): boolean {
    const isHeld = this.session.contains(child);
    switch (this.action) {
      case 'save':
      case 'attach':
        return !isHeld && implementationOf(child) instanceof Instance;
      case 'merge':
        return !isHeld;
      case 'delete':
        return this.isAlive(child);
      case 'discard':
      case 'refresh':
        return isHeld;
    }
  }

  private isAlive(object: DomainObject): boolean {
    const entry = this.session.entryOf(object);
    return entry === undefined || isLive(entry);
  }

  private noteStep(
    operation: Operation,
    from: Instance,
    property: Association,
    to: DomainObject,
    cause: EventId | null,
  ): EventId {
    const { tracer } = this.session.orm;
    const changes = tracer.changesTo(from, [property.name]);
    const step = this.record({ operation, followed: true }, from, property, to, [cause, ...changes]);
    return tracer.operation(operation === 'orphan-removal' ? 'delete' : operation, to, [step]);
  }

  /** A stop is news where a save leaves an unsaved object behind, or a delete leaves a child. */
  private noteStop(from: Instance, property: Association, to: DomainObject, cause: EventId | null): void {
    const { session, action } = this;
    const { stoppedCascades } = session.actions;
    const isUnsaved = !session.entryOf(to) && idOf(to, session.entityOf(to)) === null;
    const leavesUnsaved = action === 'save' && isUnsaved && !stoppedCascades.has(to);
    const leavesChild = action === 'delete' && property.relation !== 'many-to-one' && this.isAlive(to);
    if (!leavesUnsaved && !leavesChild) return;
    const stop = this.record({ operation: action, followed: false }, from, property, to, [cause]);
    if (leavesUnsaved) stoppedCascades.set(to, stop);
  }

  private record(
    step: Pick<EventDetails['cascade'], 'operation' | 'followed'>,
    from: Instance,
    { name, cascade }: Association,
    to: DomainObject,
    causes: (EventId | null)[],
  ): EventId {
    const { recorder, tracer } = this.session.orm;
    const edge = { from: tracer.refOf(from), property: name, to: tracer.refOf(to), style: cascade.name };
    return recorder.record('cascade', Object.assign({}, step, edge), { causes });
  }
}

/** The objects that a property holds, as far as they are known without a query. */
function loadedMembers(value: Value): DomainObject[] {
  const content = value instanceof PersistentCollection ? (value.content ?? value.queuedAdditions) : value;
  const members =
    content instanceof GroovyMap
      ? content.entries().map((entry) => entry.value)
      : content instanceof GroovyCollection
        ? content.items
        : [content];
  return members.filter((member) => member instanceof Instance || member instanceof EntityProxy);
}
