import { afterAll, expect, test } from 'vitest';
import { Postgres } from '../../runtime/database/postgres.ts';
import { loadDataFolder, loadEngine } from '../../src/cli/postgres-files.ts';
import { playOnFlushpoint } from './play-on-flushpoint.ts';
import { ServerPlayer } from './play-on-server.ts';
import { scheduleOf } from './schedule.ts';
import { startPostgresServer } from './server.ts';

const BATCHES = 10;
const BATCH_SIZE = 100;

const server = await startPostgresServer();
afterAll(() => server.stop());
const postgres = await Postgres.open({ ...(await loadEngine()), dataFolder: await loadDataFolder() });
afterAll(() => postgres.close());
const player = await ServerPlayer.connect(server);

const describeSteps = (steps, standings) =>
  steps.map(({ connection, sql }, index) => `${connection}: ${sql} → ${JSON.stringify(standings[index])}`);

test.each(Array.from({ length: BATCHES }, (_, batch) => batch * BATCH_SIZE + 1))(
  'schedules from seed %i give the rows, errors and waits of a PostgreSQL server',
  async (firstSeed) => {
    const seen = new Set();
    for (let seed = firstSeed; seed < firstSeed + BATCH_SIZE; seed++) {
      const { steps, standings } = await player.play(scheduleOf(seed));
      const ours = playOnFlushpoint(postgres, steps);
      expect(describeSteps(steps, ours), `seed ${seed}`).toEqual(describeSteps(steps, standings));
      for (const answer of standings.flat()) seen.add(answer);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(['waits for 0', '40P01', '55P03', '23505', '23503', '25P02']),
    );
  },
);
