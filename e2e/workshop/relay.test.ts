import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { FolderStore } from '../../src/workshop/relay/folder-store.ts';
import { RedisStore } from '../../src/workshop/relay/redis-store.ts';
import { Relay } from '../../src/workshop/relay/relay.ts';
import { Room } from '../../src/workshop/relay/room.ts';
import { Client, newToken, reportWith } from './client.ts';
import { startRedis } from './redis-server.ts';

const HOUR = 3_600_000;
const SOON = { timeout: 15_000 };
const CODE = { lesson: 'one', edits: { 'A.groovy': 'secret' }, grails: '7' };

const redis = await startRedis();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint-relay-'));
const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
afterAll(async () => {
  await redis.stop();
  fs.rmSync(scratch, { recursive: true });
});

async function relayOn(store) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const course = new Map([
    ['one', 3],
    ['two', 2],
  ]);
  const relay = new Relay(server, {
    store,
    course,
    isBehindProxy: true,
    onError: (error) => expect.fail(error),
  });
  cleanUps.push(() => relay.close());
  return { relay, store, url: `http://127.0.0.1:${server.address().port}` };
}

/** The instructor is on `front` and the learners on `back`, which with Redis are two relays. */
async function workshop(kind, life = HOUR) {
  const open = () =>
    kind === 'Redis' ? RedisStore.open(redis.url) : new FolderStore(fs.mkdtempSync(`${scratch}/`));
  const front = await relayOn(await open());
  const back = kind === 'Redis' ? await relayOn(await open()) : front;
  const { code, record } = await Room.create(front.store, life);
  const connect = ({ url } = back, address = '10.0.0.1') => {
    const client = Object.assign(new Client(url, { 'X-Forwarded-For': address }), { heard: [], view: {} });
    client.socket.onAny((...event) => client.heard.push(event));
    client.socket.on('update', (changes) => Object.assign(client.view, changes));
    cleanUps.push(() => client.socket.disconnect());
    return client;
  };
  const enter = async (client, hello) =>
    Object.assign(client, { welcome: await client.hello({ code, ...hello }) });
  return {
    code,
    keys: record.keys,
    front,
    back,
    connect,
    staff: (role = 'instructor', key = record.keys[role]) => enter(connect(front), { role, key }),
    learner: (name, more = {}) => enter(connect(), { role: 'learner', name, token: newToken(), ...more }),
  };
}

describe.each(['a folder', 'Redis'])('with %s', (kind) => {
  test('a learner comes back as the same person, with their answer and their hand', async () => {
    const room = await workshop(kind);
    const token = newToken();
    const [instructor, ann] = [
      await room.staff(),
      await room.learner('Ann', { token, code: ` ${room.code.toLowerCase()}` }),
    ];
    await instructor.ask('open-poll', { lesson: 'one' });
    await vi.waitFor(() => expect(ann.view.poll).toBeTruthy(), SOON);
    await ann.ask('vote', { poll: ann.view.poll.id, choice: 2 });
    await ann.ask('hand', { isRaised: true });
    await ann.ask('report', reportWith(CODE.edits, 'one', 1));
    await instructor.ask('set', { isLocked: true });
    ann.socket.disconnect();

    const { welcome } = await room.learner('Somebody else', { token });
    expect(welcome).toMatchObject({
      ownId: ann.welcome.ownId,
      view: { ownVote: { choice: 2 }, isOwnHandRaised: true, queue: [welcome.ownId] },
    });
    const coInstructor = await room.staff('instructor', room.keys.coInstructor);
    expect(coInstructor.welcome.learners).toMatchObject([{ name: 'Ann', standing: { passed: 1 } }]);
    expect(await coInstructor.ask('get-code', { learner: welcome.ownId })).toEqual(CODE);
    await expect(room.learner('Bob')).rejects.toThrow('locked');
  });

  test('answers are hidden from everyone until they are revealed', async () => {
    const room = await workshop(kind);
    const [instructor, ann, bob] = [await room.staff(), await room.learner('Ann'), await room.learner('Bob')];
    await instructor.ask('open-poll', { lesson: 'one' });
    const poll = (await room.staff()).welcome.view.poll.id;
    for (const [learner, choice] of [
      [ann, 0],
      [ann, 1],
      [bob, 1],
    ])
      await learner.ask('vote', { poll, choice });
    await expect(bob.ask('vote', { poll, choice: 3 })).rejects.toThrow('no such choice');
    await vi.waitFor(() => expect(instructor.view.tally).toEqual({ poll, answered: 2, counts: null }), SOON);
    expect(await instructor.ask('get-results')).toMatchObject([{ votes: {} }, { votes: {} }]);
    expect(JSON.stringify([instructor.heard, (await room.staff()).welcome])).not.toContain('choice');

    await instructor.ask('reveal-poll');
    await vi.waitFor(() => expect(bob.view.tally?.counts).toEqual([0, 2]), SOON);
    await expect(ann.ask('vote', { poll, choice: 0 })).rejects.toThrow('closed');
    expect((await instructor.ask('get-results')).map(({ votes }) => votes)).toEqual([{ one: 1 }, { one: 1 }]);
  });

  test("no name, key or other learner's code reaches a learner, and no name the projector", async () => {
    const room = await workshop(kind);
    const [instructor, projector, bob] = [
      await room.staff(),
      await room.staff('projector'),
      await room.learner('Bob'),
    ];
    const ann = await room.learner('Annabel');
    await ann.ask('report', reportWith(CODE.edits, 'one'));
    await ann.ask('hand', { isRaised: true });
    await instructor.ask('set', { exhibit: CODE, pace: 'follow' });
    await vi.waitFor(
      () =>
        expect([bob.view.queue?.length, bob.view.pace, projector.view.exhibit]).toEqual([1, 'follow', CODE]),
      SOON,
    );

    const toLearners = JSON.stringify([bob.heard, (await room.learner('Cy')).welcome]);
    for (const secret of ['Annabel', 'secret', ...Object.values(room.keys)])
      expect(toLearners).not.toContain(secret);
    const toProjector = JSON.stringify([projector.heard, (await room.staff('projector')).welcome]);
    for (const secret of ['Annabel', room.keys.instructor, room.keys.coInstructor])
      expect(toProjector).not.toContain(secret);
  });

  test('a removed learner is sent away and stays out, and a deleted room is gone', async () => {
    const room = await workshop(kind);
    const token = newToken();
    const [instructor, ann, bob] = [
      await room.staff(),
      await room.learner('Ann', { token }),
      await room.learner('Bob'),
    ];
    await instructor.ask('remove', { learner: ann.welcome.ownId });
    await vi.waitFor(() => expect(ann.socket.connected).toBe(false), SOON);
    expect(ann.heard).toContainEqual(['ended', expect.stringContaining('removed')]);
    await expect(room.learner('Ann', { token })).rejects.toThrow('removed');
    expect(await instructor.ask('get-results')).toMatchObject([{ name: 'Bob' }]);

    instructor.socket.emit('delete-room', {});
    await vi.waitFor(
      () => expect(bob.heard).toContainEqual(['ended', expect.stringContaining('deleted')]),
      SOON,
    );
    await expect(room.staff()).rejects.toThrow('has ended');
    expect(await room.back.store.count(room.code, 'learners')).toBe(0);
  });

  test('a room expires', async () => {
    const room = await workshop(kind, 3000);
    const ann = await room.learner('Ann');
    await vi.waitFor(async () => {
      await room.back.relay.makeRound();
      expect(ann.heard).toContainEqual(['ended', 'This room has expired.']);
    }, SOON);
    expect(await room.back.store.count(room.code, 'learners')).toBe(0);
  });
});

describe('guards', () => {
  test('each role can send only its own messages', async () => {
    const room = await workshop('a folder');
    const [ann, bob, projector] = [
      await room.learner('Ann'),
      await room.learner('Bob'),
      await room.staff('projector'),
    ];
    const learner = bob.welcome.ownId;
    for (const name of [
      'set',
      'get-code',
      'remove',
      'get-results',
      'delete-room',
      'constructor',
      '__proto__',
    ]) {
      await expect(ann.ask(name, { learner })).rejects.toThrow('The learner cannot send');
      await expect(projector.ask(name, { learner })).rejects.toThrow('The projector cannot send');
    }
    await expect(room.connect().ask('get-results')).rejects.toThrow('Join a room first');
    await expect(
      ann.hello({ role: 'instructor', code: room.code, key: room.keys.instructor }),
    ).rejects.toThrow('already');
    for (const key of [room.keys.projector, room.keys.invitation, newToken()])
      await expect(room.staff('instructor', key)).rejects.toThrow('This link is wrong');

    await ann.ask('hand', { isRaised: true, learner, id: learner });
    expect((await room.staff()).welcome.view.queue).toEqual([ann.welcome.ownId]);
    expect((await room.learner('Eve', { token: learner.padEnd(22, '-') })).welcome.ownId).not.toBe(learner);
  });

  test('a refusal says why, and the connection goes on', async () => {
    const room = await workshop('a folder');
    const ann = await room.learner('Ann');
    await expect(room.learner(' ')).rejects.toThrow('A name is needed');
    await expect(room.learner('a'.repeat(41))).rejects.toThrow('at most 40');
    await expect(room.learner('Ann', { version: 2 })).rejects.toThrow('version 1');
    await expect(ann.ask('report', reportWith({ a: 'x'.repeat(100_001) }, 'one'))).rejects.toThrow(
      'more than 100,000',
    );
    await expect(ann.ask('report', reportWith({}, 'three'))).rejects.toThrow('no lesson "three"');
    await expect(ann.ask('hand', null)).rejects.toThrow('Expected Object');
    await expect(ann.ask('hand', { isRaised: 'yes' })).rejects.toThrow('(isRaised)');
    await expect((await room.staff()).ask('set', { poll: null })).rejects.toThrow('poll');

    const flood = await Promise.all(Array.from({ length: 100 }, () => ann.send('hand', { isRaised: true })));
    expect(flood[0].ok).toBe(true);
    expect(flood).toContainEqual({ ok: false, reason: expect.stringContaining('Too many'), canRetry: true });
  });

  test('a class behind one address gets in, also while somebody there is guessing', async () => {
    const room = await workshop('a folder');
    const token = newToken();
    await Promise.all(
      Array.from({ length: 60 }, (_, number) => room.learner(`Learner ${number}`, number ? {} : { token })),
    );

    let answered = 0;
    for (let guess = 0; guess < 60; guess++)
      room.learner('Eve', { code: `WRONG${guess}` }).catch(() => answered++);
    await vi.waitFor(() => expect(answered).toBeGreaterThanOrEqual(20), SOON);
    await room.learner('Back again', { token });
    await room.learner('By QR code', { invitation: room.keys.invitation });
    await room
      .connect(room.back, '10.0.0.2')
      .hello({ role: 'learner', code: room.code, name: 'Elsewhere', token: newToken() });
    expect(answered).toBeLessThan(60);
  });
});
