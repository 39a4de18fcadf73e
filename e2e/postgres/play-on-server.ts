import { setImmediate } from 'node:timers/promises';
import type pg from 'pg';
import {
  CONNECTIONS,
  FIRST_ROWS,
  SCHEMA,
  waitingFor,
  type Answer,
  type PlayedStep,
  type Standing,
  type Step,
} from './schedule.ts';
import type { PostgresServer } from './server.ts';

/** The server tells a client that it waits, and does so just after it has looked for a deadlock. */
const SETTINGS = "set deadlock_timeout = '1ms'; set log_lock_waits = on; set client_min_messages = log";
const AS_TEXT = { getTypeParser: () => String } as unknown as pg.CustomTypesConfig;
const QUERY_CANCELED = '57014';

class Session {
  isRunning: boolean = false;
  /** What the server last said that it waits for. */
  wait: string | null = null;
  answer: Answer | null = null;
  isOpen: boolean = false;
  hasSavepoint: boolean = false;
  isAborted: boolean = false;

  constructor(
    private readonly client: pg.Client,
    readonly pid: number,
  ) {
    client.on(
      'notice',
      ({ message = '' }) => (this.wait = /still waiting for (.*) after/.exec(message)?.[1] ?? null),
    );
  }

  /** Leaves out what JDBC would never send. */
  accepts(sql: string): boolean {
    if (this.isRunning) return false;
    if (sql === 'begin') return !this.isOpen;
    if (sql === 'rollback to s') return this.hasSavepoint;
    if (sql === 'savepoint s') return this.isOpen && !this.isAborted;
    return this.isOpen || (sql !== 'commit' && sql !== 'rollback');
  }

  async send(sql: string): Promise<void> {
    Object.assign(this, { isRunning: true, wait: null });
    if (/^(begin|commit|rollback)$/.test(sql))
      Object.assign(this, { isOpen: sql === 'begin', hasSavepoint: false });
    this.hasSavepoint ||= sql === 'savepoint s';
    try {
      const { command, rows, rowCount } = await this.client.query({
        text: sql,
        rowMode: 'array',
        types: AS_TEXT,
      });
      this.answer = command === 'SELECT' ? rows : (rowCount ?? command.toLowerCase());
      this.isAborted = false;
    } catch (error) {
      this.answer = (error as pg.DatabaseError).code ?? String(error);
      this.isAborted = true;
      // The error arrives before the server has given up the transaction's locks.
      await this.client.query('');
    }
    this.isRunning = false;
  }
}

/** Plays schedules on three connections to a real server. Its statements really wait. */
export class ServerPlayer {
  private constructor(
    private readonly monitor: pg.Client,
    private readonly sessions: readonly Session[],
  ) {}

  static async connect(server: PostgresServer): Promise<ServerPlayer> {
    const monitor = await server.connect();
    await monitor.query(SCHEMA.join(';'));
    const sessions: Session[] = [];
    while (sessions.length < CONNECTIONS.length) {
      const client = await server.connect();
      await client.query(SETTINGS);
      const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
      sessions.push(new Session(client, rows[0]?.pid ?? 0));
    }
    return new ServerPlayer(monitor, sessions);
  }

  async play(schedule: readonly Step[]): Promise<{ steps: PlayedStep[]; standings: Standing[] }> {
    await this.monitor.query(['truncate author, book restart identity', ...FIRST_ROWS].join(';'));
    const steps: PlayedStep[] = [];
    const standings: Standing[] = [];
    for (const step of schedule) {
      const session = this.sessions[step.connection];
      if (!session?.accepts(step.sql)) continue;
      const sent = session.send(step.sql);
      let holders = await this.settle();
      // Two that wait for the same transaction race when it ends, so the second one is cut short.
      const isSecond = holders.some(
        (holder, index) => index !== step.connection && holder === holders[step.connection],
      );
      const timesOut = session.isRunning && (isSecond || (session.wait?.includes('on tuple') ?? false));
      if (timesOut) {
        await this.monitor.query('select pg_cancel_backend($1)', [session.pid]);
        await sent;
        holders = await this.settle();
      }
      steps.push({ ...step, timesOut });
      standings.push(this.sessions.map((each, index) => standingOf(each, holders[index])));
    }
    return { steps, standings };
  }

  /** Waits until each statement has ended or is held up for good, and gives the connection that holds up each. */
  private async settle(): Promise<(number | undefined)[]> {
    const { sessions } = this;
    for (;;) {
      while (sessions.some(({ isRunning, wait }) => isRunning && wait === null)) await setImmediate();
      const waits = sessions.map(({ isRunning, wait }) => (isRunning ? wait : null));
      if (waits.every((wait) => wait === null)) return [];
      const sql = 'select (pg_blocking_pids(pid))[1] as holder from unnest($1::int[]) pid';
      const { rows } = await this.monitor.query<{ holder: number | null }>(sql, [
        sessions.map(({ pid }) => pid),
      ]);
      await setImmediate();
      const holders = rows.map(({ holder }) => CONNECTIONS.find((index) => sessions[index]?.pid === holder));
      const isSettled = sessions.every(
        ({ isRunning, wait }, index) =>
          (isRunning ? wait : null) === waits[index] && isRunning === (holders[index] !== undefined),
      );
      if (isSettled) return holders;
    }
  }
}

function standingOf(session: Session, holder: number | undefined): Answer | null {
  if (session.isRunning) return waitingFor(holder);
  const { answer } = session;
  session.answer = null;
  return answer === QUERY_CANCELED ? '55P03' : answer;
}
