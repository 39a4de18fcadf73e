<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { LessonData } from '../../site/page-data.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { WorkshopLesson } from '../addresses.ts';
  import type { Library } from '../client/library.ts';

  interface Props {
    library: Library;
    slug: string;
    among: readonly WorkshopLesson[];
    children: Snippet<[LessonData]>;
  }

  const { library, slug, among, children }: Props = $props();

  const RETRY_MS = 3000;

  let attempt = $state(0);
  const wanted = $derived(slug);
  // A change to the room's lessons must not close the one that somebody is typing in.
  const loading = $derived(
    (void attempt,
    library.open(
      wanted,
      untrack(() => among),
    )),
  );

  function retrySoon(): () => void {
    const timer = setTimeout(() => attempt++, RETRY_MS);
    return () => clearTimeout(timer);
  }
</script>

{#await loading then data}
  {#key data}{@render children(data)}{/key}
{:catch}
  <div {@attach retrySoon}>
    <Notice tone="failed">This lesson did not load. It will, once the relay can be reached.</Notice>
  </div>
{/await}
