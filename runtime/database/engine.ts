import { PGlite, type Extension } from '@electric-sql/pglite';
import { shortenRelationLookups } from './relation-files.ts';
import { CAPTURE_FUNCTIONS } from './row-capture.ts';
import { startingFiles } from './starting-files.ts';

/** What Postgres needs to start. The host reads them from disk or downloads them. */
export interface PostgresAssets {
  readonly wasm: WebAssembly.Module;
  /** PGlite's `pglite.data`. */
  readonly fileSystem: Blob;
  /** From `makeDataFolder`. Without it Postgres runs `initdb`, which takes several times as long. */
  readonly dataFolder?: Blob;
}

const SETTINGS = [
  // An idle connection's transaction is parked as a prepared one.
  'max_prepared_transactions=200',
  'lock_timeout=1ms',
  'timezone=UTC',
  'datestyle=ISO, MDY',
  'wal_level=minimal',
  'full_page_writes=off',
  'synchronous_commit=off',
  'max_wal_senders=0',
  'track_activities=off',
  'track_counts=off',
  'maintenance_work_mem=1MB',
  'min_wal_size=2MB',
  'max_wal_size=16MB',
  // Postgres clears all of its shared memory as it starts, and sizes its lock tables by these.
  'shared_buffers=4MB',
  'max_connections=4',
  'log_min_messages=fatal',
];

/** PGlite's `query` is never used, so its start need not look up how to convert each type of array. */
class Engine extends PGlite {
  override async _initArrayTypes(): Promise<void> {}
}

export async function startEngine({ wasm, fileSystem, dataFolder }: PostgresAssets): Promise<PGlite> {
  const engine = new Engine({
    pgliteWasmModule: wasm,
    // PGlite would download `initdb` even where it does not run it.
    initdbWasmModule: dataFolder && wasm,
    fsBundle: fileSystem,
    initDbStartParams: ['--wal-segsize=1', '--locale=C'],
    startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ['-c', setting])],
    extensions: { files: startingFiles(dataFolder), locks: instantLockTimeout(wasm) },
  });
  await engine.waitReady;
  shortenRelationLookups(engine);
  if (!dataFolder) await engine.exec(CAPTURE_FUNCTIONS);
  return engine;
}

type SetTimer = (which: number, milliseconds: number) => number;

/**
 * In WebAssembly no timer fires while a statement runs, so a lock wait would spin for ever.
 * This delivers the 1 ms `lock_timeout` at once, which turns every wait into error 55P03.
 */
function instantLockTimeout(wasm: WebAssembly.Module): Extension {
  function instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object {
    const environment = imports.env as Record<string, SetTimer>;
    const setTimer = environment._setitimer_js as SetTimer;
    let fire: (which: number, now: number) => void;
    let headStart = 0;
    environment.emscripten_date_now = () => Date.now() + headStart;
    environment._setitimer_js = (which, milliseconds) => {
      if (milliseconds <= 0 || milliseconds > 2) return setTimer(which, milliseconds);
      // Postgres ignores a timer that fires before its time, so its clock runs ahead for this moment.
      headStart = milliseconds + 1;
      fire(which, performance.now());
      headStart = 0;
      return 0;
    };
    void WebAssembly.instantiate(wasm, imports).then((instance) => {
      fire = instance.exports._emscripten_timeout as typeof fire;
      done(instance, wasm);
    });
    return {};
  }
  return {
    name: 'instant-lock-timeout',
    setup: async (_engine, options: object) => ({ emscriptenOpts: { ...options, instantiateWasm } }),
  };
}
