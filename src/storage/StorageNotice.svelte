<script lang="ts">
  import type { Project } from '../../runtime/app/index.ts';
  import Notice from '../ui/Notice.svelte';
  import { download, downloadProject } from './download.ts';
  import type { SavedWork } from './saved-work.svelte.ts';

  const { work, project }: { work: SavedWork; project: Project } = $props();

  const REASONS = { blocked: 'This browser blocks storage', full: 'This browser’s storage is full' };

  function followOtherTab({ key }: StorageEvent): void {
    if (key === work.key) work.restore();
  }

  function warnOfUnsavedEdits(event: BeforeUnloadEvent): void {
    if (work.failure && Object.keys(work.value.edits).length > 0) event.preventDefault();
  }
</script>

<svelte:window onstorage={followOtherTab} onbeforeunload={warnOfUnsavedEdits} />

{#if work.failure}
  <Notice tone="failed">
    {REASONS[work.failure]}, so your work lasts only while this tab is open.
    {#snippet actions()}
      <button class="button" onclick={() => downloadProject('flushpoint-project', project)}>
        Download my files
      </button>
    {/snippet}
  </Notice>
{/if}

{#if work.unreadable !== null}
  {@const text = work.unreadable}
  <Notice tone="failed">
    Your earlier work on this page could not be read. It is kept as it was, and the page starts afresh.
    {#snippet actions()}
      <button class="button" onclick={() => download('flushpoint-work.txt', text)}>Download it</button>
      <button class="button" onclick={() => (work.unreadable = null)}>Dismiss</button>
    {/snippet}
  </Notice>
{/if}
