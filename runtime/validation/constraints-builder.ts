import {
  Closure,
  defineClass,
  DELEGATE_ONLY,
  GroovyClass,
  GroovyMap,
  GroovyObject,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';

/** What a `constraints` block declares. Each returns false to decline a name that it does not know. */
export interface Declarations {
  constrain(property: string, constraints: GroovyMap): Task<boolean>;
  importFrom?(type: GroovyClass, options: GroovyMap): Task<void>;
}

/** The delegate of a `constraints` block. It passes on to the class what is not about one of its properties. */
class ConstraintsBuilder extends GroovyObject {
  readonly type: GroovyClass = CONSTRAINTS_BUILDER;

  constructor(
    readonly owner: GroovyClass | null,
    readonly declarations: Declarations,
  ) {
    super();
  }
}

const CONSTRAINTS_BUILDER: GroovyClass = defineClass<ConstraintsBuilder>({
  name: 'org.grails.datastore.gorm.validation.constraints.eval.ConstrainedPropertyBuilder',
  *methodMissing({ owner, declarations }, name, args, groovy) {
    const [first] = args;
    const named = first instanceof GroovyMap ? first : new GroovyMap();
    const [other] = args.filter((argument) => argument !== named);
    if (name === 'importFrom' && other instanceof GroovyClass && declarations.importFrom) {
      yield* declarations.importFrom(other, named);
      return null;
    }
    if (other === undefined && (yield* declarations.constrain(name, named))) return null;
    return owner ? yield* groovy.invoke(owner, name, args) : undefined;
  },
  *propertyMissing({ owner }, name, groovy) {
    return owner && name !== 'propertyName' ? yield* groovy.getProperty(owner, name) : undefined;
  },
});

export function* runConstraintsBlock(
  block: Value | undefined,
  owner: GroovyClass | null,
  declarations: Declarations,
  groovy: Groovy,
): Task<void> {
  if (!(block instanceof Closure)) return;
  yield* groovy.callWithDelegate(block, new ConstraintsBuilder(owner, declarations), [], DELEGATE_ONLY);
}
