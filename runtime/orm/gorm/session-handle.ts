import {
  defineClass,
  defineEnum,
  defineInterface,
  EnumConstant,
  GroovyObject,
  isInstance,
  listOf,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { EventDetails, EventId, FlushModeName } from '../../trace/events.ts';
import { TransientObjectException } from '../exceptions/classes.ts';
import { NativeQuery } from '../query/native-query.ts';
import { idOf, type DomainObject } from '../session/identifiers.ts';
import { deleteObject } from '../session/operations/delete.ts';
import { evict, setReadOnly } from '../session/operations/evict.ts';
import { merge } from '../session/operations/merge.ts';
import { refresh } from '../session/operations/refresh.ts';
import { insert, saveOrUpdate } from '../session/operations/save.ts';
import type { Session } from '../session/session.ts';

export const FLUSH_MODE: GroovyClass = defineEnum('org.hibernate.FlushMode', [
  'MANUAL',
  'COMMIT',
  'AUTO',
  'ALWAYS',
]);
export const JPA_FLUSH_MODE: GroovyClass = defineEnum('jakarta.persistence.FlushModeType', [
  'COMMIT',
  'AUTO',
]);
export const SESSION: GroovyClass = defineInterface('org.hibernate.Session');

const handles: WeakMap<Session, SessionHandle> = new WeakMap();

/** A session as Groovy code holds it. */
export class SessionHandle extends GroovyObject {
  private constructor(
    readonly session: Session,
    readonly type: GroovyClass,
  ) {
    super();
  }

  static of(session: Session): SessionHandle {
    const handle = handles.get(session) ?? new SessionHandle(session, SESSION_IMPL);
    handles.set(session, handle);
    return handle;
  }
}

type Operation = (session: Session, object: DomainObject, event: EventId) => Task<Value> | Task<void>;

function* perform(
  { session }: SessionHandle,
  name: EventDetails['operation']['operation'],
  value: Value,
  operation: Operation,
): Task<Value> {
  session.entityOf(value);
  const object = value as DomainObject;
  return (yield* operation(session, object, session.orm.tracer.operation(name, object))) ?? null;
}

const STATISTICS: GroovyClass = defineClass<SessionHandle>({
  name: 'org.hibernate.stat.SessionStatistics',
  methods: {
    'getEntityCount()': ({ session }) => session.context.objects.size,
    'getCollectionCount()': ({ session }) => session.context.collections.size,
    'getEntityKeys()': ({ session }) =>
      listOf([...session.context.objects.keys()].map((key) => `EntityKey[${key}]`)),
  },
});

const SESSION_IMPL: GroovyClass = defineClass<SessionHandle>({
  name: 'org.hibernate.internal.SessionImpl',
  implements: [SESSION],
  methods: typed<SessionHandle>()({
    *'flush()'({ session }): Task<Value> {
      yield* session.flush('code');
      return null;
    },
    'clear()'({ session }) {
      session.clear();
      return null;
    },
    'isOpen()': ({ session }) => session.isOpen,
    'contains(Object | null)': ({ session }, [object]) => session.contains(object),
    'getHibernateFlushMode()': ({ session }) => FLUSH_MODE.constants.get(session.flushMode) ?? null,
    'getFlushMode()'({ session }) {
      if (!session.orm.profile.wrapsInJpaExceptions)
        return FLUSH_MODE.constants.get(session.flushMode) ?? null;
      return (
        JPA_FLUSH_MODE.constants.get(['AUTO', 'ALWAYS'].includes(session.flushMode) ? 'AUTO' : 'COMMIT') ??
        null
      );
    },
    'setFlushMode|setHibernateFlushMode(Object)'({ session }, [mode], groovy) {
      const isMode =
        mode instanceof EnumConstant && (isInstance(mode, FLUSH_MODE) || isInstance(mode, JPA_FLUSH_MODE));
      if (!isMode)
        throw groovy.error(types.GroovyCastException, `Cannot cast that value to class '${FLUSH_MODE.name}'`);
      session.setFlushMode(mode.name as FlushModeName, 'code');
      return null;
    },
    'evict|detach(Object)': (self, [object]) => perform(self, 'discard', object, evict),
    'delete(Object)': (self, [object]) => perform(self, 'delete', object, deleteObject),
    'merge(Object)': (self, [object]) => perform(self, 'merge', object, merge),
    'saveOrUpdate(Object)': (self, [object]) => perform(self, 'save', object, saveOrUpdate),
    'refresh(Object)': (self, [object]) => perform(self, 'refresh', object, refresh),
    *'save(Object)'(self, [object]): Task<Value> {
      yield* perform(self, 'save', object, insert);
      return idOf(object, self.session.entityOf(object))?.[0] ?? null;
    },
    'isReadOnly(Object)': ({ session }, [object]) => session.entryOf(object)?.status === 'read-only',
    'setReadOnly(Object, boolean)'({ session }, [object, isReadOnly]) {
      const entry = session.entryOf(object);
      if (!entry)
        throw session.error(
          TransientObjectException,
          'Instance was not associated with this persistence context',
        );
      if (isReadOnly) session.orm.tracer.operation('read-only', entry.object);
      setReadOnly(session, entry, isReadOnly);
      return null;
    },
    'createNativeQuery|createSQLQuery(String)': ({ session }, [sql]) => new NativeQuery(session, sql),
    'getStatistics()': (self) => Object.create(self, { type: { value: STATISTICS } }) as SessionHandle,
  }),
  unsupported: [
    ...[
      'get',
      'load',
      'find',
      'persist',
      'update',
      'lock',
      'buildLockRequest',
      'replicate',
      'isDirty',
      'close',
    ],
    ...['createQuery', 'createCriteria', 'getCriteriaBuilder', 'createFilter'],
    ...[
      'connection',
      'doWork',
      'doReturningWork',
      'beginTransaction',
      'getTransaction',
      'getSessionFactory',
      'enableFilter',
    ],
    ...[
      'getPersistenceContext',
      'getActionQueue',
      'setDefaultReadOnly',
      'isDefaultReadOnly',
      'getIdentifier',
      'getEntityName',
    ],
  ],
});
