import {
  defineClass,
  defineInterface,
  Facade,
  GroovyObject,
  typed,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Orm } from '../orm.ts';
import { PersistentCollection } from '../session/collections/persistent-collection.ts';
import { EntityProxy, unwrapProxy } from '../session/proxy.ts';
import { currentSession } from '../session/resources.ts';
import { SessionHandle } from './session-handle.ts';

function isInitialized(value: Value): boolean {
  if (value instanceof EntityProxy) return value.implementation !== null;
  return !(value instanceof PersistentCollection) || value.content !== null;
}

const HIBERNATE: GroovyClass = defineClass({
  name: 'org.hibernate.Hibernate',
  statics: typed<GroovyClass>()({
    'isInitialized(Object | null)': (_, [value]) => isInitialized(value),
    'unproxy(Object | null)': (_, [value]) => unwrapProxy(value),
    *'initialize(Object | null)'(_, [value]): Task<Value> {
      if (value instanceof Facade) yield* value.target();
      return null;
    },
    *'getClass(Object)'(_, [value], groovy): Task<Value> {
      return groovy.classOf(yield* unwrapProxy(value));
    },
  }),
  unsupportedStatics: ['isPropertyInitialized', 'close', 'getLobCreator'],
});

const GRAILS_HIBERNATE_UTIL: GroovyClass = defineClass({
  name: 'org.grails.orm.hibernate.cfg.GrailsHibernateUtil',
  statics: typed<GroovyClass>()({
    'unwrapIfProxy|unwrapProxy(Object | null)': (_, [value]) => unwrapProxy(value),
    *'isInitialized(Object, String)'(_, [owner, name], groovy): Task<Value> {
      return isInitialized(yield* groovy.getProperty(owner, name));
    },
  }),
  unsupportedStatics: [
    'setObjectToReadyOnly',
    'setObjectToReadWrite',
    'getAssociationProxy',
    'incrementVersion',
  ],
});

const SESSION_FACTORY: GroovyClass = defineInterface('org.hibernate.SessionFactory');

const SESSION_FACTORY_IMPL: GroovyClass = defineClass<SessionFactory>({
  name: 'org.hibernate.internal.SessionFactoryImpl',
  implements: [SESSION_FACTORY],
  methods: {
    'getCurrentSession()': ({ orm, dataSource }) => SessionHandle.of(currentSession(orm, dataSource)),
  },
  unsupported: [
    'openSession',
    'openStatelessSession',
    'getStatistics',
    'getCache',
    'getClassMetadata',
    'getMetamodel',
  ],
});

/** The `sessionFactory` bean. */
export class SessionFactory extends GroovyObject {
  readonly type: GroovyClass = SESSION_FACTORY_IMPL;

  constructor(
    readonly orm: Orm,
    readonly dataSource: string,
  ) {
    super();
  }
}

export const helperClasses: readonly GroovyClass[] = [HIBERNATE, GRAILS_HIBERNATE_UTIL, SESSION_FACTORY];
