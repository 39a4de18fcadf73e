import { GroovyMap, isInstance, listOf, types, type Task, type Value } from '../groovy/index.ts';
import { XML_MAP } from './binding-source.ts';
import { identifierIn, type Slot } from './slot.ts';

/** The list in a JSON array, or in an XML element whose children share one name. */
export function listIn(value: Value): Value {
  if (isInstance(value, types.List)) return value;
  if (!(value instanceof GroovyMap) || value.type !== XML_MAP) return null;
  const [only, ...others] = value.entries().filter(({ key }) => key !== 'id');
  if (!only || others.length > 0) return null;
  return isInstance(only.value, types.List) ? only.value : listOf([only.value]);
}

/** Empties the collection and fills it from a list. An element that names an id is loaded, then bound. */
export function* bindList(slot: Slot, list: Value): Task<void> {
  const { groovy, elementType = types.Object } = slot;
  slot.step('empty the collection, then add each element');
  yield* slot.change(yield* slot.collection(), 'clear');
  const elements: Value[] = [];
  for (const item of yield* groovy.elementsOf(list)) {
    const loaded =
      item instanceof GroovyMap ? yield* slot.load(elementType, yield* identifierIn(item, groovy)) : null;
    yield* slot.bindInside(loaded, item);
    elements.push(loaded ?? item);
  }
  for (const element of elements) yield* addElement(slot, element, false);
}

/** False when the collection does not say what it holds, so that nothing could be added. */
export function* addElement(slot: Slot, value: Value, emptyFirst: boolean): Task<boolean> {
  const { elementType } = slot;
  if (slot.binder.profile.linksListedChildren) yield* slot.linkToOwner(value);
  const element = (elementType && (yield* slot.load(elementType, value))) ?? value;
  const collection = yield* slot.collection();
  if (emptyFirst) yield* slot.change(collection, 'clear');
  if (elementType) yield* slot.change(collection, 'add', yield* slot.convert(elementType, element));
  else slot.trail.skip('the collection does not declare the type of its elements');
  return elementType !== undefined;
}

/** Converts each value, and puts them all into a new collection or into the one that is there. */
export function* addElements(slot: Slot, values: Value, into: 'new' | 'existing'): Task<void> {
  const items = yield* slot.groovy.elementsOf(values);
  const collection = yield* into === 'new' ? slot.newCollection() : slot.collection();
  for (const item of items) {
    yield* slot.change(
      collection,
      'add',
      slot.elementType ? yield* slot.convert(slot.elementType, item) : item,
    );
  }
  yield* slot.write(collection);
}
