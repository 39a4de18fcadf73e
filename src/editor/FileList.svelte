<!-- Takes the place of the tabs in a project with too many files for them. -->
<script lang="ts">
  import type { ProjectFiles } from './project-files.svelte.ts';

  const { files }: { files: ProjectFiles } = $props();

  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
  const folders = $derived([...new Set(files.paths.map(folderOf))].sort());
</script>

<select
  class="button quiet"
  aria-label="Open file"
  value={files.openPath}
  onchange={(event) => files.open(event.currentTarget.value)}
>
  {#each folders as folder (folder)}
    <optgroup label={folder || './'}>
      {#each files.paths.filter((path) => folderOf(path) === folder) as path (path)}
        <option value={path}>{path.slice(folder.length)}</option>
      {/each}
    </optgroup>
  {/each}
</select>
<span class="note clipped">{folderOf(files.openPath)}</span>

<style>
  select.button {
    flex: 0 1 auto;
    min-width: 0;
    margin: 3px 0;
    color: var(--ink);
    field-sizing: content;
  }

  optgroup {
    background: var(--raised);
  }

  span {
    flex: 1;
  }
</style>
