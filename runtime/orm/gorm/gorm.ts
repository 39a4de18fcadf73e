import type { RunContext } from '../../context/run-context.ts';
import { Database } from '../../database/database.ts';
import type { Postgres } from '../../database/postgres.ts';
import type { GroovyClass, Instance, Task, Value } from '../../groovy/index.ts';
import { ThreadLocal } from '../../threads/scheduler.ts';
import { Halt } from '../../trace/fault.ts';
import type { Validation } from '../../validation/index.ts';
import type { Entity } from '../mapping/model.ts';
import { DomainReader } from '../mapping/read-domain.ts';
import { schemaOf, type SchemaStatement } from '../mapping/schema.ts';
import { Counters, type Orm } from '../orm.ts';
import type { OrmProfile } from '../profile.ts';
import { DirtyTracking } from '../session/dirty-tracking.ts';
import { ObjectTracer } from '../session/object-tracer.ts';
import { Resources } from '../session/resources.ts';
import { traceFieldWrite } from './change-tracking.ts';
import { enhance } from './enhance.ts';
import { GormListener } from './gorm-listener.ts';
import { openSessionInView } from './open-session-in-view.ts';
import { dataSourceNames, readOrmSettings } from './orm-settings.ts';
import { uniqueConstraint } from './unique-constraint.ts';
import { Writes } from './writes.ts';

export interface GormOptions {
  readonly postgres: Postgres;
  readonly domainClasses: readonly GroovyClass[];
  readonly validation: Validation;
  readonly profile: OrmProfile;
}

/** GORM for one run: the mapped domain, its schema, and the methods of its classes. */
export class Gorm {
  private constructor(
    readonly orm: Orm,
    readonly dataSources: readonly string[],
    readonly ddl: readonly string[],
    readonly writes: Writes,
  ) {}

  static *start(
    context: RunContext,
    { postgres, domainClasses, validation, profile }: GormOptions,
  ): Task<Gorm> {
    const { recorder, scheduler, settings } = context;
    validation.registerConstraint(
      'unique',
      uniqueConstraint(() => orm),
    );
    const domain = yield* new DomainReader(context, validation, profile).read(domainClasses);

    const tracking = new DirtyTracking(profile.dirtiness === 'setters');
    const listener = new GormListener();
    const resources = new ThreadLocal(scheduler, () => new Resources());
    const orm: Orm = {
      domain,
      profile,
      validation,
      tracking,
      listener,
      ...context,
      config: readOrmSettings(settings, profile),
      database: new Database(postgres, recorder, scheduler),
      tracer: new ObjectTracer(context, domain, tracking),
      counters: new Counters(),
      resources: () => resources.get(),
    };
    context.images.source = orm.tracer;

    const dataSources = dataSourceNames(settings, profile);
    const writes = new Writes(orm, listener);
    for (const entity of domain.entities) {
      if (!dataSources.includes(entity.dataSource))
        throw Halt.unsupported(`the data source \`${entity.dataSource}\``, entity.type.at);
      enhance(orm, entity, writes);
      const at = entity.config.cacheAt;
      if (at !== undefined) recorder.record('log', { level: 'warn', text: noCacheFor(entity) }, { at });
      if (!orm.profile.collectionsObeyLazyFalse) warnOfIdleLazyFalse(orm, entity);
    }
    const schema = schemaOf(domain);
    createSchema(orm, schema);
    return new Gorm(
      orm,
      dataSources,
      schema.map(({ sql }) => sql),
      writes,
    );
  }

  onFieldWrite(object: Instance, name: string, old: Value): void {
    traceFieldWrite(this.orm, object, name, old);
  }

  withSessions<T>(work: (afterAction: () => Task<void>) => Task<T>): Task<T> {
    return openSessionInView(this.orm, this.dataSources, work);
  }
}

function warnOfIdleLazyFalse({ recorder }: Orm, entity: Entity): void {
  for (const { kind, name, owner, config } of entity.properties) {
    if (kind !== 'collection' || owner !== entity || config.lazy !== false || config.fetchesByJoin) continue;
    const text = `On this version of Grails \`lazy: false\` leaves ${entity.type.simpleName}.${name} lazy. \`fetch: 'join'\` loads it with its owner.`;
    recorder.record('log', { level: 'warn', text }, { at: config.at ?? entity.type.at });
  }
}

function noCacheFor({ type }: Entity): string {
  return `${type.simpleName} asks for the second-level cache, which is not modelled: each session reads its rows from Postgres.`;
}

/** Hibernate only logs what Postgres refuses, such as a table named `user`, and the first query of it fails. */
function createSchema({ database, recorder }: Orm, schema: readonly SchemaStatement[]): void {
  for (const { sql, error } of database.postgres.prepare(schema.map((statement) => statement.sql))) {
    const at = schema.find((statement) => statement.sql === sql)?.at;
    recorder.record('log', { level: 'warn', text: `Error executing DDL "${sql}": ${error.message}` }, { at });
  }
}
