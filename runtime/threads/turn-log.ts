import { Halt } from '../trace/fault.ts';
import type { Access, ReadyThread, Release, Turn } from '../trace/threads/turns.ts';
import type { RunThread } from './run-thread.ts';

const MAX_TURNS = 100_000;
const MAX_SLEEPS = 2_000;

/** The turns of a run. For a search it also notes what each one touched. */
export class TurnLog {
  readonly turns: Turn[] = [];
  private accesses: Access[] | null = null;
  private sleeps: number = 0;

  constructor(readonly keepsFootprints: boolean) {}

  /** What a thread that is started or woken now has had to wait for. */
  get release(): Release {
    const { length } = this.turns;
    return this.accesses === null ? { allBefore: length } : { turn: length - 1 };
  }

  begin(chosen: RunThread, ready: readonly RunThread[], firstEvent: number): void {
    if (this.turns.length >= MAX_TURNS) throw endless(MAX_TURNS, 'turns', chosen);
    if (chosen.state.is === 'asleep' && ++this.sleeps > MAX_SLEEPS)
      throw endless(MAX_SLEEPS, 'sleeps', chosen);
    this.accesses = [];
    const footprint = { accesses: this.accesses, after: chosen.after };
    const turn = { key: chosen.key, firstEvent, ready: ready.map(describe) };
    this.turns.push(this.keepsFootprints ? { ...turn, footprint } : turn);
    chosen.after = null;
  }

  end(): void {
    this.accesses = null;
  }

  read(resource: string, part?: string): void {
    this.note({ resource, part, isWrite: false });
  }

  write(resource: string, part?: string): void {
    this.note({ resource, part, isWrite: true });
  }

  private note(access: Access): void {
    const isSame = ({ resource, part, isWrite }: Access): boolean =>
      resource === access.resource && part === access.part && isWrite === access.isWrite;
    if (this.keepsFootprints && !this.accesses?.some(isSame)) this.accesses?.push(access);
  }
}

function endless(limit: number, what: string, { at }: RunThread): Halt {
  return Halt.limit(
    `The threads were stopped after ${limit.toLocaleString('en')} ${what}. Does one of them never end?`,
    at,
  );
}

function describe({ key, number, next, at, state }: RunThread): ReadyThread {
  return { key, thread: number, next, at, ...(state.is === 'asleep' && { isAsleep: true }) };
}
