<!-- Watches the store. What there is to say of it is rare, so that part loads when it is needed. -->
<script lang="ts">
  import type { ProjectFiles } from '../editor/project-files.svelte.ts';
  import OnDemand from '../ui/OnDemand.svelte';
  import type { SavedWork } from './saved-work.svelte.ts';
  import { hasEdits } from './work.ts';

  const { work, files }: { work: SavedWork; files: ProjectFiles } = $props();

  const RETRY_MS = 2000;

  const load = (): Promise<typeof import('./StorageNews.svelte')> => import('./StorageNews.svelte');

  // Room may come free with no edit after it.
  $effect(() => {
    if (work.failure !== 'full') return;
    const timer = setInterval(() => work.update({}), RETRY_MS);
    return () => clearInterval(timer);
  });

  function followOtherTab({ key }: StorageEvent): void {
    if (key === work.key) work.followOtherTab();
  }

  function warnOfUnsavedEdits(event: BeforeUnloadEvent): void {
    if (work.failure && hasEdits(work.value)) event.preventDefault();
  }
</script>

<svelte:window
  onstorage={followOtherTab}
  onpageshow={({ persisted }) => persisted && work.followOtherTab()}
  onbeforeunload={warnOfUnsavedEdits}
/>

{#if work.failure || work.unreadable !== null || work.otherTab || work.isOutdated}
  <OnDemand {load}>
    {#snippet children(StorageNews)}<StorageNews {work} {files} />{/snippet}
  </OnDemand>
{/if}
