import { NEW_ROOM, type LearnerResults, type LearnerRow, type RoomState, type Tally } from '../updates.ts';
import { newCode, newKey } from './secrets.ts';
import type { LearnerRecord, RoomRecord, Store, Table, Tables } from './store.ts';

const QUEUE_SHOWN = 30;

/** Reads and writes one room. It keeps nothing itself, since another relay may be writing too. */
export class Room {
  private constructor(
    private readonly store: Store,
    readonly code: string,
    readonly record: RoomRecord,
  ) {}

  static async create(store: Store, lifeMs: number): Promise<Room> {
    const keys = { instructor: newKey(), coInstructor: newKey(), projector: newKey(), invitation: newKey() };
    const room = new Room(store, newCode(), { keys, expiresAt: Date.now() + Math.round(lifeMs) });
    return (await store.create(room.code, room.record)) ? room : Room.create(store, lifeMs);
  }

  static async find(store: Store, code: string): Promise<Room | undefined> {
    const record = await store.find(code);
    return record && new Room(store, code, record);
  }

  delete(): Promise<void> {
    return this.store.delete(this.code);
  }

  get<Name extends Table>(table: Name, key: string): Promise<Tables[Name] | undefined> {
    return this.store.get(this.code, table, key);
  }

  put<Name extends Table>(table: Name, key: string, value: Tables[Name] | null): Promise<void> {
    return this.store.put(this.code, table, key, value);
  }

  all<Name extends Table>(table: Name): Promise<ReadonlyMap<string, Tables[Name]>> {
    return this.store.all(this.code, table);
  }

  headcount(): Promise<number> {
    return this.store.count(this.code, 'learners');
  }

  async state(): Promise<RoomState> {
    return { ...NEW_ROOM, ...Object.fromEntries(await this.all('state')) };
  }

  async field<Name extends keyof RoomState>(name: Name): Promise<RoomState[Name]> {
    return ((await this.get('state', name)) ?? NEW_ROOM[name]) as RoomState[Name];
  }

  async change(changes: Partial<RoomState>): Promise<void> {
    await Promise.all(Object.entries(changes).map(([name, value]) => this.put('state', name, value)));
  }

  async tally(): Promise<Tally | null> {
    const poll = await this.field('poll');
    if (!poll) return null;
    const choices = [...(await this.all('votes')).values()]
      .filter((vote) => vote.poll === poll.id)
      .map(({ choice }) => choice);
    const counts = Array.from(
      { length: Math.max(-1, ...choices) + 1 },
      (_, index) => choices.filter((choice) => choice === index).length,
    );
    return { poll: poll.id, answered: choices.length, counts: poll.isRevealed ? counts : null };
  }

  async queue(): Promise<string[]> {
    const hands = [...(await this.all('hands'))].sort(([, one], [, other]) => one - other);
    return hands.slice(0, QUEUE_SHOWN).map(([id]) => id);
  }

  async rows(): Promise<LearnerRow[]> {
    const [learners, standings, hands, votes, poll] = await Promise.all([
      this.#learners(),
      this.all('standings'),
      this.all('hands'),
      this.all('votes'),
      this.field('poll'),
    ]);
    return learners.map(([id, { name }]) => ({
      id,
      name,
      isRemoved: false,
      standing: standings.get(id) ?? null,
      handRaisedAt: hands.get(id) ?? null,
      vote: poll?.isRevealed ? (votes.get(id) ?? null) : null,
    }));
  }

  /** The answers to a poll that is still hidden are left out. */
  async results(slugs: readonly string[]): Promise<LearnerResults[]> {
    const [learners, results, answers, poll] = await Promise.all([
      this.#learners(),
      this.all('results'),
      this.all('answers'),
      this.field('poll'),
    ]);
    const shown = slugs.filter((slug) => slug !== poll?.lesson || poll.isRevealed);
    return learners.map(([id, { name }]) => {
      const votes = shown
        .map((slug) => [slug, answers.get(`${id} ${slug}`)])
        .filter(([, choice]) => choice !== undefined);
      return { name, lessons: results.get(id) ?? {}, votes: Object.fromEntries(votes) };
    });
  }

  /** In the order in which they joined. */
  async #learners(): Promise<[string, LearnerRecord][]> {
    const learners = [...(await this.all('learners'))].filter(([, { isRemoved }]) => !isRemoved);
    return learners.sort(([, one], [, other]) => one.joinedAt - other.joinedAt);
  }
}
