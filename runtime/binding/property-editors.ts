import { attempt } from '../context/attempt.ts';
import {
  classOf,
  defineClass,
  defineException,
  defineInterface,
  GroovyObject,
  Instance,
  isInstance,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../groovy/index.ts';
import { ConversionService } from './converters/conversion-service.ts';

// Spring's older way of converting. Grails' binder ignores it; `g:fieldValue` and `SimpleTypeConverter` use it.

export const EDITOR_REGISTRAR = defineInterface('org.springframework.beans.PropertyEditorRegistrar', {
  abstractMethods: ['registerCustomEditors'],
});
const EDITOR_REGISTRY = defineInterface('org.springframework.beans.PropertyEditorRegistry');
const PROPERTY_EDITOR = defineInterface('java.beans.PropertyEditor');

const TYPE_MISMATCH = defineException(
  'org.springframework.beans.TypeMismatchException',
  types.RuntimeException,
  {
    methods: {
      'getValue()': (exception) => exception.getField('value'),
      'getRequiredType()': (exception) => exception.getField('requiredType'),
    },
  },
);
const NOT_SUPPORTED = defineException(
  'org.springframework.beans.ConversionNotSupportedException',
  TYPE_MISMATCH,
);

function setValue(editor: Instance, value: Value): null {
  editor.setField('$value', value);
  return null;
}

const EDITOR_SUPPORT = defineClass<Instance>({
  name: 'java.beans.PropertyEditorSupport',
  implements: [PROPERTY_EDITOR],
  allocate: (type) => new Instance(type),
  initialize: () => null,
  methods: typed<Instance>()({
    'getValue()': (editor) => editor.getField('$value'),
    'setValue(Object)': (editor, [value]) => setValue(editor, value),
    'getAsText()': (editor, _, groovy) => groovy.text(editor.getField('$value')),
    'setAsText(String)'(editor, [text], groovy) {
      if (typeof editor.getField('$value') === 'string') return setValue(editor, text);
      throw groovy.error(types.IllegalArgumentException, text);
    },
  }),
});

const DATE_EDITOR = defineClass<Instance>({
  name: 'org.springframework.beans.propertyeditors.CustomDateEditor',
  extends: EDITOR_SUPPORT,
  allocate: (type) => new Instance(type),
  initialize(editor, [format = null, allowEmpty = null, exactLength], groovy) {
    if (exactLength !== undefined) throw groovy.unsupported('the exact length of a `CustomDateEditor`');
    editor.setField('$format', format);
    editor.setField('$allowEmpty', allowEmpty);
    return null;
  },
  methods: typed<Instance>()({
    'getAsText()'(editor, _, groovy) {
      const date = editor.getField('$value');
      return date === null ? '' : groovy.invoke(editor.getField('$format'), 'format', [date]);
    },
    *'setAsText(String)'(editor, [text], groovy) {
      if (editor.getField('$allowEmpty') && text.trim() === '') return setValue(editor, null);
      const parsed = yield* attempt(groovy.invoke(editor.getField('$format'), 'parse', [text]));
      if (!parsed.failure) return setValue(editor, parsed.value);
      throw groovy.error(
        types.IllegalArgumentException,
        `Could not parse date: ${parsed.failure.message}`,
        parsed.failure,
      );
    },
  }),
});

/** Spring's `SimpleTypeConverter`, which is also a registry of editors. */
export class TypeConverter extends GroovyObject {
  readonly type: GroovyClass = TYPE_CONVERTER;
  readonly editors: Map<GroovyClass, Value> = new Map();

  editorFor(type: GroovyClass): Value | undefined {
    return this.editors.get(type) ?? [...this.editors].find(([other]) => type.isSubclassOf(other))?.[1];
  }

  *convert(value: Value, type: GroovyClass, groovy: Groovy): Task<Value> {
    const converted = yield* attempt(this.edit(value, type, groovy));
    if (!converted.failure && converted.value !== undefined) return converted.value;
    const pair = `value of type '${classOf(value).name}' to required type '${type.name}'`;
    const reason = converted.failure
      ? converted.failure.message
      : 'no matching editors or conversion strategy found';
    const cause: Throwable | undefined = converted.failure;
    const thrown = groovy.error(
      cause ? TYPE_MISMATCH : NOT_SUPPORTED,
      `Failed to convert ${pair}; ${reason}`,
      cause,
    );
    thrown.throwable.setField('value', value);
    thrown.throwable.setField('requiredType', type);
    throw thrown;
  }

  private *edit(value: Value, type: GroovyClass, groovy: Groovy): Task<Value | undefined> {
    const editor = this.editorFor(type);
    if (editor === undefined || !isInstance(value, types.String)) {
      return yield* new ConversionService(groovy).convert(value, type);
    }
    yield* groovy.invoke(editor, 'setAsText', [value]);
    return yield* groovy.invoke(editor, 'getValue');
  }
}

const TYPE_CONVERTER: GroovyClass = defineClass<TypeConverter>({
  name: 'org.springframework.beans.SimpleTypeConverter',
  implements: [EDITOR_REGISTRY],
  construct: () => new TypeConverter(),
  methods: typed<TypeConverter>()({
    'convertIfNecessary(Object, Class)': (converter, [value, type], groovy) =>
      converter.convert(value, type, groovy),
    'registerCustomEditor(Class, Object)'(converter, [type, editor]) {
      converter.editors.set(type, editor);
      return null;
    },
    'registerCustomEditor(Object, Object, Object)'(_, __, groovy) {
      throw groovy.unsupported('an editor for a single property');
    },
    'findCustomEditor(Class, Object)': (converter, [type]) => converter.editorFor(type) ?? null,
  }),
  unsupported: ['conversionService', 'setConversionService', 'getDefaultEditor'],
});

export const EDITOR_CLASSES: readonly GroovyClass[] = [
  ...[EDITOR_REGISTRAR, EDITOR_REGISTRY, PROPERTY_EDITOR, EDITOR_SUPPORT, DATE_EDITOR],
  ...[TYPE_CONVERTER, TYPE_MISMATCH, NOT_SUPPORTED],
];
