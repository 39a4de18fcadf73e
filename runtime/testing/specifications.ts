import type { RunContext } from '../context/run-context.ts';
import type { GroovyClass, SourceFile, Task } from '../groovy/index.ts';
import type { Transactions } from '../transactions/index.ts';
import {
  INTEGRATION,
  integrationSurroundings,
  isIntegrationTest,
  ROLLBACK,
  weaveRollback,
} from './grails/integration-tests.ts';
import { unitTestClasses, UnitTests } from './grails/unit-tests.ts';
import { SPECIFICATION, spockClasses } from './spock/classes.ts';
import { SpecificationRewriter } from './spock/rewrite/specifications.ts';
import { SpecificationRunner, type Surroundings } from './spock/runner.ts';
import { SpockRuntime } from './spock/spock-runtime.ts';

/** The classes of this room that a test can import. */
export const testingClasses: readonly GroovyClass[] = [
  ...spockClasses,
  ...unitTestClasses,
  INTEGRATION,
  ROLLBACK,
];

export interface Database {
  readonly transactions: Transactions;
  readonly withSession: Surroundings['around'];
}

/** Compiles a project's tests, and runs the unit tests and then the integration tests. */
export function* runSpecifications(
  files: readonly SourceFile[],
  context: RunContext,
  { transactions, withSession }: Database,
): Task<void> {
  if (files.length === 0) return;
  const { groovy } = context;
  const spock = new SpockRuntime(context);
  const rewriter = new SpecificationRewriter((condition) => spock.judgeOf(condition));
  const classes = groovy.compile(files, (units) => rewriter.rewrite(units));
  for (const type of classes) {
    transactions.weave(type);
    weaveRollback(type, transactions);
  }
  const specifications = classes.filter((type) => type.isSubclassOf(SPECIFICATION) && !type.isAbstract);
  const run = (type: GroovyClass, surroundings: Surroundings): Task<void> =>
    new SpecificationRunner(type, rewriter.features, surroundings, spock, context).run();

  const units = specifications.filter((type) => !isIntegrationTest(type));
  const unitTests = new UnitTests(context, withSession);
  const restoreMetaClasses = groovy.setMetaClassesAside();
  for (const type of units) {
    const restoreSettings = context.settings.remember();
    yield* run(type, unitTests.surroundingsOf(type));
    restoreSettings();
  }
  // On real Grails the unit tests have a JVM of their own.
  restoreMetaClasses();
  for (const type of specifications.filter(isIntegrationTest))
    yield* run(type, integrationSurroundings(context));
}
