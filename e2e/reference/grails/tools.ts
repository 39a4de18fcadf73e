import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

export const run = promisify(execFile);

export const REFERENCE = path.dirname(import.meta.dirname);

export const JVM = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Duser.timezone=UTC',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Dfile.encoding=UTF-8',
];

export const { PGPORT = '5432', PGUSER = 'postgres' } = process.env;

export function requiredSetting(name: string, meaning: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name} to ${meaning}.`);
  return value;
}

export function grailsClasspath(): string {
  return requiredSetting(
    'GRAILS_CLASSPATH',
    'the jars of a Grails web application with Hibernate and the PostgreSQL driver',
  );
}

/** Every file below a folder, by its path from there. */
export function filesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile()).sort();
}

export async function psql(database: string, sql: string): Promise<string> {
  const connection = ['-h', '127.0.0.1', '-p', PGPORT, '-U', PGUSER, '-d', database];
  const { stdout } = await run('psql', [...connection, '-qAt', '-c', sql], { maxBuffer: 1 << 28 });
  return stdout.trim();
}

/** A compiled application, ready to be started. */
export interface Launch {
  readonly java: string;
  readonly classpath: string;
  readonly main: string;
  readonly flags?: readonly string[];
}
