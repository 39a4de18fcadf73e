import { Halt } from '../../trace/fault.ts';
import type { OrmProfile } from '../profile.ts';
import { parseCascade, type CascadeStyle } from './cascade-style.ts';
import type { Association } from './model.ts';

export function cascadeOf(association: Association, profile: OrmProfile): CascadeStyle {
  const { config, at } = association;
  const style = parseCascade(config.cascade ?? defaultCascade(association, profile));
  if (typeof style === 'string') throw Halt.startup(`Unsupported cascade style: ${style}`, config.at ?? at);
  return style;
}

function defaultCascade(association: Association, profile: OrmProfile): string {
  const { owning, owner } = association;
  switch (association.relation) {
    case 'one-to-one':
      return association.isHasOne || owning ? 'all' : profile.plainToOneCascade;
    case 'one-to-many':
      return owning ? 'all' : 'save-update';
    case 'many-to-many':
      return owning || isCircular(association) ? 'save-update' : 'none';
    case 'many-to-one':
      return (owning && association.type !== owner.type) || owner.identity.includes(association)
        ? 'all'
        : 'none';
    case 'basic':
      return 'all';
  }
}

/** It points at its own class. */
export function isCircular({ owner, target }: Association): boolean {
  return target !== undefined && owner.type.isSubclassOf(target.type);
}
