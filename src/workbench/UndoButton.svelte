<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { ProjectFiles } from '../editor/project-files.svelte.ts';

  const { files }: { files: ProjectFiles } = $props();
</script>

{#if files.undoable}
  <button class="button quiet" onclick={() => files.undo()}><Undo2 size={14} /> Undo {files.undoable}</button>
{/if}
