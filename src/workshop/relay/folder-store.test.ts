import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { FolderStore } from './folder-store.ts';
import { Room } from './room.ts';

let folder, store, room, file;

beforeEach(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint-store-'));
  store = new FolderStore(folder);
  room = await Room.create(store, 60_000);
  file = path.join(folder, `${room.code}.jsonl`);
  await room.put('hands', 'ann', 1);
});

afterEach(async () => {
  await store.close();
  fs.rmSync(folder, { recursive: true });
});

test('a write that a crash cut off costs nothing that was acknowledged', async () => {
  fs.appendFileSync(file, '["hands","bob",');
  const reopened = new FolderStore(folder);
  await reopened.put(room.code, 'hands', 'cy', 3);
  await reopened.close();
  expect([...(await new FolderStore(folder).all(room.code, 'hands'))]).toEqual([
    ['ann', 1],
    ['cy', 3],
  ]);
});

test('the file does not grow with every edit', async () => {
  const code = (edit) => ({ lesson: 'one', grails: '7', edits: { a: `${edit}`.padEnd(90_000) } });
  for (let edit = 0; edit < 100; edit++) await room.put('code', 'ann', code(edit));
  expect(fs.statSync(file).size).toBeLessThan(4_500_000);
  expect(await new FolderStore(folder).get(room.code, 'code', 'ann')).toEqual(code(99));
});

test('damage, a later format and a second relay are refused by name, and nothing is overwritten', () => {
  const sound = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, `${sound}oops\n`);
  expect(() => new FolderStore(folder)).toThrow(`${file}:3`);
  fs.writeFileSync(file, sound.replace('"version":1', '"version":2'));
  expect(() => new FolderStore(folder)).toThrow('a later Flushpoint');
  fs.writeFileSync(path.join(folder, 'relay.pid'), String(process.ppid));
  expect(() => new FolderStore(folder)).toThrow(`Process ${process.ppid} is using`);
});
