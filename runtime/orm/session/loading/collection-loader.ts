import type { Task } from '../../../groovy/index.ts';
import type { CollectionProperty } from '../../mapping/model.ts';
import { Select } from '../../sql/select.ts';
import { collectionsOf, isSameBinding } from '../collections/attachment.ts';
import { PersistentCollection } from '../collections/persistent-collection.ts';
import type { Id } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import type { Session } from '../session.ts';
import { amongIds, batchAround } from './batches.ts';
import { Hydration } from './hydration.ts';
import { AS_MAPPED, JoinWalker } from './join-walker.ts';
import { noFetches, selectRows } from './layout.ts';

/** Loads lazy collections. It never flushes. */
export class CollectionLoader {
  /** The collections whose query is running, which a fetch in that query has to find. */
  private readonly wanted: PersistentCollection[] = [];

  constructor(private readonly session: Session) {}

  find(property: CollectionProperty, key: Id): PersistentCollection | undefined {
    const { session } = this;
    const owner = session.context.objects.get(session.keyOf(property.owner, key));
    return [...this.wanted, owner?.getField(property.name)]
      .filter((candidate) => candidate instanceof PersistentCollection)
      .find((collection) => isSameBinding(collection.stored, { property, key }, session));
  }

  *initialize(collection: PersistentCollection): Task<void> {
    const { session } = this;
    const property = collection.stored?.property ?? collection.property;
    const { batchSize = 1 } = property.config;
    const isWaiting = (other: PersistentCollection): boolean =>
      other.stored?.property === property && !other.content;
    const waiting = [...session.context.batchable]
      .filter((other) => other instanceof PersistentCollection)
      .filter(isWaiting);
    const batch = batchAround(collection, waiting, batchSize);
    const keys = batch.map(({ stored }) => stored?.key ?? []);

    const select = new Select();
    // Hibernate's batch loader stops at a join table, and the members are then loaded one by one.
    const rows = select.fromRows(property, batchSize === 1 || property.config.sort !== undefined);
    const fetches = noFetches();
    const layout = selectRows(select, rows);
    if (rows.source)
      new JoinWalker(select, fetches, AS_MAPPED, { mostCollections: 0 })
        .exclude(property)
        .walk(rows.source, `${property.name}.`);
    fetches.collections.unshift(layout);
    select.where.unshift(yield* amongIds(session, rows.key, property.storage.key, keys));

    const causes = [session.orm.tracer.arrivalOf(collection.owner)];
    const result = yield* session.execute({ ...select.toFragment(), causes }, 'could not extract ResultSet');
    const hydration = new Hydration(session, result.event, {
      checksVersions: session.orm.profile.collectionLoadsCheckVersions,
    });
    for (const key of keys) hydration.expect(property, key);
    for (const row of result.rows) yield* hydration.readFetches(fetches, row);
    this.wanted.push(...batch);
    try {
      yield* hydration.finish();
    } finally {
      this.wanted.length -= batch.length;
    }
  }

  *initializeEager({ object, entity }: EntityEntry): Task<void> {
    for (const { name, config } of collectionsOf(entity).toReversed()) {
      const collection = object.getField(name);
      const isEager =
        config.fetchesByJoin === true ||
        (config.lazy === false && this.session.orm.profile.collectionsObeyLazyFalse);
      if (isEager && collection instanceof PersistentCollection) yield* collection.target();
    }
  }
}
