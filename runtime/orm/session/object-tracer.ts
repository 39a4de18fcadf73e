import type { RunContext } from '../../context/run-context.ts';
import type { ImageSource } from '../../context/value-images.ts';
import { Instance, type GroovyObject, type Task, type Value } from '../../groovy/index.ts';
import type { EventDetails, EventId } from '../../trace/events.ts';
import type { ObjectImage, ObjectStatus, PropertyImage, ValueImage } from '../../trace/images.ts';
import type { Causes } from '../../trace/recorder.ts';
import type { Domain, Entity, Property } from '../mapping/model.ts';
import { PersistentCollection } from './collections/persistent-collection.ts';
import type { DirtyTracking } from './dirty-tracking.ts';
import { idOf, printId, printValue, type DomainObject } from './identifiers.ts';
import type { EntityEntry } from './persistence-context.ts';
import { EntityProxy, implementationOf } from './proxy.ts';
import type { Session } from './session.ts';
import { isSameProperty } from './state.ts';

type Draft<Image> = { -readonly [Key in keyof Image]: Image[Key] };

/** What has happened to one object, kept so that later events can name their causes. */
interface History {
  readonly ref: number;
  session: Session | null;
  /** The load, or the save, that brought it into its session. */
  arrival: EventId | null;
  detachment: EventId | null;
  /** The latest change to each property since the object was last written. */
  readonly changes: Map<string, EventId>;
}

/** Records what happens to domain objects, and pictures them. */
export class ObjectTracer implements ImageSource {
  private readonly histories: WeakMap<GroovyObject, History> = new WeakMap();
  private count: number = 0;
  /** While it is set, a domain object that is constructed is Hibernate's doing and not the program's. */
  isInstantiating: boolean = false;

  constructor(
    private readonly context: RunContext,
    private readonly domain: Domain,
    private readonly tracking: DirtyTracking,
  ) {}

  knows(object: Instance): boolean {
    return this.histories.has(object);
  }

  refOf(object: DomainObject): number;
  refOf(value: GroovyObject): number | undefined;
  refOf(value: GroovyObject): number | undefined {
    return this.histories.get(value)?.ref;
  }

  contentOf(value: GroovyObject): Value | undefined {
    return value instanceof PersistentCollection ? value.content : undefined;
  }

  /** A proxy and the object that it comes to stand for are one object in the picture. */
  register(object: DomainObject, sameAs?: DomainObject): void {
    if (this.histories.has(object)) return;
    const shared = sameAs && this.histories.get(sameAs);
    this.histories.set(
      object,
      shared ?? { ref: ++this.count, session: null, arrival: null, detachment: null, changes: new Map() },
    );
  }

  noteSession(object: DomainObject, session: Session): void {
    this.historyOf(object).session = session;
  }

  noteArrival(object: DomainObject, event: EventId | null): void {
    this.historyOf(object).arrival = event;
  }

  noteDetachment(object: DomainObject, event: EventId | null): void {
    this.historyOf(object).detachment = event;
  }

  arrivalOf(object: DomainObject): EventId | null {
    return this.historyOf(object).arrival;
  }

  detachmentOf(object: DomainObject): EventId | null {
    return this.historyOf(object).detachment;
  }

  /** The events that last changed these properties, or any property. */
  changesTo(object: DomainObject, names?: readonly string[]): EventId[] {
    const changes = [...this.historyOf(object).changes];
    return changes.filter(([name]) => names?.includes(name) ?? true).map(([, event]) => event);
  }

  forgetChanges(object: DomainObject): void {
    this.historyOf(object).changes.clear();
  }

  *unseen<T>(construction: Task<T>): Task<T> {
    this.isInstantiating = true;
    try {
      return yield* construction;
    } finally {
      this.isInstantiating = false;
    }
  }

  created(object: Instance): void {
    this.register(object);
    this.context.recorder.record(
      'create',
      { object: this.refOf(object) },
      { objects: [this.imageOf(object)] },
    );
  }

  loaded(object: DomainObject, from: EventDetails['load']['from'], causes: Causes): void {
    const objects = [this.imageOf(object)];
    const event = this.context.recorder.record(
      'load',
      { object: this.refOf(object), from },
      { causes, objects },
    );
    if (from !== 'identity-map') this.noteArrival(object, event);
  }

  operation(
    operation: EventDetails['operation']['operation'],
    object: DomainObject,
    causes: Causes = [],
  ): EventId {
    return this.context.recorder.record(
      'operation',
      { operation, object: this.historyOf(object).ref },
      { causes },
    );
  }

  /** Shows objects as they are now at an event that has been recorded. By default that is the latest. */
  show(objects: readonly DomainObject[], event: EventId = this.context.recorder.events.length - 1): void {
    const images = objects.map((object) => this.imageOf(object));
    this.context.recorder.amend(event, images);
  }

  changed(object: Instance, property: string, from: ValueImage, tracked: boolean): void {
    const { recorder, images } = this.context;
    const history = this.historyOf(object);
    const { motive } = recorder.lane;
    // For an object that no session holds, the bind says it all.
    if (motive !== null && motive === recorder.events.length - 1 && !history.session) {
      this.show([object], motive);
      history.changes.set(property, motive);
      return;
    }
    const details = {
      object: history.ref,
      property,
      from,
      to: images.of(object.getField(property)),
      tracked,
    };
    history.changes.set(
      property,
      recorder.record('change', details, { causes: [motive], objects: [this.imageOf(object)] }),
    );
  }

  imageOf(given: DomainObject): ObjectImage {
    const { groovy } = this.context;
    const { ref, session } = this.historyOf(given);
    const object = implementationOf(given);
    const entity = this.entityOf(given);
    const entry = session?.context.entries.get(object);
    const id = idOf(object, entity);
    const version =
      object instanceof Instance && entity.version ? object.getField(entity.version.name) : null;
    const all = entity.isComposite ? [...entity.identity, ...entity.properties] : entity.properties;
    const shown = all.filter((one) => one !== entity.version);
    return {
      ref,
      entity: entity.type.simpleName,
      key: id && printId(id, groovy),
      version: version === null ? null : printValue(version, groovy),
      status: statusOf(object, entry, session),
      session: session?.number ?? null,
      properties:
        object instanceof Instance
          ? shown.map((property) => this.propertyImage(object, property, entry))
          : [],
    };
  }

  private propertyImage(object: Instance, property: Property, entry: EntityEntry | undefined): PropertyImage {
    const { images, groovy } = this.context;
    const { name } = property;
    const value = object.getField(name);
    const image: Draft<PropertyImage> = { name, value: images.of(value) };
    if (value instanceof PersistentCollection) {
      if (value.isDirty) image.dirty = true;
      return image;
    }

    const stored = entry?.loadedState?.[entry.entity.properties.indexOf(property)];
    const differs =
      stored !== undefined &&
      !isSameProperty(implementationOf(stored), implementationOf(value), property, groovy);
    if (differs) image.stored = images.of(stored);
    if (this.tracking.isTracking(object) && this.tracking.hasChanged(object, name)) image.dirty = true;
    return image;
  }

  private entityOf(object: DomainObject): Entity {
    const entity = this.domain.entityOf(
      (object instanceof EntityProxy ? (object.implementation ?? object) : object).type,
    );
    if (!entity) throw new Error(`${object.type.name} is no domain class.`);
    return entity;
  }

  private historyOf(object: DomainObject): History {
    this.register(object);
    return this.histories.get(object) as History;
  }
}

function statusOf(object: Value, entry: EntityEntry | undefined, session: Session | null): ObjectStatus {
  if (object instanceof EntityProxy) return object.session ? 'proxy' : 'detached';
  if (!entry) return session ? 'detached' : 'transient';
  if (entry.status === 'deleted' || entry.status === 'gone') return 'deleted';
  if (entry.status === 'read-only') return 'read-only';
  return entry.existsInDatabase ? 'managed' : 'new';
}
