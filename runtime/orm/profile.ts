import type { FlushModeName } from '../trace/events.ts';

/** Everything in which the ORM of one Grails version differs from another's. */
export interface OrmProfile {
  /** Unless `hibernate.flush.mode` says otherwise. */
  readonly flushMode: FlushModeName;
  /** What the generator `native` means on PostgreSQL. */
  readonly nativeGenerator: 'sequence' | 'sequence-identity';
  readonly propertyOrder: 'declared' | 'alphabetical';
  /** How a flush finds out what has changed. */
  readonly dirtiness: 'setters' | 'snapshot';
  /** Since 5.2 Hibernate throws JPA's exceptions, and they doom the transaction. */
  readonly wrapsInJpaExceptions: boolean;
  readonly springOrmPackage: 'hibernate4' | 'hibernate5';
  /** Whether a query for a single result, a count too, asks for only one row. */
  readonly limitsSingleResults: boolean;
  readonly flushNeedsTransaction: boolean;
  readonly staleException: 'StaleStateException' | 'StaleObjectStateException';
  /** The cascade of a one-to-one whose target does not belong to it. */
  readonly plainToOneCascade: 'save-update' | 'none';
  /** Whether the getter of a lazy to-one loads and unwraps its proxy. */
  readonly gettersUnwrapProxies: boolean;
  /** Whether `load()`, `save()` and Groovy truth read the row of a proxy. */
  readonly touchesProxies: boolean;
  /** Whether `merge()` with no arguments is only `save()`. */
  readonly bareMergeSaves: boolean;
  /** Whether validation follows every association that cascades a save, or only those that own their target. */
  readonly validatesWhatItSaves: boolean;
  readonly newSessionSharesConnection: boolean;
  /** The flush mode of `withNewSession`, where it ignores the setting. */
  readonly newSessionFlushMode: FlushModeName | null;
  /** Whether the flush mode AUTO also makes every `save()` and `delete()` flush. */
  readonly autoFlushesEachWrite: boolean;
  /** Whether services are injected into domain objects with no `autowire true`. */
  readonly autowires: boolean;
  /** Which of Hibernate's query interfaces `list()`, `count()` and `read()` go through. */
  readonly staticQueries: 'jpa' | 'criteria';
  /** Whether an object counts as written, version and all, after validation has vetoed its update. */
  readonly raisesVersionOfVetoedUpdate: boolean;
  /** Whether all constraints run in their block's order, with no flush, before any association is followed. */
  readonly validatesInConstraintOrder: boolean;
  /** Whether a write that happens during `save()` validates the object a second time. */
  readonly revalidatesWithinSave: boolean;
  /** Whether an inverse set that was cleared unloaded has all its members again once it loads. */
  readonly setForgetsQueuedClear: boolean;
  /** GORM 3's own finders: they run in the template, check names, and skip the query for an empty list. */
  readonly hasOldFinders: boolean;
  /** Whether `rlike` is a plain `like`, because GORM does not recognise the dialect. */
  readonly sendsPatternsToLike: boolean;
  /** Whether a `where` query with no order of its own takes the `sort` of the mapping. */
  readonly sortsDetachedQueries: boolean;
  /** Whether the key of a `hasOne`'s target is unique in its table. */
  readonly hasOneIsUnique: boolean;
  /** Whether `ident()` knows an identifier that is not called `id`. */
  readonly identFollowsMapping: boolean;
  /** Hibernate 4's HQL: `?` for a position, and a GString's values written into the text. */
  readonly hasOldHql: boolean;
  /** Whether a `Map` that no `hasMany` names is loaded with its owner, under a key column of its own name. */
  readonly mapsUndeclaredMapsEagerly: boolean;
  /** Whether the start fails at a collection that no `hasMany` names. Otherwise its type argument is enough. */
  readonly collectionsNeedHasMany: boolean;
  /** Whether the end of a request flushes the default data source last. */
  readonly flushesDataSourcesBackwards: boolean;
  /** What stands before the name of a further data source in the settings. */
  readonly dataSourcePrefixes: readonly string[];
  /** Whether `addTo…` or `removeFrom…` with anything but a member's class is a missing method. */
  readonly checksMemberTypeByDispatch: boolean;
  /** Whether `lazy: false` loads a collection with its owner. Otherwise only `fetch: 'join'` does. */
  readonly collectionsObeyLazyFalse: boolean;
  /** Whether the `unique` constraint loads the object that it finds, and not only its id. */
  readonly uniqueLoadsTheRow: boolean;
  /** Whether loading a collection compares the versions of members that an earlier transaction read. */
  readonly collectionLoadsCheckVersions: boolean;
  /** Whether a collection whose rows have been removed can be saved again in the same session. */
  readonly releasesRemovedCollections: boolean;
  /** Whether a merge replaces the members that were added to a collection without loading it. */
  readonly mergesQueuedMembers: boolean;
  /** Whether the rows of a list that has lost a member are updated from its end. */
  readonly updatesShrunkListsBackwards: boolean;
  /** Whether a vetoed insert that had to give an id fails with an exception of its own, and not a null pointer. */
  readonly namesVetoedInserts: boolean;
}
