import type { RunContext } from '../../context/run-context.ts';
import { Closure, type Field, type GroovyClass, type Task } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { Validation } from '../../validation/index.ts';
import type { OrmProfile } from '../profile.ts';
import { bindTables } from './bind-tables.ts';
import type { ClassConfig } from './config.ts';
import {
  addGormProperties,
  ownBlock,
  persistentFields,
  readConventions,
  sourceLineage,
  type Conventions,
} from './conventions.ts';
import { cascadeOf } from './default-cascades.ts';
import { associationsOf, InverseSides } from './inverse-sides.ts';
import { callsIn } from './mapping-block.ts';
import { applyMapping } from './mapping-keys.ts';
import { Domain, Entity, Table, type Generator, type Property } from './model.ts';
import { sqlName, underscored } from './naming.ts';
import { PropertyReader } from './read-properties.ts';

const DEFAULT_SEQUENCE = 'hibernate_sequence';

/** Reads the domain classes of a project into entities, with their tables. */
export class DomainReader {
  private readonly domain: Domain = new Domain();
  private readonly conventions: Map<Entity, Conventions> = new Map();

  constructor(
    private readonly context: RunContext,
    private readonly validation: Validation,
    private readonly profile: OrmProfile,
  ) {}

  *read(classes: readonly GroovyClass[]): Task<Domain> {
    const { domain } = this;
    const byName = classes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    // A superclass comes before its subclasses.
    for (const type of new Set(byName.flatMap(sourceLineage))) {
      if (classes.includes(type)) yield* this.declare(type);
    }
    for (const entity of domain.entities) yield* this.readProperties(entity);

    const associations = new Set(domain.entities.flatMap(associationsOf));
    const inverseSides = new InverseSides((entity) => this.conventionsOf(entity));
    for (const association of associations) inverseSides.link(association);
    for (const association of associations) association.cascade = cascadeOf(association, this.profile);
    bindTables(domain, this.profile);
    return domain;
  }

  private *declare(type: GroovyClass): Task<void> {
    const { groovy } = this.context;
    const parent = (type.superclass && this.domain.entityOf(type.superclass)) ?? null;
    const conventions = yield* readConventions(type, groovy);
    addGormProperties(type, conventions, groovy);
    const config = yield* this.readMapping(type, parent);

    const sharesTable = parent !== null && parent.root.config.tablePerHierarchy !== false;
    const table = sharesTable
      ? parent.table
      : new Table(sqlName(config.table ?? underscored(type.simpleName)), type.at);
    const entity = new Entity(type, parent, config, table);
    entity.owners = conventions.owners;
    this.domain.add(entity);
    this.conventions.set(entity, conventions);
  }

  private *readMapping(type: GroovyClass, parent: Entity | null): Task<ClassConfig> {
    const { groovy, settings } = this.context;
    const blocks = [settings.value('grails.gorm.default.mapping')];
    for (const declaring of sourceLineage(type).slice(sourceLineage(parent?.type ?? null).length)) {
      blocks.push(yield* ownBlock(declaring, 'mapping', groovy));
    }
    const config: ClassConfig = { properties: new Map() };
    for (const block of blocks.filter((candidate) => candidate instanceof Closure)) {
      applyMapping(config, yield* callsIn(block, groovy), (name) => type.findField(name) !== undefined);
    }
    return config;
  }

  private *readProperties(entity: Entity): Task<void> {
    const { type, parent, config } = entity;
    const conventions = this.conventionsOf(entity);
    const isMappedAbove = ({ name, modifiers, owner }: Field): boolean =>
      parent?.type.findField(name) !== undefined && !(modifiers.has('transient') && owner === parent.type);
    const fields = persistentFields(type, conventions).filter((field) => !isMappedAbove(field));
    const reader = new PropertyReader(this.domain, this.context.groovy, this.validation, this.profile);
    const own = yield* reader.read(fields, entity, config, conventions);

    if (parent) {
      Object.assign(entity, {
        identity: parent.identity,
        version: parent.version,
        generator: parent.generator,
      });
      entity.properties = [...parent.properties, ...own];
    } else {
      this.splitOffIdentity(entity, own);
    }
    const constrained = [...(entity.isComposite ? entity.identity : []), ...entity.properties];
    const persistent = constrained.filter(
      (property) => property !== entity.version && !property.config.formula,
    );
    entity.constraints = yield* this.validation.constraintsOf(type, persistent);
  }

  private splitOffIdentity(entity: Entity, own: readonly Property[]): void {
    const { config } = entity;
    const idConfig = config.properties.get('id');
    entity.identity = (config.compositeId ?? [config.idName ?? 'id']).map((name) => {
      const part = own.find((property) => property.name === name);
      if (part?.kind === 'simple' || (part?.kind === 'to-one' && config.compositeId)) return part;
      const message = config.compositeId
        ? `Invalid composite id mapping. Could not resolve property [${name}] for entity [${entity.name}]`
        : `Mapping specifies an identifier property name that doesn't exist [${name}]`;
      throw Halt.startup(message, idConfig?.at ?? entity.type.at);
    });
    if (config.idName) Object.assign(entity.identity[0]?.config ?? {}, idConfig);

    const version = own.find((property) => property.name === 'version');
    entity.version = version?.kind === 'simple' && config.versioned !== false ? version : null;
    entity.generator = config.compositeId ? { kind: 'assigned' } : this.generatorOf(entity);
    const isState = (property: Property): boolean =>
      property !== version && property.name !== 'id' && !entity.identity.some((part) => part === property);
    entity.properties = [...(entity.version ? [entity.version] : []), ...own.filter(isState)];
  }

  private generatorOf({ config, type }: Entity): Generator {
    const { generator = 'native', sequence = DEFAULT_SEQUENCE } = config;
    switch (generator) {
      case 'native':
        return { kind: this.profile.nativeGenerator, sequence };
      case 'sequence':
      case 'org.hibernate.id.enhanced.SequenceStyleGenerator':
        return { kind: 'sequence', sequence };
      case 'uuid.hex':
        return { kind: 'uuid' };
      case 'identity':
      case 'assigned':
      case 'increment':
      case 'uuid':
      case 'uuid2':
        return { kind: generator };
      default:
        throw Halt.unsupported(
          `the id generator \`${generator}\``,
          config.properties.get('id')?.at ?? type.at,
        );
    }
  }

  private conventionsOf(entity: Entity): Conventions {
    const conventions = this.conventions.get(entity);
    if (!conventions) throw new Error(`${entity.name} was not declared.`);
    return conventions;
  }
}
