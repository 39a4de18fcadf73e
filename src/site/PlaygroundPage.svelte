<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { downloadProject } from '../storage/download.ts';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import Guide from '../tutorial/Guide.svelte';
  import UndoButton from '../workbench/UndoButton.svelte';
  import { Workbench } from '../workbench/workbench.svelte.ts';
  import WorkbenchScreen from '../workbench/WorkbenchScreen.svelte';
  import { PLAYGROUND_PATH, type PlaygroundData, type Starter } from './page-data.ts';

  const { data }: { data: PlaygroundData } = $props();
  const { root, example, starters, noteLinks, postgres } = untrack(() => data);

  const bench = new Workbench({
    ...example,
    grails: '7',
    runOptions: {},
    work: new SavedWork(PLAYGROUND_PATH),
    postgres,
    isVeiled: () => false,
  });
  const { files } = bench;

  function startFrom({ project, grails }: Starter): void {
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
      <section class="card" aria-labelledby="starters">
        <h2 id="starters" class="eyebrow">Start from</h2>
        <div class="starters">
          {#each starters as starter (starter.title)}
            <button class="button" onclick={() => startFrom(starter)}>{starter.title}</button>
          {/each}
        </div>
      </section>
      <div class="actions">
        <button class="button" onclick={() => downloadProject('flushpoint-project', files.project)}>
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

  .starters {
    display: grid;
    gap: 6px;
    margin-top: 8px;

    .button {
      justify-content: start;
    }
  }
</style>
