import { parseArgs } from 'node:util';
import { VERSIONS, type Version } from './recordings.ts';

/** The arguments that the tools here share: `[--grails 2.5] FOLDER...`. */
export function readOptions(): { version: Version; folders: string[] } {
  const { values, positionals } = parseArgs({
    options: { grails: { type: 'string', default: '7' } },
    allowPositionals: true,
  });
  const version = VERSIONS.find((known) => known === values.grails);
  if (!version) throw new Error(`--grails is ${VERSIONS.join(' or ')}.`);
  return { version, folders: positionals };
}
