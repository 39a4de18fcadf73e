import type { ObjectImage, ObjectStatus } from '../../../runtime/trace/images.ts';
import type { Tone } from '../../ui/tone.ts';
import type { Moment } from '../moment.ts';

export interface Badge {
  readonly text: string;
  readonly tone: Tone;
}

const BADGES: Record<ObjectStatus, Badge> = {
  transient: { text: 'never saved', tone: 'neutral' },
  new: { text: 'new', tone: 'unwritten' },
  managed: { text: 'managed', tone: 'neutral' },
  'read-only': { text: 'read-only', tone: 'neutral' },
  proxy: { text: 'proxy', tone: 'neutral' },
  deleted: { text: 'deleted', tone: 'unwritten' },
  detached: { text: 'detached', tone: 'neutral' },
};

export function badgeOf({ status, properties }: ObjectImage): Badge {
  if (status === 'managed' && properties.some((property) => property.dirty))
    return { text: 'dirty', tone: 'unwritten' };
  if (status === 'managed' && properties.some((property) => property.stored))
    return { text: 'changed', tone: 'unwritten' };
  return BADGES[status];
}

/** Whether a step is about an object, or alters it. */
export function concerns({ event, index }: Moment, { ref }: ObjectImage): boolean {
  if (event.kind === 'bind') return index.changesBoundBy(event).some(({ object }) => object === ref);
  if (event.kind === 'cascade') return event.to === ref;
  if ('object' in event) return event.object === ref;
  return event.kind === 'statement' && (event.objects ?? []).some((image) => image.ref === ref);
}
