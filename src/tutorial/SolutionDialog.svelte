<script lang="ts">
  import type { ProjectFiles } from '../editor/project-files.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import FileDiff from './FileDiff.svelte';
  import type { Lesson } from './lesson.ts';

  const { lesson, files, onclose }: { lesson: Lesson; files: ProjectFiles; onclose: () => void } = $props();

  function takeSolution(): void {
    files.replaceAll('solution', { ...lesson.project.files, ...lesson.solution });
    onclose();
  }
</script>

<Dialog title="One solution" width={760} {onclose}>
  <div class="diffs">
    {#each Object.entries(lesson.solution) as [path, text] (path)}
      <FileDiff {path} from={lesson.project.files[path] ?? ''} to={text} />
    {/each}
  </div>
  <div class="actions">
    <button class="button primary" onclick={takeSolution}>Use this solution</button>
    {#if files.hasEdits}<p class="note">It replaces your edits. You can undo that.</p>{/if}
  </div>
</Dialog>

<style>
  .diffs {
    display: grid;
    gap: 12px;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
    margin-top: 16px;
  }
</style>
