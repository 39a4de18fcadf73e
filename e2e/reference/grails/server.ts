import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ExceptionImage } from '../../../runtime/trace/images.ts';
import type { ReportedTest } from '../../../runtime/trace/report.ts';
import type { Version } from '../recordings.ts';
import { compileFor25 } from './compile-2.5.ts';
import { compileFor7 } from './compile-7.ts';
import { gateOf } from './specs.ts';
import { JVM, PGPORT, PGUSER, psql, type Launch } from './tools.ts';

/** With one identity hash for all objects, a small Set keeps its insertion order and a recording repeats. */
const STABLE_SETS = ['-XX:+UnlockExperimentalVMOptions', '-XX:hashCode=2'];
const PATIENCE = 600_000;

/** One line of the journal that the classes in `tap/` write. */
export type JournalEntry = { request?: string | null } & (
  | { kind: 'ready'; port: string }
  | { kind: 'end' | 'errorPage' | 'started' | 'test-start' | 'done' }
  | ({ kind: 'test' } & Omit<ReportedTest, 'statements'>)
  | { kind: 'exception'; causes: ExceptionImage[] }
  | {
      kind: 'statement';
      transaction: number | null;
      sql: string;
      parameters?: (string | null)[];
      changed?: number | null;
      error?: string | null;
    }
);

/** Real Grails, running one application on a database of its own. */
export class GrailsServer {
  startup: readonly JournalEntry[] = [];
  private readonly process: ChildProcess;
  private readonly journal: number;
  private bytesRead: number = 0;

  private constructor(
    private readonly app: string,
    readonly database: string,
    private readonly launch: Launch,
  ) {
    const { java, classpath, main } = launch;
    this.journal = fs.openSync(`${app}/journal`, 'w+');
    const log = fs.openSync(`${app}/log`, 'w');
    const settings = {
      'grails.env': 'test',
      'base.dir': app,
      'tap.journal': `${app}/journal`,
      'tap.turns': `${app}/turns`,
      'dataSource.url': `jdbc:postgresql://127.0.0.1:${PGPORT}/${database}`,
      'dataSource.username': PGUSER,
    };
    const flags = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
    const command = [...JVM, ...STABLE_SETS, ...flags, ...(launch.flags ?? []), '-cp', classpath, main];
    this.process = spawn(java, command, { cwd: app, stdio: ['ignore', log, log] });
  }

  /** Compiles and starts the application, and stops it after `work`. A failure leaves its folder, for the log. */
  static async with<T>(
    folder: string,
    version: Version,
    work: (server: GrailsServer) => Promise<T>,
  ): Promise<T> {
    const app = fs.mkdtempSync(path.join(os.tmpdir(), 'reference_'));
    const database = path.basename(app).toLowerCase();
    const launch = await (version === '7' ? compileFor7 : compileFor25)(folder, app);
    await psql('postgres', `create database ${database}`);
    const server = new GrailsServer(app, database, launch);
    try {
      server.startup = await server.entriesUntil(launch.main === 'tap.Specs' ? 'started' : 'ready');
      const result = await work(server);
      fs.rmSync(app, { recursive: true });
      return result;
    } finally {
      await server.stop();
    }
  }

  get port(): number {
    return Number(this.startup.find((entry) => entry.kind === 'ready')?.port);
  }

  /** Makes requests and statements go in this order. `tap/Turns.java` says how. */
  force(senders: readonly string[]): void {
    fs.writeFileSync(`${this.app}/turns`, senders.join('\n'));
  }

  /** What the unit tests wrote before the application started, and what the integration tests write now. */
  async runSpecs(): Promise<JournalEntry[]> {
    const file = `${this.app}/unit-journal`;
    const lines = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split('\n') : [];
    const unit = lines.map((line) => JSON.parse(line) as JournalEntry);
    if (this.launch.main !== 'tap.Specs') return unit;
    fs.writeFileSync(gateOf(this.app), '');
    return [...unit, ...(await this.entriesUntil('done'))];
  }

  /** Waits for so many entries of this kind, and returns all that came since the last call. */
  async entriesUntil(kind: JournalEntry['kind'], count: number = 1): Promise<JournalEntry[]> {
    const deadline = Date.now() + PATIENCE;
    let text = this.unreadLines();
    while (text.split(`{"kind":"${kind}"`).length <= count) {
      const isDead = this.process.exitCode !== null || Date.now() > deadline;
      if (isDead) throw new Error(`Grails stopped or hung: see ${this.app}/log`);
      await sleep(2);
      text = this.unreadLines();
    }
    this.bytesRead += Buffer.byteLength(text);
    const lines = text.trim().split('\n');
    return lines.map((line) => JSON.parse(line) as JournalEntry);
  }

  private unreadLines(): string {
    const bytes = Buffer.alloc(fs.fstatSync(this.journal).size - this.bytesRead);
    fs.readSync(this.journal, bytes, 0, bytes.length, this.bytesRead);
    return bytes.subarray(0, bytes.lastIndexOf('\n') + 1).toString();
  }

  private async stop(): Promise<void> {
    if (this.process.kill('SIGKILL')) await once(this.process, 'exit');
    fs.closeSync(this.journal);
    await psql('postgres', `drop database ${this.database} with (force)`);
  }
}
