import { Halt } from '../../trace/fault.ts';
import type { Conventions } from './conventions.ts';
import {
  isAssociation,
  type Association,
  type CollectionProperty,
  type Entity,
  type ToOneProperty,
} from './model.ts';

/** Finds the other side of each association by GORM's rules, which decide what kind of association it is. */
export class InverseSides {
  constructor(private readonly conventionsOf: (entity: Entity) => Conventions) {}

  link(association: Association): void {
    const { target } = association;
    if (!target) return;
    if (association.kind === 'collection') {
      association.inverse = this.ofCollection(association, target);
      if (association.inverse?.kind === 'collection') association.relation = 'many-to-many';
    } else {
      association.inverse = this.ofToOne(association);
      if (association.inverse?.kind === 'collection') association.relation = 'many-to-one';
    }
  }

  private ofCollection(collection: CollectionProperty, target: Entity): Association | undefined {
    const { owner, name } = collection;
    const mappedBy = this.conventionsOf(owner).mappedBy.get(name);
    if (mappedBy === null || mappedBy === 'none') return undefined;
    const candidates = pointingAt(owner, target);

    if (mappedBy !== undefined) {
      const named = candidates.find((candidate) => candidate.name === mappedBy);
      if (named) return named;
      const message = `Non-existent mapping property [${mappedBy}] specified for property [${name}] in class [${owner.name}]`;
      throw Halt.startup(message, collection.at);
    }

    const free = candidates.filter((candidate) => this.mayPair(candidate, collection));
    const toOnes = candidates.filter((candidate) => candidate.kind === 'to-one');
    const toOne = toOnes.find((candidate) => candidate.name === propertyNameOf(owner)) ?? toOnes[0];
    if (toOne && free.includes(toOne)) return toOne;
    return target === owner ? undefined : free.find((candidate) => candidate.kind === 'collection');
  }

  private ofToOne(toOne: ToOneProperty): Association | undefined {
    const { owner, target, name } = toOne;
    const { mappedBy, hasMany, hasOne, belongsTo } = this.conventionsOf(target);
    if (mappedBy.get(name) === null) return undefined;
    const candidates = pointingAt(owner, target).filter((candidate) => candidate !== toOne);

    const declared = [...hasMany.keys(), ...hasOne.keys(), ...belongsTo.keys()]
      .flatMap((key) => candidates.filter((candidate) => candidate.name === key))
      .find((candidate) => this.mayPair(candidate, toOne));
    // Of several properties of one type, only the one named after that type is paired without being asked.
    const siblings = associationsOf(owner).filter((sibling) => sibling.type === toOne.type);
    if (declared && (mappedBy.has(declared.name) || siblings.length === 1 || name === propertyNameOf(target)))
      return declared;

    const [only, ...others] = pointingAt(owner, target).filter((candidate) => candidate.kind === 'to-one');
    return only && only !== toOne && others.length === 0 && this.mayPair(only, toOne) ? only : undefined;
  }

  /** False when `mappedBy` gives the candidate to another property. */
  private mayPair(candidate: Association, other: Association): boolean {
    const mappedBy = this.conventionsOf(candidate.owner).mappedBy.get(candidate.name);
    return mappedBy === undefined || mappedBy === other.name;
  }
}

export function associationsOf(entity: Entity): Association[] {
  return [...entity.identity, ...entity.properties].filter(isAssociation);
}

/** The associations of `from` that can hold an object of `entity`. */
function pointingAt(entity: Entity, from: Entity): Association[] {
  return associationsOf(from).filter(({ target }) => target && entity.type.isSubclassOf(target.type));
}

function propertyNameOf({ type: { simpleName } }: Entity): string {
  return simpleName.charAt(0).toLowerCase() + simpleName.slice(1);
}
