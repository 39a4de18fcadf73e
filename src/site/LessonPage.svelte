<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import Guide from '../tutorial/Guide.svelte';
  import PredictionCard from '../tutorial/PredictionCard.svelte';
  import ProseText from '../tutorial/ProseText.svelte';
  import RepairCard from '../tutorial/RepairCard.svelte';
  import { selectStep } from '../tutorial/selector.ts';
  import { Workbench } from '../workbench/workbench.svelte.ts';
  import WorkbenchScreen from '../workbench/WorkbenchScreen.svelte';
  import type { LessonHost } from './lesson-host.ts';
  import { fetchData } from './fetch-data.ts';
  import LessonNavigation from './LessonNavigation.svelte';
  import { lessonPath, PLAYGROUND_PATH, type LessonData, type LessonRecording } from './page-data.ts';

  const { data, host }: { data: LessonData; host?: LessonHost } = $props();
  const { root, lesson, edition, place, noteLinks, recorded, isRunCut, recordingUrl, highlighted, postgres } =
    untrack(() => data);

  const work = untrack(() => host?.work) ?? new SavedWork(lessonPath(lesson), { edition });
  const bench = new Workbench({
    project: lesson.project,
    open: lesson.open,
    grails: lesson.grails,
    recorded,
    runOptions: { checks: lesson.checks },
    work,
    postgres,
    startRunner: untrack(() => host?.startRunner),
    isVeiled: () => work.value.prediction === null || host?.isVeiled === true,
  });
  const { playhead } = bench;

  const isSolutionLocked = $derived(host?.isSolutionLocked ?? false);
  const solved = $derived(
    isSolutionLocked ? undefined : { files: { ...lesson.project.files, ...lesson.solution } },
  );
  const onward = place.next
    ? { title: 'Next lesson', href: place.next.href }
    : { title: 'Playground', href: root + PLAYGROUND_PATH };

  onMount(() => {
    showStart();
    host?.onopen(bench);
    if (!isRunCut) return;
    if (!selectStep(lesson.start, playhead.index)) bench.whenPictured(showStart);
    // If this fails, the first run on Postgres brings the rest.
    fetchData<LessonRecording>(root + recordingUrl)
      .then((whole) => bench.completeRun(recorded, whole.recorded))
      .catch(() => undefined);
  });

  function showStart(): void {
    const start = selectStep(lesson.start, playhead.index);
    if (start) playhead.goTo(start.id);
    // On a narrow screen, the text comes first.
    bench.column = 'guide';
  }

  function answer(choice: string | null): void {
    work.update({ prediction: { choice } });
    showStart();
  }
</script>

<WorkbenchScreen {bench} {root} {highlighted} {noteLinks} {solved} slug={lesson.slug} guideTitle="Lesson">
  {#snippet breadcrumb()}<LessonNavigation {root} {lesson} {place} />{/snippet}
  {#snippet guide()}
    <Guide title={lesson.title}>
      <div class="prose"><ProseText prose={lesson.situation} {bench} /></div>
      {#if playhead.isVeiled}
        <button class="button to-code" onclick={() => (bench.column = 'code')}>Read the code</button>
      {/if}
      {#if host?.poll}
        {@render host.poll(bench)}
      {:else}
        <PredictionCard
          prediction={lesson.prediction}
          given={work.value.prediction}
          {bench}
          onanswer={answer}
        />
      {/if}
      {#if !playhead.isVeiled}
        <div>
          <h2 class="visually-hidden">What happened</h2>
          <div class="prose"><ProseText prose={lesson.explanation} {bench} /></div>
        </div>
        <RepairCard {lesson} {bench} {onward} {isSolutionLocked} />
      {/if}
    </Guide>
  {/snippet}
</WorkbenchScreen>

<style>
  @media (width >= 1000px) {
    .to-code {
      display: none;
    }
  }
</style>
