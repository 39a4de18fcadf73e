import { ENVIRONMENT } from '../context/settings.ts';
import {
  Closure,
  defineClass,
  defineEnum,
  GroovyObject,
  OWNER_FIRST,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';

const NAMES = ['development', 'production', 'test', 'application', 'custom'];

export const ENVIRONMENT_CLASS: GroovyClass = defineEnum(
  'grails.util.Environment',
  NAMES.map((name) => name.toUpperCase()),
  {
    methods: { 'getName()': ({ name }) => name.toLowerCase(), 'isReloadEnabled()': () => false },
    statics: {
      'getCurrent|getCurrentEnvironment()': (type) => type.enumConstants[NAMES.indexOf(ENVIRONMENT)] ?? null,
      'isDevelopmentMode|isWarDeployed|isReloadingAgentEnabled()': () => false,
      'executeForCurrentEnvironment(Closure)': (_, [block = null], groovy) =>
        runInEnvironment(block, [], groovy),
    },
  },
);

/** In a block that it is the delegate of, `environments { test { … } }` runs the part for the current environment. */
class EnvironmentBlocks extends GroovyObject {
  readonly type: GroovyClass = ENVIRONMENT_BLOCKS;
}

const ENVIRONMENT_BLOCKS: GroovyClass = defineClass({
  name: 'grails.util.EnvironmentBlockEvaluator',
  methodMissing(_, name, [block, ...rest], groovy) {
    if (!(block instanceof Closure) || rest.length > 0) return undefined;
    return name === 'environments' || name === ENVIRONMENT ? runInEnvironment(block, [], groovy) : null;
  },
});

export function* runInEnvironment(block: Value, args: Value[], groovy: Groovy): Task<Value> {
  if (!(block instanceof Closure)) return null;
  return yield* groovy.callWithDelegate(
    block,
    new EnvironmentBlocks(),
    args.slice(0, block.parameterCount),
    OWNER_FIRST,
  );
}
