import { addProxyLayer, proxiedMethods, standBehindProxy } from '../context/class-proxies.ts';
import type { ServiceProxy } from '../context/auto-proxies.ts';
import { throughProxy } from '../context/method-advice.ts';
import {
  annotationOn,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { SPRING_TRANSACTIONAL } from './annotations.ts';
import { traceSelfCall } from './no-effect.ts';
import { GORM_ANNOTATIONS, type Transactions } from './transactions.ts';

/**
 * Puts Spring's proxy before a service. With no annotation at all, each public method is transactional;
 * with Spring's, those that it marks are. A call from the service to itself does not pass the proxy.
 */
export function* proxyService(transactions: Transactions, type: GroovyClass): Task<ServiceProxy | null> {
  const { groovy } = transactions.orm;
  const isMarkedWith = (kinds: readonly GroovyClass[]): boolean =>
    [...type.ancestry, ...type.allMethods()].some((member) => annotationOn(member, ...kinds));
  const usesSpring = isMarkedWith([SPRING_TRANSACTIONAL]);
  if (
    !usesSpring &&
    (isMarkedWith(GORM_ANNOTATIONS) || (yield* groovy.staticValue(type, 'transactional')) === false)
  )
    return null;

  standBehindProxy(type, transactions.orm, transactions.profile);
  const dataSource = yield* groovy.staticValue(type, 'datasource');
  const defaults = typeof dataSource === 'string' && dataSource !== 'DEFAULT' ? { dataSource } : {};

  for (const method of proxiedMethods(type)) {
    // An annotation on a class does not reach what that class inherits.
    const annotation =
      annotationOn(method, SPRING_TRANSACTIONAL) ??
      method.owner.ancestry.map((owner) => annotationOn(owner, SPRING_TRANSACTIONAL)).find(Boolean) ??
      null;
    if (usesSpring && !annotation) continue;
    addProxyLayer(type, method, 'outside', function* (self, _args, proceed): Task<Value> {
      // The scheduler was handed the service before a factory put the proxy around it.
      const isJob = !usesSpring && groovy.callStack.calls.length === 0 && isScheduled(method);
      if (groovy.callStack.isSelfCall(self) || isJob) {
        yield* traceSelfCall(transactions.orm, method);
        return yield* proceed();
      }
      return yield* throughProxy(
        method,
        transactions.runMethod({ self, method, annotation, defaults, isProxied: true }, proceed),
        groovy,
      );
    });
  }
  return usesSpring ? 'advisor' : 'factory';
}

function isScheduled({ annotations }: DeclaredMethod): boolean {
  return annotations.some(({ type }) => type.name === 'org.springframework.scheduling.annotation.Scheduled');
}
