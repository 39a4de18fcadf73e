import {
  annotationOn,
  classOf,
  Closure,
  GroovyArray,
  GroovyClass,
  GroovyMap,
  GroovyRange,
  isInstance,
  isNumber,
  types,
  type Annotation,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { optionalText } from '../validation/index.ts';
import {
  BIND_INITIALIZER,
  BIND_USING,
  BINDING_FORMAT,
  BINDING_HELPER,
  SourceView,
} from './binding-classes.ts';
import type { BindingGuard } from './binding-guard.ts';
import { addElement, addElements, bindList, listIn } from './collection-binding.ts';
import { javaTrim } from './converters/converter.ts';
import { isStructMarker } from './converters/dates.ts';
import { identifierIn, type Slot } from './slot.ts';

/** Takes one parameter to the property of the same name. */
export class PropertyBinding {
  constructor(
    private readonly slot: Slot,
    private readonly source: GroovyMap,
    private readonly guard: BindingGuard,
  ) {}

  *bind(raw: Value): Task<void> {
    const { slot } = this;
    const custom = yield* this.customValue(raw);
    if (custom !== undefined) return yield* this.assign(custom);
    const value = yield* this.tidy(raw);
    if (slot.binder.entityOf(slot.property.type) && (yield* this.bindAssociation(value))) return;
    const list = slot.is(types.Collection) && slot.elementType ? listIn(value) : null;
    if (list !== null) return yield* bindList(slot, list);
    const { converters } = slot.binder;
    const { name, type } = slot.property;
    const isStruct = isStructMarker(value) && converters.takesStruct(type);
    yield* this.assign(
      isStruct ? yield* converters.assemble(slot.object, name, this.source, type, slot) : value,
    );
  }

  assign(value: Value): Task<void> {
    return this.guard.around(this.slot, value, () => this.set(value));
  }

  /** The value that `@BindUsing` or `@BindingFormat` gives, if the property or its class has one. */
  private *customValue(raw: Value): Task<Value | undefined> {
    const { slot } = this;
    const { groovy, object, property } = slot;
    const using = yield* this.member(this.annotation(BIND_USING), 'value');
    if (using instanceof Closure) {
      slot.step('@BindUsing');
      return yield* groovy.call(using, [object, new SourceView(this.source)]);
    }
    const format = slot.binder.converters.takesFormat(property.type) ? yield* this.format() : null;
    if (format !== null) {
      const value = yield* this.tidy(raw);
      return value === null
        ? null
        : yield* slot.binder.converters.convertInFormat(value, property.type, format, slot);
    }
    const helper = yield* this.member(annotationOn(classOf(object), BIND_USING), 'value');
    if (!(helper instanceof GroovyClass) || !helper.isSubclassOf(BINDING_HELPER)) return undefined;
    slot.step(helper.simpleName);
    const args = [object, property.name, new SourceView(this.source)];
    return yield* groovy.invoke(yield* groovy.construct(helper), 'getPropertyValue', args);
  }

  /** A code that no bundle has makes Grails ignore the annotation. */
  private *format(): Task<string | null> {
    const { groovy, binder } = this.slot;
    const annotation = this.annotation(BINDING_FORMAT);
    const code = yield* optionalText(yield* this.member(annotation, 'code'), groovy);
    if (code) return binder.validation.messages.pattern(code) ?? null;
    return yield* optionalText(yield* this.member(annotation, 'value'), groovy);
  }

  private *tidy(raw: Value): Task<Value> {
    const { slot } = this;
    if (!isInstance(raw, types.CharSequence)) return raw;
    const text = yield* slot.groovy.text(raw);
    const trimmed = slot.binder.trimsStrings ? javaTrim(text) : text;
    if (trimmed !== text) slot.step('trim');
    if (trimmed !== '' || !slot.binder.emptyIsNull) return trimmed;
    slot.step('empty text becomes null');
    return null;
  }

  /** True when the value's id settled the matter: it named an object, or said that there is none. */
  private *bindAssociation(value: Value): Task<boolean> {
    const { slot } = this;
    const id = yield* identifierIn(value, slot.groovy);
    if (id !== null && id !== 'null' && id !== '') {
      const object = yield* slot.load(slot.property.type, id);
      if (object === null) return false;
      yield* this.assign(object);
      yield* slot.bindInside(object, value);
      return true;
    }
    if (value instanceof GroovyMap ? value.getText('id') === undefined : id === null) return false;
    slot.step(`${id === 'null' ? "the id 'null'" : 'an empty id'} clears the association`);
    yield* this.assign(null);
    return true;
  }

  private *set(value: Value): Task<void> {
    const { slot } = this;
    if (yield* this.setPersistentCollection(value)) return;
    slot.binder.deferLink(slot);
    const { type } = slot.property;
    const isCollection = slot.is(types.Collection);
    if (value === null || (isInstance(value, type) && !type.isPrimitive)) {
      yield* isCollection && (yield* this.needsConversion(value))
        ? addElements(slot, value, 'new')
        : slot.write(value);
    } else if (isInstance(value, types.List) && slot.is(types.Set) && !slot.is(types.SortedSet)) {
      yield* addElements(slot, value, 'new');
    } else if (value instanceof GroovyMap) {
      yield* this.setFromMap(value);
    } else if (isCollection && (typeof value === 'string' || isNumber(value))) {
      yield* addElement(slot, value, true);
    } else if (isCollection && value instanceof GroovyArray) {
      yield* addElements(slot, value, 'new');
    } else {
      yield* slot.write(yield* slot.convert(type, value));
    }
  }

  /** Ids replace what a domain object's collection holds, and the collection itself stays. */
  private *setPersistentCollection(value: Value): Task<boolean> {
    const { slot } = this;
    if (slot.persistent?.kind !== 'collection' || !slot.is(types.Collection)) return false;
    const areIds =
      value instanceof GroovyArray && value.componentType === types.String && slot.persistent.target;
    let isSet = false;
    for (const item of areIds ? value.items : [value].filter((one) => typeof one === 'string')) {
      isSet = (yield* addElement(slot, item, !isSet)) || isSet;
    }
    return isSet;
  }

  private *needsConversion(value: Value): Task<boolean> {
    const { elementType, groovy } = this.slot;
    if (!elementType || value === null || value instanceof GroovyRange) return false;
    return (yield* groovy.elementsOf(value)).some((item) => item !== null && !isInstance(item, elementType));
  }

  private *setFromMap(map: GroovyMap): Task<void> {
    const { slot } = this;
    const [only] = map.size === 1 ? map.entries() : [];
    if (slot.is(types.Collection) && only && isInstance(only.value, types.List)) {
      return yield* addElements(slot, only.value, 'existing');
    }
    if ((yield* slot.read()) === null) yield* slot.write(yield* this.initialValue(map));
    yield* slot.bindInside(yield* slot.read(), map);
  }

  private *initialValue(map: GroovyMap): Task<Value> {
    const { slot } = this;
    const loaded = yield* slot.load(slot.property.type, yield* identifierIn(map, slot.groovy));
    if (loaded !== null) return loaded;
    const initializer = yield* this.member(this.annotation(BIND_INITIALIZER), 'value');
    if (!(initializer instanceof Closure)) return yield* slot.instantiate(slot.property.type);
    slot.step('@BindInitializer');
    return yield* slot.groovy.call(initializer, [slot.object]);
  }

  private annotation(type: GroovyClass): Annotation | undefined {
    const { field } = this.slot.property;
    return field ? annotationOn(field, type) : undefined;
  }

  private *member(annotation: Annotation | undefined, name: string): Task<Value | undefined> {
    return annotation && (yield* this.slot.groovy.annotationValue(annotation, name));
  }
}
