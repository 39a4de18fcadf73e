import { PGlite } from '@electric-sql/pglite';
import { startEngine, type PostgresAssets } from './engine.ts';
import { Wire } from './wire.ts';

const LOG_FOLDER = `${PGlite.paths.PGDATA}/pg_wal`;
const SETTINGS_FILE = `${PGlite.paths.PGDATA}/postgresql.conf`;

/** Runs `initdb` once, and packs the least that Postgres can start from as a gzipped tar. */
export async function makeDataFolder({ wasm, fileSystem }: PostgresAssets): Promise<Blob> {
  const engine = await startEngine({ wasm, fileSystem });
  const wire = new Wire(engine);
  wire.command('update pg_database set datistemplate = false');
  for (const [name] of wire.command('select datname from pg_database where datname <> current_database()')
    .rows)
    wire.command(`drop database ${name}`);
  // What the catalog's own tables say of themselves is a tenth of the folder.
  wire.command('truncate pg_description');
  // Frozen rows need no hint bits, whose first writing would slow the first run.
  wire.command('vacuum freeze');
  wire.command('select pg_switch_wal()');
  wire.command('checkpoint');
  const [[currentLog] = []] = wire.command('select pg_walfile_name(pg_current_wal_lsn())').rows;

  shutDown(engine);
  const { FS } = engine.Module;
  for (const name of FS.readdir(LOG_FOLDER))
    if (/^[\dA-F]{24}$/.test(name) && name !== currentLog) FS.unlink(`${LOG_FOLDER}/${name}`);
  // Every start reads the settings twice, and nearly all of the file is comments.
  const settings = FS.readFile(SETTINGS_FILE, { encoding: 'utf8' });
  FS.writeFile(SETTINGS_FILE, settings.replace(/^\s*#.*\n/gm, ''));
  return engine.dumpDataDir('gzip');
}

/** The folder of a running Postgres starts with a recovery. `close` would take the files away too. */
function shutDown({ Module }: PGlite): void {
  Module._pgl_setPGliteActive(0);
  Module._pgl_run_atexit_funcs();
}
