<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import type { GrailsVersion, Project } from '../../runtime/app/index.ts';
  import { downloadProject } from '../storage/download.ts';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import Guide from '../tutorial/Guide.svelte';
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

  function startFrom(project: Project, grails?: GrailsVersion): void {
    files.replaceAll('starter', project.files);
    if (grails) bench.switchTo(grails);
  }
</script>

<WorkbenchScreen {bench} {root} highlighted={example.highlighted} {noteLinks} guideTitle="About">
  {#snippet breadcrumb()}<a class="button quiet" href="{root}#lessons">Lessons</a>{/snippet}
  {#snippet guide()}
    <Guide title="Playground">
      <div class="prose">
        <p>
          This is an ordinary Grails project. Change any of it, or paste in code from your own application.
        </p>
        <p>
          Each edit starts again from an empty database, runs <code>BootStrap</code>, and plays the requests
          in
          <code>requests.http</code> in order. Your files stay in this browser.
        </p>
      </div>
      <Starters {root} {starters} {lessons} onchoose={startFrom} />
      <div class="actions">
        <button class="button" onclick={() => downloadProject(files.project)}>
          <Download size={14} /> Download
        </button>
        <UndoButton {files} />
      </div>
    </Guide>
  {/snippet}
</WorkbenchScreen>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
