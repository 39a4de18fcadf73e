import type { Task } from '../../groovy/index.ts';
import type { Orm } from '../orm.ts';
import { SessionHolder } from '../session/resources.ts';
import { Session } from '../session/session.ts';

/**
 * Gives a request one session for each data source, which stays open while its view is rendered.
 * `afterAction` flushes under AUTO, and then keeps the view from writing anything.
 */
export function* openSessionInView<T>(
  orm: Orm,
  dataSources: readonly string[],
  work: (afterAction: () => Task<void>) => Task<T>,
): Task<T> {
  const { holders } = orm.resources();
  const sessions = dataSources
    .filter((name) => !holders.has(name))
    .map((name) => new Session(orm, name, orm.config.flushMode));
  for (const session of sessions) holders.set(session.dataSource, new SessionHolder(session));

  try {
    return yield* work(() => flushAfterAction(orm, sessions));
  } finally {
    for (const session of sessions) {
      session.close();
      holders.delete(session.dataSource);
    }
  }
}

function* flushAfterAction({ profile }: Orm, sessions: readonly Session[]): Task<void> {
  for (const session of profile.flushesDataSourcesBackwards ? sessions.toReversed() : sessions) {
    try {
      if (session.flushMode === 'AUTO' || session.flushMode === 'ALWAYS')
        yield* session.flush('request-end', [session.flushModeEvent]);
    } finally {
      session.flushMode = 'MANUAL';
    }
  }
}
