import type { GrailsVersion } from '../../runtime/app/index.ts';

/** The default comes first. */
export const GRAILS_VERSIONS = ['7', '2.5'] as const satisfies readonly GrailsVersion[];
