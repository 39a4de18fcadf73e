import {
  Facade,
  GroovyList,
  GroovyMap,
  GroovySet,
  listOf,
  settle,
  types,
  type GroovyClass,
  type Instance,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import type { ValueImage } from '../../../trace/images.ts';
import { LazyInitializationException } from '../../exceptions/classes.ts';
import { roleOf, type CollectionProperty, type CollectionShape } from '../../mapping/model.ts';
import type { Orm } from '../../orm.ts';
import type { Id } from '../identifiers.ts';
import { implementationOf } from '../proxy.ts';
import type { Session } from '../session.ts';
import { collectionClassOf } from './collection-classes.ts';
import { isSameMembers, membersOf, type Content, type Member } from './members.ts';

/** The rows that a collection stands for: those of one property of one owner. */
export interface Binding {
  readonly property: CollectionProperty;
  readonly key: Id;
}

/** Hibernate's wrapper, which loads its members when they are first needed and notices when they change. */
export class PersistentCollection extends Facade {
  readonly type: GroovyClass;
  /** Null until it is loaded. */
  content: Content | null = null;
  /** The members as last read or written. */
  snapshot: readonly Member[] = [];
  /** Null until it has been written. */
  stored: Binding | null = null;
  session: Session | null = null;
  isDirty: boolean = false;
  hasLostMember: boolean = false;
  /** What was done to an inverse collection without loading it. */
  readonly queuedAdditions: GroovyList = new GroovyList();
  isClearQueued: boolean = false;

  constructor(
    readonly orm: Orm,
    public owner: Instance,
    readonly property: CollectionProperty,
  ) {
    super();
    this.type = collectionClassOf(property.shape);
  }

  /** Whether a change can wait for the flush, because the other side writes it. */
  get canQueue(): boolean {
    return this.content === null && this.session !== null && this.property.storage.isInverse;
  }

  attachTo(session: Session): void {
    this.session = session;
    session.context.collections.add(this);
    if (!this.content && this.property.config.batchSize) session.context.batchable.add(this);
  }

  detach(): void {
    this.session?.context.collections.delete(this);
    this.session?.context.batchable.delete(this);
    this.session = null;
  }

  *target(): Task<Content> {
    if (this.content) return this.content;
    const { session, orm } = this;
    if (!session) {
      const message = `failed to lazily initialize a collection of role: ${roleOf(this.property)}, could not initialize proxy - no Session`;
      throw orm.exceptions.causedBy([orm.tracer.detachmentOf(this.owner)], () =>
        orm.groovy.error(LazyInitializationException, message),
      );
    }
    yield* session.loader.collections.initialize(this);
    return yield* this.target();
  }

  /** Any method may change the members, so they are compared afterwards. */
  override *forward(call: (target: Value) => Task<Value>): Task<Value> {
    const content = yield* this.target();
    const before = membersOf(content);
    const image = this.orm.images.of(content);
    const result = yield* call(content);
    if (!isSameMembers(before, membersOf(content), this.orm.groovy)) this.noteChange(image);
    this.hasLostMember ||= content.size > 0 && content.size < before.length;
    return result === content ? this : result;
  }

  noteChange(before: ValueImage): void {
    this.isDirty = true;
    this.orm.tracer.changed(this.owner, this.property.name, before, true);
  }

  /** Takes the members that a query has read, and then does what was queued. */
  *fill(members: readonly Member[]): Task<void> {
    const content = emptyContent(this.property.shape);
    for (const member of members) yield* this.put(content, member);
    const forgetsClear = content instanceof GroovySet && this.orm.profile.setForgetsQueuedClear;
    this.content = this.isClearQueued && !forgetsClear ? emptyContent(this.property.shape) : content;
    for (const element of this.queuedAdditions.items) yield* this.put(this.content, { index: null, element });
    this.snapshot = membersOf(this.content);
    this.forgetQueue();
  }

  /** A change through an iterator, or to the collection that was wrapped, goes past `forward`. */
  detectChanges(): void {
    if (this.isDirty || !this.stored || !this.content) return;
    this.isDirty = !isSameMembers(this.snapshot, membersOf(this.content), this.orm.groovy);
  }

  /** The flush has written it. */
  settle(): void {
    if (this.content) this.snapshot = membersOf(this.content);
    this.isDirty = this.hasLostMember = false;
    this.forgetQueue();
  }

  /** The objects that have left it since it was read or written. */
  orphans(): GroovyList {
    if (!this.content) return new GroovyList();
    const kept = new Set(membersOf(this.content).map(({ element }) => implementationOf(element)));
    return listOf(
      this.snapshot.map(({ element }) => element).filter((element) => !kept.has(implementationOf(element))),
    );
  }

  private forgetQueue(): void {
    this.queuedAdditions.items = [];
    this.isClearQueued = false;
  }

  private *put(content: Content, { index, element }: Member): Task<void> {
    const { groovy } = this.orm;
    if (content instanceof GroovySet) {
      yield* settle(content.add(element, groovy));
    } else if (content instanceof GroovyMap) {
      yield* settle(content.put(index, element, groovy));
    } else {
      // A position whose row is gone stays empty.
      const position = typeof index === 'number' ? index : content.size;
      while (content.size <= position) content.items.push(null);
      content.items[position] = element;
    }
  }
}

export function emptyContent(shape: CollectionShape): Content {
  if (shape === 'map') return new GroovyMap(types.HashMap);
  if (shape === 'list' || shape === 'bag') return new GroovyList();
  return new GroovySet(shape === 'set' ? types.HashSet : types.TreeSet);
}
