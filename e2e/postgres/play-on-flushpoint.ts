import { StatementFailure, type Connection } from '../../runtime/database/connection.ts';
import { Database } from '../../runtime/database/database.ts';
import type { Postgres } from '../../runtime/database/postgres.ts';
import type { Task } from '../../runtime/groovy/index.ts';
import type { RunThread } from '../../runtime/threads/run-thread.ts';
import { Gate } from '../../runtime/threads/gate.ts';
import { Scheduler } from '../../runtime/threads/scheduler.ts';
import { Recorder } from '../../runtime/trace/recorder.ts';
import {
  CONNECTIONS,
  FIRST_ROWS,
  SCHEMA,
  waitingFor,
  type Answer,
  type PlayedStep,
  type Standing,
} from './schedule.ts';

const PAST_DEADLOCK_CHECK = 2_000;

/** A thread with a connection, which runs each step that it is handed. */
class Session {
  readonly thread: RunThread;
  step: PlayedStep | null = null;
  answer: Answer | null = null;
  private readonly gate: Gate;
  private readonly connection: Connection;
  private savepoint: number = 0;

  constructor(
    private readonly database: Database,
    name: string,
  ) {
    const { scheduler } = database;
    this.connection = database.connect();
    this.gate = new Gate(scheduler, name, () => ({ kind: 'signal', label: name, holders: [] }));
    this.thread = Object.assign(scheduler.spawn(name, name, this.serve(), null), { isDaemon: true });
  }

  hand(step: PlayedStep): void {
    this.step = step;
    this.gate.changed();
  }

  private *serve(): Task<void> {
    for (;;) {
      yield* this.gate.until(() => this.step !== null);
      if (this.step)
        this.answer = yield* this.step.timesOut ? this.withTimeout(this.step.sql) : this.run(this.step.sql);
      this.step = null;
    }
  }

  private *withTimeout(sql: string): Task<Answer> {
    const isAutocommit = this.connection.transaction === null;
    if (isAutocommit) yield* this.run('begin');
    yield* this.run("set local lock_timeout = '1ms'");
    const answer = yield* this.run(sql);
    if (isAutocommit) yield* this.run('rollback');
    return answer;
  }

  private *run(sql: string): Task<Answer> {
    const { connection, database } = this;
    if (sql === 'begin') connection.begin(database.nextNumber(), false);
    else if (sql === 'savepoint s') this.savepoint = connection.setSavepoint();
    else if (sql === 'rollback to s') yield* connection.rollbackToSavepoint(this.savepoint, []);
    else if (sql === 'commit' || sql === 'rollback')
      return database.recorder.events[yield* connection[sql]([])]?.kind ?? '';
    else return yield* this.execute(sql);
    return sql.split(' ')[0] ?? '';
  }

  private *execute(sql: string): Task<Answer> {
    try {
      const { rows, count } = yield* this.connection.execute({ sql });
      return sql.startsWith('select') ? rows : count;
    } catch (error) {
      if (error instanceof StatementFailure) return error.error.code;
      throw error;
    }
  }
}

export function playOnFlushpoint(postgres: Postgres, steps: readonly PlayedStep[]): Standing[] {
  postgres.prepare(SCHEMA);
  const scheduler = new Scheduler(new Recorder(() => null));
  const database = new Database(postgres, scheduler.recorder, scheduler);
  const standings: Standing[] = [];

  function* play(): Task<void> {
    for (const sql of FIRST_ROWS) yield* database.connect().execute({ sql });
    const sessions = CONNECTIONS.map((index) => new Session(database, `0.${index}`));
    for (const step of steps) {
      sessions[step.connection]?.hand(step);
      yield* scheduler.settle();
      while (scheduler.clock.isAwaited) {
        yield* scheduler.sleep(PAST_DEADLOCK_CHECK);
        yield* scheduler.settle();
      }
      standings.push(sessions.map((session) => standingOf(session, sessions)));
    }
  }
  scheduler.run(play());
  return standings;
}

function standingOf(session: Session, sessions: readonly Session[]): Answer | null {
  const { step, answer, thread } = session;
  session.answer = null;
  if (step === null || thread.state.is !== 'waiting') return answer;
  const [holder] = thread.state.obstacle().holders;
  return waitingFor(sessions.findIndex((other) => other.thread.number === holder));
}
