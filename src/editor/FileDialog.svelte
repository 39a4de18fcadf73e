<!-- Names a new file; or, given a `path`, renames or deletes that one. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { pathProblem } from './file-paths.ts';
  import { FILE_KINDS, suggestPath, templateFor, type FileKind } from './file-templates.ts';
  import type { ProjectFiles } from './project-files.svelte.ts';

  const { files, path, onclose }: { files: ProjectFiles; path?: string; onclose: () => void } = $props();

  const PLACEHOLDER_NAME = 'Thing';

  let input: HTMLInputElement;
  let wasSubmitted = $state(false);
  let newPath = $state(untrack(() => path ?? suggestPath(FILE_KINDS[0], PLACEHOLDER_NAME, files.paths)));

  const problem = $derived(
    pathProblem(
      newPath,
      files.paths.filter((other) => other !== path),
    ),
  );

  onMount(selectName);

  function selectName(): void {
    const start = input.value.lastIndexOf('/') + 1;
    const end = path === undefined ? start + PLACEHOLDER_NAME.length : input.value.lastIndexOf('.');
    input.focus();
    input.setSelectionRange(start, end);
  }

  function chooseKind(kind: FileKind): void {
    input.value = newPath = suggestPath(kind, PLACEHOLDER_NAME, files.paths);
    selectName();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    wasSubmitted = true;
    if (problem) return;

    if (path === undefined) files.write(newPath, templateFor(newPath));
    else files.rename(path, newPath);
    files.open(newPath);
    onclose();
  }

  function deleteFile(): void {
    if (path !== undefined) files.delete(path);
    onclose();
  }
</script>

<Dialog title={path === undefined ? 'New file' : 'Rename or delete'} width={520} {onclose}>
  <form onsubmit={submit}>
    {#if path === undefined}
      <div class="buttons">
        {#each FILE_KINDS as kind (kind.title)}
          <button type="button" class="button" onclick={() => chooseKind(kind)}>{kind.title}</button>
        {/each}
      </div>
    {/if}
    <label>
      <span class="eyebrow">Path</span>
      <input
        class="code-field"
        bind:this={input}
        bind:value={newPath}
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
      />
    </label>
    {#if wasSubmitted && problem}<p role="alert" data-tone="failed">{problem}</p>{/if}
    <div class="buttons">
      <button class="button primary">{path === undefined ? 'Add' : 'Rename'}</button>
      {#if path !== undefined}
        <button type="button" class="button" onclick={deleteFile}>Delete</button>
      {/if}
    </div>
  </form>
</Dialog>

<style>
  form {
    display: grid;
    gap: 14px;
  }

  input {
    width: 100%;
    margin-top: 4px;
  }

  p {
    color: var(--tone);
    font-size: var(--small);
  }
</style>
