import { attempt } from '../context/attempt.ts';
import {
  classOf,
  defineClass,
  GroovyMap,
  GroovyObject,
  isInstance,
  listOf,
  mapOf,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { readableProperties, TextFormats } from '../validation/index.ts';
import { INVALID_REQUEST_BODY } from './binding-classes.ts';
import { childElements, localName, parseXmlDocument, textOf, type XmlElement } from './xml-element.ts';

/** An object that knows what to bind from it, as a request does: its body or its parameters. */
export abstract class SourceProvider extends GroovyObject {
  abstract bindingSource(): Task<GroovyMap>;

  /** One source for each object of a JSON array. Null when it holds something else. */
  *bindingSources(): Task<GroovyMap[] | null> {
    return null;
  }
}

export const XML_MAP = defineClass({
  name: 'org.grails.databinding.xml.GPathResultMap',
  implements: [types.Map],
});

const HIDDEN_PROPERTIES = ['id', 'version', 'errors'];

/** `object.properties`, as a source to bind from. */
export function* propertiesOf(
  object: Value,
  groovy: Groovy,
  into = new GroovyMap(types.HashMap),
): Task<GroovyMap> {
  for (const { name } of readableProperties(classOf(object))) {
    if (!HIDDEN_PROPERTIES.includes(name)) into.putText(name, yield* groovy.getProperty(object, name));
  }
  return into;
}

/** Grails copies a map into a `HashMap` before binding, so its keys are bound in the order of their hashes. */
export function* inHashOrder(map: GroovyMap, groovy: Groovy): Task<GroovyMap> {
  const copy = new GroovyMap(types.HashMap);
  copy.table.reserve(2 ** Math.ceil(Math.log2(Math.max(map.size, 1))));
  for (const { key, value } of map.entries()) {
    copy.putText(
      yield* groovy.text(key),
      isInstance(value, types.CharSequence) ? yield* groovy.text(value) : value,
    );
  }
  return copy;
}

export function* parseJsonBody(text: string, groovy: Groovy): Task<Value> {
  function* parse(): Task<Value> {
    if (text.trim() === '')
      throw groovy.error(types.JsonException, 'Unable to determine the current character');
    const slurper = yield* groovy.construct(new TextFormats(groovy).javaClass('groovy.json.JsonSlurper'));
    return yield* groovy.invoke(slurper, 'parseText', [text]);
  }
  return yield* asRequestBody(parse(), groovy);
}

export function* parseXmlBody(text: string, groovy: Groovy): Task<XmlElement> {
  function* parse(): Task<XmlElement> {
    return parseXmlDocument(text, groovy);
  }
  return yield* asRequestBody(parse(), groovy);
}

function* asRequestBody<T>(parse: Task<T>, groovy: Groovy): Task<T> {
  const parsed = yield* attempt(parse);
  if (!parsed.failure) return parsed.value;
  throw groovy.error(INVALID_REQUEST_BODY, yield* groovy.text(parsed.failure), parsed.failure);
}

/** Each child's name is a key, and so is an `id` attribute. Children that share a name make a list. */
export function xmlSource(element: XmlElement): GroovyMap {
  const map = new GroovyMap(XML_MAP);
  const children = childElements(element);
  for (const name of new Set(children.map(localName))) {
    const [first, ...others] = children.filter((child) => localName(child) === name);
    if (first && others.length === 0) map.putText(name, singleValue(first));
    else if (first) map.putText(name, listOf([first, ...others].map(listedValue)));
  }
  if (element.attributes.id) map.putText('id', element.attributes.id);
  map.isReadOnly = true;
  return map;
}

function singleValue(element: XmlElement): Value {
  if (childElements(element).length > 0) return xmlSource(element);
  return element.attributes.id ? mapOf([['id', element.attributes.id]]) : textOf(element);
}

function listedValue(element: XmlElement): Value {
  return element.attributes.id || childElements(element).length > 0 ? xmlSource(element) : textOf(element);
}
