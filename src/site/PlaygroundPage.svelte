<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import type { GrailsVersion, Project } from '../../runtime/app/index.ts';
  import type { ChosenFile } from '../project/chosen-files.ts';
  import { droppedFiles } from '../project/dropped-files.ts';
  import { downloadProject } from '../storage/download.ts';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import Guide from '../tutorial/Guide.svelte';
  import OnDemand from '../ui/OnDemand.svelte';
  import UndoButton from '../workbench/UndoButton.svelte';
  import { Workbench } from '../workbench/workbench.svelte.ts';
  import WorkbenchScreen from '../workbench/WorkbenchScreen.svelte';
  import { PLAYGROUND_PATH, type PlaygroundData } from './page-data.ts';
  import Starters from './Starters.svelte';

  const { data }: { data: PlaygroundData } = $props();
  const { root, example, starters, lessons, noteLinks, postgres } = untrack(() => data);

  const bench = new Workbench({
    ...example,
    grails: '7',
    runOptions: {},
    work: new SavedWork(PLAYGROUND_PATH),
    postgres,
    isVeiled: () => false,
  });
  const { files } = bench;

  let importing = $state.raw<{ dropped?: Promise<ChosenFile[]> }>();

  /** Text that is dragged inside the editor is left to it. */
  function takeDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') importing = { dropped: droppedFiles(event.dataTransfer) };
  }

  function startFrom(project: Project, grails?: GrailsVersion): void {
    files.replaceAll('starter', project.files);
    if (grails) bench.switchTo(grails);
  }
</script>

<svelte:window ondragovercapture={takeDrag} ondropcapture={takeDrag} />

<WorkbenchScreen {bench} {root} highlighted={example.highlighted} {noteLinks} guideTitle="About">
  {#snippet breadcrumb()}<a class="button quiet" href="{root}#lessons">Lessons</a>{/snippet}
  {#snippet guide()}
    <Guide title="Playground">
      <div class="prose">
        <p>
          This is an ordinary Grails project. Change any of it, or drop in the folder of your own application.
        </p>
        <p>
          Each edit starts again from an empty database, runs <code>BootStrap</code>, and plays the requests
          in
          <code>requests.http</code> in order. Your files stay in this browser.
        </p>
      </div>
      <Starters {root} {starters} {lessons} onchoose={startFrom} />
      <div class="buttons">
        <button class="button" onclick={() => (importing = {})}><Upload size={14} /> Import</button>
        <button class="button" onclick={() => downloadProject(files.project)}>
          <Download size={14} /> Export
        </button>
        <UndoButton {files} />
      </div>
    </Guide>
  {/snippet}
</WorkbenchScreen>

{#if importing}
  <OnDemand load={() => import('../project/ImportDialog.svelte')}>
    {#snippet children(ImportDialog)}
      <ImportDialog {bench} dropped={importing?.dropped} onclose={() => (importing = undefined)} />
    {/snippet}
  </OnDemand>
{/if}
