<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Fault } from '../../runtime/trace/fault.ts';
  import type { Note } from '../../runtime/trace/notes/note.ts';
  import OnDemand from '../ui/OnDemand.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { REQUESTS_FILE, tabTitle } from './file-paths.ts';
  import type { ProjectFiles } from './project-files.svelte.ts';

  interface Props {
    files: ProjectFiles;
    faults: readonly Fault[];
    notes: readonly Note[];
    panel: string;
  }

  const { files, faults, notes, panel }: Props = $props();

  const MOST_TABS = 18;

  let dialog = $state<{ path?: string } | null>(null);
</script>

<div class="bar">
  {#if files.paths.length > MOST_TABS}
    <OnDemand load={() => import('./FileList.svelte')}>
      {#snippet children(FileList)}<FileList {files} />{/snippet}
    </OnDemand>
  {:else}
    <Tabs
      label="Files"
      tabs={files.paths}
      selected={files.openPath}
      {panel}
      onselect={(path) => files.open(path)}
    >
      {#snippet title(path)}
        <span title={path}>{tabTitle(path, files.paths)}</span>
        {#if faults.some(({ at }) => at?.file === path)}
          <span class="fault" data-tone="failed" role="img" aria-label="has a problem">
            <TriangleAlert size={13} />
          </span>
        {:else if notes.some(({ at }) => at.file === path)}
          <span class="fault" data-tone="unwritten" role="img" aria-label="has a note">
            <TriangleAlert size={13} />
          </span>
        {:else if files.isEdited(path)}
          <span class="edited" role="img" aria-label="edited"></span>
        {/if}
      {/snippet}
    </Tabs>
  {/if}
  <button class="button quiet icon" aria-label="New file" title="New file" onclick={() => (dialog = {})}>
    <Plus size={15} />
  </button>
  <button
    class="button quiet icon"
    aria-label="Rename or delete this file"
    title="Rename or delete this file"
    disabled={files.openPath === REQUESTS_FILE}
    onclick={() => (dialog = { path: files.openPath })}
  >
    <Pencil size={13} />
  </button>
</div>

{#if dialog}
  <OnDemand load={() => import('./FileDialog.svelte')}>
    {#snippet children(FileDialog)}
      <FileDialog {files} path={dialog?.path} onclose={() => (dialog = null)} />
    {/snippet}
  </OnDemand>
{/if}

<style>
  .bar {
    display: flex;
    align-items: center;
    padding: 0 6px 0 8px;
    border-bottom: 1px solid var(--line);
  }

  .fault {
    display: flex;
    color: var(--tone);
  }

  .edited {
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: var(--muted);
  }
</style>
