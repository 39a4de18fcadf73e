// A thousand learners on two relays and one Redis, with the dashboard open, and one relay killed on the way.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import type { Code } from '../../src/workshop/messages.ts';
import type { LearnerResults } from '../../src/workshop/updates.ts';
import { Client } from '../workshop/client.ts';
import { startRedis } from '../workshop/redis-server.ts';
import { startRelay, type RelayProcess } from '../workshop/relay-process.ts';
import { EDIT_EVERY_MS, EDITED_FILE, SimulatedLearner } from '../workshop/simulated-learner.ts';
import { judged, printRow, quantile } from './figures.ts';

const LEARNERS = 1000;
const LESSON = 'stale-version';
const STEPS = 30;
const STEP_EVERY_MS = 500;
const MOST_DELAY_MS = 250;
const MOST_MEGABYTES = 500;
/** Within what an instructor may send at once. */
const REQUESTS_AT_ONCE = 150;

const redis = await startRedis();
const survivor = await startRelay('--redis', redis.url, '--port', '0');
const victim = await startRelay('--redis', redis.url, '--port', '0');
const browser = await chromium.launch(chromiumLaunchOptions());
const learners = Array.from({ length: LEARNERS }, (_, number) => new SimulatedLearner(number, LESSON));
const onVictim = learners.filter(({ number }) => number % 2 === 1);
const clients: Client[] = [];
let lastStep = 0;

function report(measure: string, figure: string, holds: boolean = true): void {
  printRow(measure, judged(figure, holds));
}

async function asInstructor(): Promise<Client & { poll: string }> {
  const client = new Client(survivor.url);
  const { view } = await client.hello({ role: 'instructor', code: survivor.code, key: survivor.key });
  clients.push(client);
  return Object.assign(client, { poll: view.poll?.id ?? '' });
}

async function joinAll(
  joining: readonly SimulatedLearner[],
  relayOf: (learner: SimulatedLearner) => RelayProcess,
): Promise<void> {
  const waiting = joining.values();
  const admit = async (): Promise<void> => {
    for (const learner of waiting) await learner.join(relayOf(learner).url, survivor.code);
  };
  await Promise.all(Array.from({ length: 50 }, admit));
}

/** For each step, the time until 95% of the learners have it. */
async function measureSteps(instructor: Client, when: string): Promise<void> {
  const sentAt = new Map<number, number>();
  while (sentAt.size < STEPS) {
    sentAt.set(++lastStep, performance.now());
    await instructor.ask('set', { stageCursor: { file: EDITED_FILE, step: lastStep } });
    await sleep(STEP_EVERY_MS);
  }
  const delays = [...sentAt].map(([step, sent]) =>
    quantile(
      learners.map(({ steps }) => (steps.get(step) ?? Infinity) - sent),
      0.95,
    ),
  );
  const worst = Math.max(...delays);
  report(
    `A step reaches 95% of them, ${when}`,
    `${quantile(delays, 0.5).toFixed(0)} ms, at worst ${worst.toFixed(0)}`,
    worst <= MOST_DELAY_MS,
  );
}

function reportMemory(name: string, { process: child }: RelayProcess): void {
  const megabytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', `${child.pid}`])) / 1024;
  report(`Memory of ${name}`, `${megabytes.toFixed(0)} MB`, megabytes < MOST_MEGABYTES);
}

async function measureDashboard(page: Page): Promise<void> {
  const gaps = await page.evaluate(async (duration) => {
    const times = [await new Promise(requestAnimationFrame)];
    while ((times.at(-1) ?? 0) - (times[0] ?? 0) < duration)
      times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, frame) => time - (times[frame] ?? 0));
  }, 2 * EDIT_EVERY_MS);
  report(
    'Between frames of the dashboard',
    `${quantile(gaps, 0.5).toFixed(0)} ms, 99% within ${quantile(gaps, 0.99).toFixed(0)}`,
  );
}

/** The learners of the dead relay have sent nothing since, so whatever is missing was lost with it. */
async function countLosses(): Promise<void> {
  let lostEdits = 0;
  for (let first = 0; first < onVictim.length; first += REQUESTS_AT_ONCE) {
    const instructor = await asInstructor();
    for (const { id, acknowledgedEdit } of onVictim.slice(first, first + REQUESTS_AT_ONCE)) {
      const { edits } = await instructor.ask<Code>('get-code', { learner: id });
      if (Number(edits[EDITED_FILE]) < acknowledgedEdit) lostEdits++;
    }
  }
  const instructor = await asInstructor();
  await instructor.ask('reveal-poll');
  const results = await instructor.ask<LearnerResults[]>('get-results');
  const kept = new Map(results.map(({ name, votes }) => [name, votes[LESSON]]));
  const voters = learners.filter(({ acknowledgedChoice }) => acknowledgedChoice !== undefined);
  const lostAnswers = voters.filter(
    ({ number, acknowledgedChoice }) => kept.get(`Learner ${number}`) !== acknowledgedChoice,
  ).length;
  report('Acknowledged edits lost with the relay', `${lostEdits} of ${onVictim.length}`, lostEdits === 0);
  report('Acknowledged answers lost with the relay', `${lostAnswers} of ${voters.length}`, lostAnswers === 0);
}

try {
  console.log(`${LEARNERS} learners, each editing every ${EDIT_EVERY_MS / 1000} s`);
  const instructor = await asInstructor();
  const dashboard = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await dashboard.goto(survivor.link);
  await joinAll(learners, (learner) => (onVictim.includes(learner) ? victim : survivor));
  await dashboard.getByText(/^1,?000 learners/).waitFor();
  await sleep(EDIT_EVERY_MS);
  await measureSteps(instructor, 'on two relays');
  await measureDashboard(dashboard);
  reportMemory('the relay that is killed', victim);

  await instructor.ask('open-poll', { lesson: LESSON });
  const { poll } = await asInstructor();
  const votes = learners.map((learner) => sleep(2 * learner.number).then(() => learner.vote(poll)));
  await sleep(LEARNERS);
  await victim.kill();
  await Promise.all(votes);
  await countLosses();

  await joinAll(onVictim, () => survivor);
  await measureSteps(instructor, 'on one relay');
  reportMemory('the relay that is left', survivor);
} finally {
  for (const learner of learners) learner.leave();
  for (const { socket } of clients) socket.disconnect();
  await Promise.all([browser.close(), survivor.kill(), victim.kill(), redis.stop()]);
}
