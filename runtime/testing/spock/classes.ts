import {
  defineAnnotation,
  defineClass,
  defineException,
  Instance,
  types,
  type GroovyClass,
} from '../../groovy/index.ts';

const WILDCARD_CLASS = defineClass({
  name: 'org.spockframework.lang.Wildcard',
  methods: { 'toString()': () => '_' },
});

/** `_`, which matches anything. */
export const WILDCARD: Instance = new Instance(WILDCARD_CLASS);

export const SPECIFICATION: GroovyClass = defineClass({
  name: 'spock.lang.Specification',
  isAbstract: true,
  constants: { _: WILDCARD },
  unsupported: ['Spy', 'GroovyMock', 'GroovyStub', 'GroovySpy', 'specificationContext', 'verifyEach'],
});

/** What the rewritten code calls. */
export const SPOCK_RUNTIME: GroovyClass = defineClass({ name: 'org.spockframework.runtime.SpockRuntime' });

export const IGNORE = defineAnnotation('spock.lang.Ignore');
export const IGNORE_REST = defineAnnotation('spock.lang.IgnoreRest');
export const PENDING_FEATURE = defineAnnotation('spock.lang.PendingFeature');
export const STEPWISE = defineAnnotation('spock.lang.Stepwise');
export const UNROLL = defineAnnotation('spock.lang.Unroll');

const inRuntime = (name: string, parent: GroovyClass): GroovyClass =>
  defineException(`org.spockframework.runtime.${name}`, parent);
const inMock = (name: string, parent: GroovyClass): GroovyClass =>
  defineException(`org.spockframework.mock.${name}`, parent);

const assertion = inRuntime('SpockAssertionError', types.AssertionError);
const condition = inRuntime('ConditionNotSatisfiedError', assertion);
const interaction = inMock('InteractionNotSatisfiedError', assertion);

export const failures = {
  assertion,
  condition,
  comparison: inRuntime('SpockComparisonFailure', types.AssertionError),
  conditionThrew: inRuntime('ConditionFailedWithExceptionError', condition),
  wrongException: inRuntime('WrongExceptionThrownError', assertion),
  unallowedException: inRuntime('UnallowedExceptionThrownError', assertion),
  notPending: inRuntime('extension.builtin.PendingFeatureSuccessfulError', types.AssertionError),
  several: defineException('org.opentest4j.MultipleFailuresError', types.AssertionError),
  execution: inRuntime('SpockExecutionException', types.RuntimeException),
  invalidSpec: inRuntime('InvalidSpecException', types.RuntimeException),
  interaction,
  tooFew: inMock('TooFewInvocationsError', interaction),
  tooMany: inMock('TooManyInvocationsError', interaction),
  wrongOrder: inMock('WrongInvocationOrderError', interaction),
} as const;

export const spockClasses: readonly GroovyClass[] = [
  SPECIFICATION,
  SPOCK_RUNTIME,
  ...[IGNORE, IGNORE_REST, PENDING_FEATURE, STEPWISE, UNROLL],
  ...['Shared', 'Subject', 'Title', 'Narrative', 'Issue', 'See'].map((name) =>
    defineAnnotation(`spock.lang.${name}`),
  ),
  ...Object.values(failures),
];
