import { classOf, Instance, isInstance, type Groovy, type Task, type Value } from '../../groovy/index.ts';
import type { Entity } from '../../orm/index.ts';
import { EntityProxy, unwrapProxy } from '../../orm/session/proxy.ts';
import { readableProperties, TextFormats, VALIDATEABLE } from '../../validation/index.ts';
import type { Web } from '../web.ts';
import type { Converter } from './converter.ts';

const DEEPEST = 200;

export interface Member {
  readonly name: string;
  readonly value: Value;
  /** Set when the value is an association, of which only ids are written. */
  readonly shortAs?: Entity;
}

/** What turning an object into JSON and into XML have in common: the walk over it. */
export abstract class Marshaller<Node> {
  protected readonly web: Web;
  protected readonly groovy: Groovy;
  private readonly enclosing: Value[] = [];

  constructor(private readonly converter: Converter) {
    this.web = converter.web;
    this.groovy = converter.web.groovy;
  }

  *node(given: Value): Task<Node> {
    const value = yield* unwrapProxy(given);
    const index = typeof value === 'object' && value !== null ? this.enclosing.indexOf(value) : -1;
    if (index >= 0)
      return this.reference(
        value,
        Array<string>(this.enclosing.length - 1 - index)
          .fill('..')
          .join('/'),
      );
    if (this.enclosing.length > DEEPEST)
      throw this.groovy.unsupported('converting objects that are nested this deeply');
    this.groovy.spend(10);
    this.enclosing.push(value);
    const custom = this.converter.config.marshallerFor(value);
    const args = [value, this.converter].slice(0, custom?.parameterCount);
    const node = yield* custom ? this.node(yield* this.groovy.call(custom, args)) : this.convert(value);
    this.enclosing.pop();
    return node;
  }

  protected abstract convert(value: Value): Task<Node>;

  /** For an object that is inside itself. The path leads up to it, such as `../..`. */
  protected abstract reference(value: Value, path: string): Node;

  /** A proxy knows its id without being loaded. */
  protected *idOf(object: Value): Task<Value> {
    if (object instanceof EntityProxy) return object.id[0] ?? null;
    return object === null ? null : yield* this.groovy.getProperty(object, 'id');
  }

  /** The lists hold only for the class of what is converted, and so not for the elements of a list. */
  protected includes(name: string): boolean {
    const { includes, excludes } = this.converter;
    if (classOf(this.enclosing.at(-1) ?? null) !== classOf(this.enclosing[0] ?? null)) return true;
    return !excludes?.includes(name) && (includes?.includes(name) ?? true);
  }

  protected *persistentMembers(object: Value, entity: Entity): Task<Member[]> {
    const members: Member[] = [];
    for (const property of entity.properties.filter(
      ({ name }) => name !== 'version' && this.includes(name),
    )) {
      const shortAs = 'target' in property && !this.converter.config.isDeep ? property.target : undefined;
      // The getter of Grails 2 would load the proxy, of which only the id is needed.
      const isReference = shortAs && property.kind === 'to-one' && object instanceof Instance;
      const value = isReference
        ? object.getField(property.name)
        : yield* this.groovy.getProperty(object, property.name);
      members.push({ name: property.name, value, shortAs });
    }
    return members;
  }

  /** The properties of any other object of the application, by name. */
  protected *beanMembers(object: Value): Task<Member[]> {
    const type = classOf(object);
    if (type.origin !== 'source')
      throw this.groovy.unsupported(
        `converting an object of \`${type.simpleName}\` to ${this.converter.format}`,
      );
    const names = readableProperties(type).map(({ name }) => name);
    if (isInstance(object, VALIDATEABLE)) names.push('errors');
    const members: Member[] = [];
    for (const name of names.sort().filter((each) => this.includes(each))) {
      members.push({ name, value: yield* this.groovy.getProperty(object, name) });
    }
    return members;
  }

  protected *dateText(date: Value, pattern: string): Task<string> {
    const formats = new TextFormats(this.groovy);
    return yield* formats.format(yield* formats.dateFormat(pattern), date);
  }
}
