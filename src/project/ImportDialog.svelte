<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { untrack } from 'svelte';
  import type { Project } from '../../runtime/app/index.ts';
  import { REQUESTS_FILE } from '../editor/file-paths.ts';
  import { messageOf } from '../run/runner.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import { entriesOfFiles, pickedFiles, type ChosenFile } from './chosen-files.ts';
  import type { Gathered } from './gather.ts';
  import { gather, importProject, type Imported } from './import-project.ts';
  import ImportReport from './ImportReport.svelte';
  import { placeSources } from './place-sources.ts';
  import { ProjectError } from './project-error.ts';
  import { MOST_ZIP_MEGABYTES } from './read-zip.ts';

  interface Props {
    bench: Workbench;
    /** What was last dropped on the page. */
    dropped: Promise<ChosenFile[]> | undefined;
    onclose: () => void;
  }

  const { bench, dropped, onclose }: Props = $props();

  let filePicker: HTMLInputElement;
  let folderPicker: HTMLInputElement;
  let pasted = $state('');
  let addsToMine = $state(false);
  /** Files that wait for Postgres, or that it is trying. */
  let gathered = $state.raw<Gathered>();
  let imported = $state.raw<Imported>();
  let problem = $state('');

  const { live, files } = $derived(bench);

  $effect(() => {
    if (dropped) untrack(() => readFiles(dropped));
  });

  $effect(() => {
    const given = gathered;
    if (!given || live.engine.status !== 'ready') return;
    importProject(given, (project, grails) => untrack(() => live.runAside({ project, grails })))
      .then((result) => gathered === given && ([imported, gathered] = [result, undefined]))
      .catch(fail);
  });

  function readFiles(chosen: Promise<ChosenFile[]> | ChosenFile[]): void {
    void take(async () => gather(await entriesOfFiles(await chosen)));
  }

  function readPasted(): Gathered {
    const { project, unplaced } = placeSources([{ text: pasted }]);
    if (unplaced.length > 0)
      throw new ProjectError('This holds no class, and no request such as GET /book/list.');
    const own = addsToMine ? files.project.files : {};
    return { project: { files: { ...own, ...project.files } }, skipped: 0, remarks: [] };
  }

  async function take(read: () => Gathered | Promise<Gathered>): Promise<void> {
    [problem, imported, gathered] = ['', undefined, undefined];
    try {
      gathered = await read();
    } catch (error) {
      fail(error);
    }
  }

  function fail(error: unknown): void {
    problem = messageOf(error);
    gathered = undefined;
  }

  function open(project: Project, { grails }: Imported): void {
    files.replaceAll('import', project.files);
    files.open(files.paths.find((path) => path !== REQUESTS_FILE) ?? REQUESTS_FILE);
    bench.whenPictured(() => bench.goToStep(undefined));
    if (!addsToMine) bench.switchTo(grails);
    onclose();
  }
</script>

<Dialog title="Import a project" width={680} {onclose}>
  <div class="import">
    {#if imported}
      <ImportReport {imported} onopen={open} onback={() => (imported = undefined)} />
    {:else if gathered}
      <p role="status">
        {live.engine.status === 'ready'
          ? 'Trying what runs…'
          : 'The files are read. Waiting for Postgres to start…'}
      </p>
      {#if live.engine.status === 'failed'}
        <p><button class="button" onclick={() => live.start()}>Postgres did not load. Try again</button></p>
      {/if}
    {:else}
      <div class="drop">
        <FolderOpen size={22} />
        <p><strong>Drop a Grails folder, a zip or files here</strong></p>
        <p class="note">Nothing leaves your browser. A zip may have up to {MOST_ZIP_MEGABYTES} MB.</p>
        <div class="row">
          <button class="button" onclick={() => folderPicker.click()}>Choose a folder</button>
          <button class="button" onclick={() => filePicker.click()}>Choose a zip or files</button>
        </div>
      </div>
      <textarea
        class="code-field"
        aria-label="Classes to paste"
        placeholder="Or paste classes, which find their folders by themselves"
        rows="7"
        spellcheck="false"
        bind:value={pasted}></textarea>
      <div class="row">
        <button class="button primary" disabled={pasted.trim() === ''} onclick={() => take(readPasted)}>
          Import the classes
        </button>
        <label class="note"><input type="checkbox" bind:checked={addsToMine} /> Add them to my files</label>
      </div>
    {/if}
    {#if problem}<p class="problem" role="alert" data-tone="failed">{problem}</p>{/if}
  </div>
  <input
    type="file"
    multiple
    hidden
    bind:this={filePicker}
    onchange={() => readFiles(pickedFiles(filePicker))}
  />
  <input
    type="file"
    webkitdirectory
    hidden
    bind:this={folderPicker}
    onchange={() => readFiles(pickedFiles(folderPicker))}
  />
</Dialog>

<style>
  .import {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    overflow-wrap: anywhere;
  }

  .drop {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 24px 12px;
    border: 1px dashed var(--strong-line);
    border-radius: 10px;
    background: var(--sunken);
    text-align: center;

    .row {
      justify-content: center;
      margin-top: 8px;
    }
  }

  .row,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }

  label {
    min-height: 30px;
    margin-left: 8px;
    accent-color: var(--ink);
  }

  textarea {
    resize: vertical;

    &::placeholder {
      color: var(--muted);
      font-family: var(--sans);
    }
  }

  .problem {
    color: var(--tone);
  }
</style>
