import { classOf } from '../../model/class-of.ts';
import { GroovyArray } from '../../model/collections.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import type { Field } from '../../model/members.ts';
import { libraryClass } from '../../model/registry.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement } from '../implement.ts';
import { TextBuffer } from '../text/buffers.ts';
import { isVisibleIn } from './classes.ts';

// The little of java.lang.reflect that applications use: the fields that a source class declares.

const fieldClass = libraryClass('java.lang.reflect.Field');
const packageClass = libraryClass('java.lang.Package');
const MODIFIER_BITS = {
  public: 1,
  private: 2,
  protected: 4,
  static: 8,
  final: 16,
  volatile: 64,
  transient: 128,
} as const;

class ReflectedField extends GroovyObject {
  readonly type = fieldClass;

  constructor(readonly field: Field) {
    super();
  }
}

implement<GroovyClass>(types.Class)({
  'getPackage()': (self) => new TextBuffer(packageClass, self.packageName),
  'getDeclaredField(String)': (self, [name], groovy) => {
    if (self.origin !== 'source') throw groovy.unsupported(`the fields of ${self.name}`);
    const field = self.fields.find((candidate) => candidate.name === name);
    if (!field) throw groovy.error(types.NoSuchFieldException, name);
    return new ReflectedField(field);
  },
  'getDeclaredFields()': (self, _, groovy) => {
    if (self.origin !== 'source') throw groovy.unsupported(`the fields of ${self.name}`);
    return new GroovyArray(
      fieldClass,
      self.fields.map((field) => new ReflectedField(field)),
    );
  },
});

implement(types.Object)({
  'dump()': function* (self, _, groovy) {
    const type = classOf(self);
    if (!(self instanceof Instance) || type.origin !== 'source')
      throw groovy.unsupported(`dumping an object of ${type.name}`);
    const hash = Number(yield* groovy.invoke(self, 'hashCode')) >>> 0;
    let text = `<${type.name}@${hash.toString(16)}`;
    for (const { name } of type.allFields())
      if (self.fields.has(name)) text += ` ${name}=${yield* groovy.text(self.fields.get(name) ?? null)}`;
    return `${text}>`;
  },
});

implement<TextBuffer>(packageClass)({
  'getName()': (self) => self.text,
  'toString()': (self) => `package ${self.text}`,
});

implement<ReflectedField>(fieldClass)({
  'getName()': ({ field }) => field.name,
  'getType()': ({ field }) => field.type,
  'isSynthetic()': () => false,
  'isAnnotationPresent(Class)': ({ field }, [type]) => isVisibleIn(field.annotations, type),
  'getModifiers()': ({ field }) => {
    const modifiers = new Set<string>([...field.modifiers, ...(field.isProperty ? ['private'] : [])]);
    return Object.entries(MODIFIER_BITS).reduce(
      (bits, [name, bit]) => (modifiers.has(name) ? bits | bit : bits),
      0,
    );
  },
});

const modifierClass = libraryClass('java.lang.reflect.Modifier');
for (const [name, bit] of Object.entries(MODIFIER_BITS)) {
  addBehaviour(modifierClass.behaviour, {
    statics: { [`is${capitalize(name)}(int)`]: (_, [bits]) => (Number(bits) & bit) !== 0 },
  });
}
