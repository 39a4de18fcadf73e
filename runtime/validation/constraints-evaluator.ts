import { GroovyMap, types, type GroovyClass, type Task, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import { findProperty, readableProperties } from './bean-properties.ts';
import { ConstrainedProperty, type ConstraintRegistry } from './constrained-property.ts';
import { runConstraintsBlock, type Declarations } from './constraints-builder.ts';
import { itemsOf } from './object-error.ts';

export type Constraints = Map<string, ConstrainedProperty>;

export interface PersistentProperty {
  readonly name: string;
  readonly type: GroovyClass;
  /** It gets no default `nullable`, as a bidirectional reference to the same class does not. */
  readonly unconstrained?: boolean;
}

export interface EvaluatorHost extends ConstraintRegistry {
  /** The blocks of `grails.gorm.default.constraints` by name; `*` is for every property. */
  readonly shared: ReadonlyMap<string, GroovyMap>;
  persistentPropertiesOf(type: GroovyClass): readonly PersistentProperty[] | undefined;
}

const SET_BY_GORM = ['version', 'dateCreated', 'lastUpdated'];
const NEVER_CONSTRAINED = [
  'errors',
  'transactionManager',
  'dataSource',
  'sessionFactory',
  'messageSource',
  'applicationContext',
];
const DISPLAY_HINTS = [
  'bindable',
  'display',
  'editable',
  'order',
  'format',
  'widget',
  'password',
  'attributes',
];

/** Works out the constraints of one class: those it declares, then the defaults, then the shared ones. */
export class ConstraintsEvaluator implements Declarations {
  private readonly constraints: Constraints = new Map();
  private readonly sharedNames: Map<ConstrainedProperty, string> = new Map();

  constructor(
    private readonly host: EvaluatorHost,
    private readonly type: GroovyClass,
    private readonly defaultNullable: boolean,
    private readonly importing: readonly GroovyClass[] = [],
  ) {}

  *declaredBlocks(): Task<Value[]> {
    const blocks: Value[] = [];
    for (const owner of this.type.ancestry.toReversed()) {
      if (!owner.fields.some((field) => field.isStatic && field.name === 'constraints')) continue;
      blocks.push((yield* this.host.groovy.staticValue(owner, 'constraints')) ?? null);
    }
    return blocks;
  }

  *evaluate(blocks: readonly Value[]): Task<Constraints> {
    for (const block of blocks) yield* runConstraintsBlock(block, this.type, this, this.host.groovy);
    const persistent = this.host.persistentPropertiesOf(this.type);
    if (persistent) this.addPersistentDefaults(persistent);
    else this.addCommandDefaults();
    for (const [property, name] of this.sharedNames) this.applyShared(property, name);
    return this.constraints;
  }

  *constrain(name: string, constraints: GroovyMap): Task<boolean> {
    const { groovy } = this.host;
    const persistent = this.host
      .persistentPropertiesOf(this.type)
      ?.find((property) => property.name === name);
    const type = (persistent ?? findProperty(this.type, name))?.type;
    if (!type) return false;
    const property = this.property(name, type, groovy.position);
    for (const { key, value } of constraints.entries()) {
      const constraint = yield* groovy.text(key);
      if (constraint === 'shared') this.sharedNames.set(property, yield* groovy.text(value));
      else if (property.supports(constraint)) property.apply(constraint, value);
      this.warnIfIdle(property, constraint);
    }
    return true;
  }

  *importFrom(source: GroovyClass, options: GroovyMap): Task<void> {
    const { host, type } = this;
    if (this.importing.includes(source)) {
      throw Halt.startup(`The constraints of ${source.simpleName} import themselves.`, host.groovy.position);
    }
    const evaluator = new ConstraintsEvaluator(host, source, this.defaultNullable, [...this.importing, type]);
    const imported = yield* evaluator.evaluate(yield* evaluator.declaredBlocks());
    for (const { name } of this.importableProperties()) {
      const property = imported.get(name);
      const isIncluded = (yield* this.isListed(name, options.getText('include'))) ?? true;
      if (!property || !isIncluded || (yield* this.isListed(name, options.getText('exclude')))) continue;
      // Grails passes them through a HashMap, which decides the order in which they are checked.
      const constraints = new GroovyMap(types.HashMap);
      for (const applied of property.applied.values()) constraints.putText(applied.name, applied.parameter);
      yield* this.constrain(name, constraints);
    }
  }

  private *isListed(name: string, patterns: Value | undefined): Task<boolean | undefined> {
    const items = itemsOf(patterns);
    for (const pattern of items ?? [])
      if (yield* this.host.groovy.invoke(name, 'matches', [pattern])) return true;
    return items ? false : undefined;
  }

  private warnIfIdle(property: ConstrainedProperty, constraint: string): void {
    const subject = `Property [${property.name}] of ${this.type.name}`;
    const warn = (text: string): void =>
      this.host.groovy.host.log('warn', 'constraints', `${subject} ${text}`);
    if (!property.supports(constraint)) {
      warn(`has type [${property.type.name}], so Grails does not check its constraint [${constraint}].`);
    } else if (property.metaConstraints.has(constraint) && !DISPLAY_HINTS.includes(constraint)) {
      warn(`names [${constraint}], which is no constraint, so Grails checks nothing for it.`);
    }
  }

  private addPersistentDefaults(properties: readonly PersistentProperty[]): void {
    for (const { name, type, unconstrained } of properties) {
      if (name === 'version') continue;
      const property = this.property(name, type, findProperty(this.type, name)?.at ?? null);
      this.addDefaults(property, !unconstrained && !SET_BY_GORM.includes(name), false);
    }
  }

  private addCommandDefaults(): void {
    for (const { name, type, at } of this.defaultNullable ? [] : this.ownProperties()) {
      if (NEVER_CONSTRAINED.includes(name) || this.constraints.has(name)) continue;
      const property = this.property(name, type, at);
      if (!this.host.profile.optionalCommandCollections) property.apply('nullable', false);
    }
    for (const property of this.constraints.values()) this.addDefaults(property, true, this.defaultNullable);
  }

  private addDefaults(property: ConstrainedProperty, checksNull: boolean, nullable: boolean): void {
    for (const { key, value } of this.host.shared.get('*')?.entries() ?? []) {
      const name = String(key);
      const isOpen = !property.applied.has(name) && (checksNull || name !== 'nullable');
      if (isOpen && property.supports(name)) property.apply(name, value);
    }
    if (!checksNull || property.applied.has('nullable')) return;
    const isCollection = [types.Collection, types.Map].some((type) => property.type.isSubclassOf(type));
    property.apply('nullable', nullable || isCollection);
  }

  private applyShared(property: ConstrainedProperty, name: string): void {
    const shared = this.host.shared.get(name);
    if (!shared && this.host.shared.size > 0) {
      const subject = `Property [${this.type.name}.${property.name}]`;
      throw Halt.startup(
        `${subject} references shared constraint [${name}], which doesn't exist!`,
        property.at,
      );
    }
    for (const { key, value } of shared?.entries() ?? []) property.apply(String(key), value);
  }

  private importableProperties(): ReturnType<typeof readableProperties> {
    const properties = readableProperties(this.type);
    if (this.host.profile.importOrder === 'declared') return properties;
    return properties.sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  private ownProperties(): ReturnType<typeof readableProperties> {
    const properties = readableProperties(this.type);
    if (this.host.profile.propertyOrder === 'declared') return properties;
    const hashed = new GroovyMap(types.HashMap);
    for (const { name } of properties) hashed.putText(name, null);
    return hashed.entries().flatMap(({ key }) => properties.filter(({ name }) => name === key));
  }

  private property(name: string, type: GroovyClass, at: ConstrainedProperty['at']): ConstrainedProperty {
    const property =
      this.constraints.get(name) ?? new ConstrainedProperty(this.host, this.type, name, type, at);
    this.constraints.set(name, property);
    return property;
  }
}
