import type { RunContext } from '../../context/run-context.ts';
import {
  annotationOn,
  defineAnnotation,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { DEFAULT_DATA_SOURCE } from '../../orm/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { Transactions } from '../../transactions/index.ts';
import type { Status } from '../../transactions/status.ts';
import { inTransaction } from '../../transactions/template.ts';
import { type Surroundings } from '../spock/runner.ts';

export const INTEGRATION = defineAnnotation('grails.testing.mixin.integration.Integration');
export const ROLLBACK = defineAnnotation('grails.gorm.transactions.Rollback');

export function isIntegrationTest(type: GroovyClass): boolean {
  return type.ancestry.some((ancestor) => annotationOn(ancestor, INTEGRATION));
}

/** An integration test gets the application's beans, and no session. */
export function integrationSurroundings({ beans }: RunContext): Surroundings {
  return {
    phase: 'integration',
    around: (test) => test,
    prepare: (instance) => beans.autowire(instance),
    review: () => undefined,
  };
}

/** On a class, `@Rollback` covers the public methods. `setup` and `cleanup` get transactions that commit. */
export function weaveRollback(type: GroovyClass, transactions: Transactions): void {
  for (const method of type.methods) {
    const { name, modifiers, isStatic } = method;
    const isCovered =
      !isStatic &&
      !modifiers.has('private') &&
      !modifiers.has('protected') &&
      !/^(setup|cleanup)Spec$/.test(name);
    const annotation =
      annotationOn(method, ROLLBACK) ?? (isCovered ? annotationOn(type, ROLLBACK) : undefined);
    if (!annotation) continue;
    if (annotation.members.size > 0) throw Halt.unsupported('an attribute of @Rollback', annotation.at);
    transactions.orm.groovy.around(method, (self, _, proceed) =>
      name === 'setup' || name === 'cleanup'
        ? transactions.runMethod({ self, method, annotation: null }, proceed)
        : rolledBack(method, transactions, proceed),
    );
  }
}

function rolledBack(
  method: DeclaredMethod,
  transactions: Transactions,
  proceed: () => Task<Value>,
): Task<Value> {
  const { owner, name, at, endAt } = method;
  const { recorder } = transactions.orm;
  function* doom(status: Status): Task<void> {
    status.setRollbackOnly();
  }
  return inTransaction(
    transactions.managerOf(DEFAULT_DATA_SOURCE),
    {
      name: `${owner.simpleName}.${name}`,
      propagation: 'REQUIRED',
      readOnly: false,
      rules: [],
      rollsBackOn: () => true,
      inheritsRollbackOnly: true,
      at,
      endAt,
    },
    function* (status) {
      const result = yield* proceed();
      yield* recorder.at(endAt, doom(status));
      return result;
    },
  );
}
