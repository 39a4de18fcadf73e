<script lang="ts">
  import { untrack } from 'svelte';
  import { ProjectFiles } from '../editor/project-files.svelte.ts';
  import type { Shared } from '../share/share-link.ts';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import Guide from '../tutorial/Guide.svelte';
  import ResetButtons from '../workbench/ResetButtons.svelte';
  import { Workbench } from '../workbench/workbench.svelte.ts';
  import WorkbenchScreen from '../workbench/WorkbenchScreen.svelte';
  import { PLAYGROUND_PATH, SHARED_PATH, type SharedData } from './page-data.ts';

  const props: { data: SharedData; shared: Shared; fragment: string } = $props();
  const { data, shared, fragment } = untrack(() => props);
  const { root, noteLinks, postgres, playground } = data;

  /** A fragment ends in the checksum and the length of what it holds. */
  const CHECKSUM_LENGTH = 16;

  const bench = new Workbench({
    project: { files: shared.files },
    open: shared.open,
    grails: shared.grails,
    runOptions: {},
    // Each link has a place of its own, so that opening one never touches other work.
    work: new SavedWork(SHARED_PATH + fragment.slice(-CHECKSUM_LENGTH)),
    postgres,
    isVeiled: () => false,
  });
  const { files } = bench;
  bench.column = 'code';
  bench.whenPictured(() => {
    bench.goToStep(shared.step);
    files.open(shared.open);
  });

  let problem = $state('');

  function copyToPlayground(): void {
    const work = new SavedWork(PLAYGROUND_PATH);
    work.restore();
    new ProjectFiles(playground.files, shared.open, work).replaceAll('copy', files.project.files);
    work.update({ grails: bench.grails });
    if (work.failure) problem = `This browser’s storage is ${work.failure}, so nothing was copied.`;
    else location.assign(root + PLAYGROUND_PATH);
  }
</script>

<WorkbenchScreen {bench} {root} highlighted={[]} {noteLinks} guideTitle="About">
  {#snippet breadcrumb()}<a class="button quiet" href="{root}#lessons">Lessons</a>{/snippet}
  {#snippet guide()}
    <Guide title="A shared project">
      <div class="prose">
        <p>
          This project came in the link. It runs in this tab, and can reach neither your work nor the network.
        </p>
        <p>
          Change what you like. Your edits are kept with this link, apart from your playground and your
          lessons.
        </p>
      </div>
      <div class="buttons">
        <button class="button" onclick={copyToPlayground}>Copy to my playground</button>
        <ResetButtons {files} />
      </div>
      <p class="note" role="status">{problem || 'The copy replaces the files there, and can be undone.'}</p>
    </Guide>
  {/snippet}
</WorkbenchScreen>
