import {
  annotationOn,
  type Annotation,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
} from '../groovy/index.ts';
import type { Orm } from '../orm/orm.ts';
import { attributesOf, SPRING_TRANSACTIONAL } from './annotations.ts';
import { GORM_ANNOTATIONS } from './transactions.ts';

/** Where no proxy stands before a service, records each call of a method that counts on one. */
export function* traceIgnoredDeclarations({ groovy, recorder }: Orm, type: GroovyClass): Task<void> {
  const isDeclared = (yield* groovy.staticValue(type, 'transactional')) === true;

  for (const method of type.methods) {
    const marks = (kinds: readonly GroovyClass[]): Annotation | undefined =>
      annotationOn(method, ...kinds) ?? annotationOn(type, ...kinds);
    const spring = marks([SPRING_TRANSACTIONAL]);
    const isPublic = !method.isStatic && !method.isAbstract && !method.modifiers.has('private');
    if (!isPublic || marks(GORM_ANNOTATIONS) || !(spring ?? isDeclared)) continue;

    const declaration = spring ? '@Transactional' : 'static transactional';
    const at = spring?.at ?? type.findField('transactional')?.at ?? method.at;
    groovy.around(method, (_self, _args, proceed) => {
      recorder.record('no-effect', { declaration, name: nameOf(method), reason: 'ignored' }, { at });
      return proceed();
    });
  }
}

/** A service has called a method of its own, past the proxy that would have read that method's annotation. */
export function* traceSelfCall({ groovy, recorder }: Orm, method: DeclaredMethod): Task<void> {
  const annotation = annotationOn(method, SPRING_TRANSACTIONAL);
  if (!annotation) return;
  const { propagation } = yield* attributesOf(annotation, groovy);
  const declaration = propagation === 'REQUIRED' ? '@Transactional' : `@Transactional(${propagation})`;
  recorder.record(
    'no-effect',
    { declaration, name: nameOf(method), reason: 'self-call' },
    { at: annotation.at },
  );
}

function nameOf({ owner, name }: DeclaredMethod): string {
  return `${owner.simpleName}.${name}`;
}
