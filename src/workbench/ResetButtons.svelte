<script lang="ts">
  import type { ProjectFiles } from '../editor/project-files.svelte.ts';
  import UndoButton from './UndoButton.svelte';

  const { files }: { files: ProjectFiles } = $props();
</script>

<button class="button" aria-disabled={!files.hasEdits} onclick={() => files.reset()}>Reset</button>
<UndoButton {files} />
