<script lang="ts">
  import type { ProjectFiles } from '../editor/project-files.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { download, downloadProject } from './download.ts';
  import { PROGRESS_FILE_NAME, progressText } from './progress-file.ts';
  import type { SavedWork } from './saved-work.svelte.ts';

  const { work, files }: { work: SavedWork; files: ProjectFiles } = $props();

  const REASONS = { blocked: 'This browser blocks storage', full: 'This browser’s storage is full' };

  function takeOtherTabs(): void {
    files.undo();
    work.otherTab = null;
  }
</script>

{#if work.failure}
  <Notice tone="failed">
    {REASONS[work.failure]}, so your work lasts only while this tab is open.
    {#snippet actions()}
      <button
        class="button"
        onclick={() => download(PROGRESS_FILE_NAME, progressText({ [work.page]: work.value }))}
      >
        Export this page’s progress
      </button>
      <button class="button" onclick={() => downloadProject(files.project)}> Download my files </button>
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

{#if work.otherTab}
  <Notice tone="neutral">
    {work.otherTab === 'followed'
      ? 'This page is open in another tab too, and now shows the edits that you made there.'
      : 'You changed the same file in another tab. This tab’s text stands, and the other is kept.'}
    {#snippet actions()}
      {#if work.otherTab === 'clashed' && files.undoable === 'overwrite'}
        <button class="button" onclick={takeOtherTabs}>Take the other tab’s</button>
      {/if}
      <button class="button" onclick={() => (work.otherTab = null)}>Dismiss</button>
    {/snippet}
  </Notice>
{/if}

{#if work.isOutdated}
  <Notice tone="neutral">
    This lesson has changed since you edited it. The files that you edited are as you left them; the others
    are new.
    {#snippet actions()}
      <button class="button" onclick={() => work.keepForThisEdition()}>Keep my edits</button>
      <button class="button" onclick={() => files.reset()}> Start from the new version </button>
    {/snippet}
  </Notice>
{/if}
