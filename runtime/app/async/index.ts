import type { GroovyClass } from '../../groovy/index.ts';
import { promiseClasses } from './promises.ts';
import { schedulingClasses } from './scheduled-jobs.ts';

/** What Grails and Spring add to the JDK's threads. */
export const asyncClasses: readonly GroovyClass[] = [...promiseClasses, ...schedulingClasses];
