import type { Task } from '../../groovy/index.ts';
import { ResourceFailureException } from '../exceptions/classes.ts';
import { converting, springException, toSpringAsTemplate } from '../exceptions/translation.ts';
import type { Orm } from '../orm.ts';
import { currentSession, SessionHolder } from '../session/resources.ts';
import { Session } from '../session/session.ts';

/** GORM's template: it finds the thread's session, and turns Hibernate's exceptions into Spring's. */
export function* withSession<T>(orm: Orm, dataSource: string, work: (session: Session) => Task<T>): Task<T> {
  const session = yield* converting(findSession(orm, dataSource), (cause) =>
    springException(orm, ResourceFailureException, 'Could not obtain current Hibernate Session', cause),
  );
  return yield* converting(work(session), (throwable) => toSpringAsTemplate(orm, throwable));
}

function* findSession(orm: Orm, dataSource: string): Task<Session> {
  return currentSession(orm, dataSource);
}

/** Binds a fresh session to the thread for the time of `work`. Nothing flushes it. */
export function* withNewSession<T>(
  orm: Orm,
  dataSource: string,
  work: (session: Session) => Task<T>,
): Task<T> {
  const resources = orm.resources();
  const { holders, scope } = resources;
  const previous = holders.get(dataSource);
  const shared =
    orm.profile.newSessionSharesConnection && previous?.session.transaction
      ? previous.session.connection
      : undefined;
  const session = new Session(
    orm,
    dataSource,
    orm.profile.newSessionFlushMode ?? orm.config.flushMode,
    shared,
  );
  holders.set(dataSource, new SessionHolder(session));
  resources.scope = scope && { ...scope, synchronizations: [] };
  try {
    return yield* withSession(orm, dataSource, work);
  } finally {
    session.close();
    resources.scope = scope;
    if (previous) holders.set(dataSource, previous);
    else holders.delete(dataSource);
  }
}
