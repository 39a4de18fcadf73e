import {
  classOf,
  decapitalize,
  EnumConstant,
  GroovyClass,
  GroovyDate,
  GroovyMap,
  isInstance,
  isNumber,
  types,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Errors, FieldError } from '../../validation/index.ts';
import { isSequence, isTextual } from './json-marshaller.ts';
import { Marshaller, type Member } from './marshaller.ts';

/** What goes into an element, whose name its parent chooses. */
interface Content {
  readonly attributes?: readonly (readonly [string, string])[];
  readonly text?: string;
  readonly children?: readonly Element[];
}

interface Element extends Content {
  readonly name: string;
}

export function escapeXml(text: string, quote?: '"' | "'"): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return quote ? escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;') : escaped;
}

export function xmlDocument(root: Element, pretty: boolean): string {
  function* lines({ name, attributes = [], text, children = [] }: Element, depth: number): Generator<string> {
    const line = (content: string, level: number): string =>
      pretty ? `${'  '.repeat(level)}${content}\n` : content;
    const start = name + attributes.map(([key, value]) => ` ${key}="${escapeXml(value, '"')}"`).join('');
    if (text === undefined && children.length === 0) return yield line(`<${start} />`, depth);
    yield line(`<${start}>`, depth);
    if (text !== undefined) yield line(escapeXml(text), depth + 1);
    for (const child of children) yield* lines(child, depth + 1);
    yield line(`</${name}>`, depth);
  }
  return `<?xml version="1.0" encoding="UTF-8"?>${pretty ? '\n' : ''}${[...lines(root, 0)].join('')}`;
}

export class XmlMarshaller extends Marshaller<Content> {
  *root(value: Value): Task<Element> {
    return { name: this.nameOf(value), ...(yield* this.node(value)) };
  }

  protected *convert(value: Value): Task<Content> {
    const { groovy, web } = this;
    if (value === null) return {};
    if (typeof value === 'boolean' || isNumber(value) || isTextual(value))
      return { text: yield* groovy.text(value) };
    if (value instanceof GroovyClass) return { text: value.name };
    if (value instanceof GroovyDate) return { text: yield* this.dateText(value, 'yyyy-MM-dd HH:mm:ss.S z') };
    if (value instanceof EnumConstant)
      return { attributes: [['enumType', value.type.name]], text: value.name };
    if (value instanceof Errors) return { children: yield* this.errors(value) };
    if (value instanceof GroovyMap) return { children: yield* this.entries(value) };
    if (isSequence(value)) return yield* this.each(value, (item) => this.node(item));
    const entity = web.domain.entityOf(classOf(value));
    if (!entity) return { children: yield* this.members(yield* this.beanMembers(value)) };
    const identity = this.includes('id') ? yield* this.identity(value) : {};
    return { ...identity, children: yield* this.members(yield* this.persistentMembers(value, entity)) };
  }

  protected reference(_: Value, path: string): Content {
    return { attributes: [['ref', path]] };
  }

  private nameOf(value: Value): string {
    if (value === null) return 'null';
    if (value instanceof Errors) return 'errors';
    if (value instanceof GroovyMap) return 'map';
    if (isInstance(value, types.Collection)) return isInstance(value, types.Set) ? 'set' : 'list';
    if (isSequence(value)) return 'array';
    return decapitalize((this.web.domain.entityOf(classOf(value))?.type ?? classOf(value)).simpleName);
  }

  private *each(collection: Value, convert: (item: Value) => Task<Content>): Task<Content> {
    const children: Element[] = [];
    for (const item of yield* this.groovy.elementsOf(collection))
      children.push({ name: this.nameOf(item), ...(yield* convert(item)) });
    return { children };
  }

  private *entries(map: GroovyMap): Task<Element[]> {
    const elements: Element[] = [];
    for (const { key, value } of map.entries()) {
      const content = yield* this.node(value);
      elements.push({
        ...content,
        name: 'entry',
        attributes: [['key', yield* this.groovy.text(key)], ...(content.attributes ?? [])],
      });
    }
    return elements;
  }

  private *members(members: readonly Member[]): Task<Element[]> {
    const elements: Element[] = [];
    for (const { name, value, shortAs } of members) {
      if (!shortAs || value === null) elements.push({ name, ...(yield* this.node(value)) });
      else if (isSequence(value))
        elements.push({ name, ...(yield* this.each(value, (item) => this.identity(item))) });
      else elements.push({ name, ...(yield* this.identity(value)) });
    }
    return elements;
  }

  private *identity(object: Value): Task<Content> {
    const id = yield* this.idOf(object);
    return id === null ? {} : { attributes: [['id', yield* this.groovy.text(id)]] };
  }

  private *errors(errors: Errors): Task<Element[]> {
    const elements: Element[] = [];
    for (const error of errors.all.filter((each) => each instanceof FieldError)) {
      const message = yield* this.web.messages.require(error);
      const children = yield* this.members([
        { name: 'rejected-value', value: error.rejectedValue },
        { name: 'message', value: message },
      ]);
      elements.push({
        name: 'error',
        attributes: [
          ['object', error.objectName],
          ['field', error.field],
        ],
        children,
      });
    }
    return elements;
  }
}
