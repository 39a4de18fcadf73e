import type { Settings } from '../../context/settings.ts';
import type { FlushModeName } from '../../trace/events.ts';
import { Halt } from '../../trace/fault.ts';
import { DEFAULT_DATA_SOURCE } from '../mapping/model.ts';
import type { OrmSettings } from '../orm.ts';
import type { OrmProfile } from '../profile.ts';

const FLUSH_MODES: readonly FlushModeName[] = ['MANUAL', 'COMMIT', 'AUTO', 'ALWAYS'];

/** They concern the connection pool, the caches and old schemas, of which a run has none. */
const WITHOUT_EFFECT = ['hibernate.cache', 'dataSource.properties', 'dataSource.dbCreate', 'dataSources'];

export function readOrmSettings(settings: Settings, profile: OrmProfile): OrmSettings {
  for (const key of WITHOUT_EFFECT) settings.value(key);
  const written = settings.text('hibernate.flush.mode')?.toUpperCase();
  const flushMode = written === undefined ? profile.flushMode : FLUSH_MODES.find((mode) => mode === written);
  if (!flushMode) {
    throw Halt.startup(
      `The setting \`hibernate.flush.mode\` must be one of ${FLUSH_MODES.join(', ')}.`,
      settings.position('hibernate.flush.mode'),
    );
  }
  const allowsUpdates = settings.flag('hibernate.allow_update_outside_transaction') ?? false;
  return {
    flushMode,
    failOnError: settings.flag('grails.gorm.failOnError') ?? false,
    flushNeedsTransaction: profile.flushNeedsTransaction && !allowsUpdates,
  };
}

/** The default one first. */
export function dataSourceNames(settings: Settings, { dataSourcePrefixes }: OrmProfile): string[] {
  const named = dataSourcePrefixes.flatMap((prefix) =>
    settings
      .keysUnder('')
      .filter((key) => key.startsWith(prefix))
      .map((key) => {
        const [name = '', option] = key.slice(prefix.length).split('.');
        // Either would keep the data source out of transactions.
        if (option === 'transactional') settings.allowOnly(key, 'true');
        if (option === 'readOnly') settings.allowOnly(key, 'false');
        return name;
      }),
  );
  return [...new Set([DEFAULT_DATA_SOURCE, ...named.filter((name) => name !== 'dataSource')])];
}
