import type { Task } from '../../../groovy/index.ts';
import type { TagCall, TagLibrary } from '../tag-call.ts';

export function* drawNothing({ name, attrs, groovy }: TagCall): Task<void> {
  const file = (yield* attrs.text('src')) ?? (yield* attrs.text('href'));
  groovy.host.log(
    'info',
    'assets',
    `<asset:${name}>${file ? ` for ${file}` : ''} draws nothing: Flushpoint has no asset pipeline.`,
  );
}

export const ASSET_TAGS: TagLibrary = Object.fromEntries(
  ['stylesheet', 'javascript', 'image', 'link', 'script', 'deferredScripts', 'assetPath'].map((name) => [
    name,
    drawNothing,
  ]),
);
