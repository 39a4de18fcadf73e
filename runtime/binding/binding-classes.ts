import { ORDER } from '../transactions/application-events.ts';
import {
  defineAnnotation,
  defineClass,
  defineException,
  defineInterface,
  GroovyObject,
  Instance,
  setOf,
  typed,
  types,
  type GroovyClass,
  type GroovyMap,
  type Throwable,
  type Value,
} from '../groovy/index.ts';

/** Grails 2 keeps these types in `org.grails.databinding`; a project is written for Grails 7. */
const PACKAGE = 'grails.databinding';

export const BIND_USING = defineAnnotation(`${PACKAGE}.BindUsing`);
export const BINDING_FORMAT = defineAnnotation(`${PACKAGE}.BindingFormat`);
export const BIND_INITIALIZER = defineAnnotation(`${PACKAGE}.BindInitializer`);
export { ORDER };

export const ORDERED = defineInterface('org.springframework.core.Ordered', {
  abstractMethods: ['getOrder'],
  constants: { HIGHEST_PRECEDENCE: -(2 ** 31), LOWEST_PRECEDENCE: 2 ** 31 - 1 },
});
export const VALUE_CONVERTER = defineInterface(`${PACKAGE}.converters.ValueConverter`);
export const FORMATTED_CONVERTER = defineInterface(`${PACKAGE}.converters.FormattedValueConverter`);
export const STRUCTURED_EDITOR = defineInterface(`${PACKAGE}.TypedStructuredBindingEditor`);
export const BINDING_HELPER = defineInterface(`${PACKAGE}.BindingHelper`);
export const BINDING_LISTENER = defineInterface(`${PACKAGE}.events.DataBindingListener`);
export const MULTIPART_FILE = defineInterface('org.springframework.web.multipart.MultipartFile');
export const WEB_DATA_BINDING = defineInterface('grails.web.databinding.WebDataBinding');
export const DATA_BINDER = defineInterface('grails.web.databinding.DataBinder');

export const INVALID_REQUEST_BODY = defineException(
  'org.grails.web.databinding.bindingsource.InvalidRequestBodyException',
  types.RuntimeException,
);

const LISTENER_ADAPTER = defineClass({
  name: `${PACKAGE}.events.DataBindingListenerAdapter`,
  implements: [BINDING_LISTENER],
  allocate: (type) => new Instance(type),
  initialize: () => null,
  methods: {
    'supports(Class)': () => true,
    'beforeBinding(Object, Object)': () => true,
    'beforeBinding(Object, String, Object, Object)': () => true,
    'afterBinding(Object, Object)': () => null,
    'afterBinding(Object, String, Object)': () => null,
    'bindingError(Object, Object)': () => null,
  },
});

/** What a `@BindUsing` closure gets as its second argument. */
export class SourceView extends GroovyObject {
  readonly type: GroovyClass = SIMPLE_SOURCE;

  constructor(readonly map: GroovyMap) {
    super();
  }
}

const BINDING_SOURCE = defineInterface(`${PACKAGE}.DataBindingSource`);

const SIMPLE_SOURCE: GroovyClass = defineClass<SourceView>({
  name: `${PACKAGE}.SimpleMapDataBindingSource`,
  implements: [BINDING_SOURCE],
  methods: typed<SourceView>()({
    'getAt|getPropertyValue(String)': ({ map }, [name]) => map.getText(name) ?? null,
    'containsProperty(String)': ({ map }, [name]) => map.getText(name) !== undefined,
    'getPropertyNames()': ({ map }, _, groovy) =>
      setOf(
        map.entries().map(({ key }) => key),
        groovy,
      ),
    'hasIdentifier()': ({ map }) => map.getText('id') !== undefined,
    'getIdentifierValue()': ({ map }) => map.getText('id') ?? null,
    'getMap()': ({ map }) => map,
    'size()': ({ map }) => map.size,
  }),
});

/** What a listener is told of a failure. */
export class BindingError extends GroovyObject {
  readonly type: GroovyClass = BINDING_ERROR;

  constructor(
    readonly object: Value,
    readonly propertyName: string,
    readonly rejectedValue: Value,
    readonly cause: Throwable,
  ) {
    super();
  }
}

const BINDING_ERROR: GroovyClass = defineClass<BindingError>({
  name: `${PACKAGE}.errors.BindingError`,
  methods: {
    'getObject()': (error) => error.object,
    'getPropertyName()': (error) => error.propertyName,
    'getRejectedValue()': (error) => error.rejectedValue,
    'getCause()': (error) => error.cause,
  },
});

export const BINDING_CLASSES: readonly GroovyClass[] = [
  ...[BIND_INITIALIZER, BIND_USING, BINDING_FORMAT, ORDER, ORDERED],
  ...[BINDING_HELPER, FORMATTED_CONVERTER, STRUCTURED_EDITOR, VALUE_CONVERTER],
  ...[BINDING_ERROR, BINDING_LISTENER, LISTENER_ADAPTER],
  ...[BINDING_SOURCE, SIMPLE_SOURCE, INVALID_REQUEST_BODY, MULTIPART_FILE, DATA_BINDER, WEB_DATA_BINDING],
];
