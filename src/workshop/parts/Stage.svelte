<!-- Somebody else's code at their step. It is run here, and touches nobody's saved work. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { LessonData } from '../../site/page-data.ts';
  import { IN_MEMORY, SavedWork } from '../../storage/saved-work.svelte.ts';
  import Guide from '../../tutorial/Guide.svelte';
  import ProseText from '../../tutorial/ProseText.svelte';
  import { selectStep } from '../../tutorial/selector.ts';
  import ScrollArea from '../../ui/ScrollArea.svelte';
  import { spotlightAt } from '../../views/spotlight/spotlight.ts';
  import SpotlightPicture from '../../views/spotlight/SpotlightPicture.svelte';
  import StepSummary from '../../views/timeline/StepSummary.svelte';
  import Why from '../../views/timeline/Why.svelte';
  import PicturesPane from '../../workbench/PicturesPane.svelte';
  import { Workbench } from '../../workbench/workbench.svelte.ts';
  import type { Library } from '../client/library.ts';
  import type { Code, Cursor } from '../messages.ts';
  import type { RoomView } from '../updates.ts';
  import PollCard from './PollCard.svelte';
  import StageCode from './StageCode.svelte';

  interface Props {
    data: LessonData;
    library: Library;
    code: Code;
    cursor: Cursor | null;
    /** With it, the room's poll is shown when it is on this lesson. */
    view?: RoomView;
    showsText?: boolean;
    onvote?: (choice: number) => void;
  }

  const { data, library, code, cursor, view, showsText = false, onvote }: Props = $props();

  const { lesson, recorded, highlighted, postgres } = untrack(() => data);
  const poll = $derived(view?.poll?.lesson === lesson.slug ? view.poll : undefined);
  const bench = new Workbench({
    project: lesson.project,
    open: lesson.open,
    grails: lesson.grails,
    recorded,
    runOptions: {},
    work: new SavedWork('stage', IN_MEMORY),
    postgres,
    startRunner: untrack(() => library.starterFor(data)),
    isVeiled: () => (poll ? !poll.isRevealed : (cursor?.step ?? null) === null),
  });
  const { playhead, live, files } = bench;
  const spotlight = $derived(spotlightAt(playhead.event, playhead.index));

  onMount(() => void live.start());

  $effect(() => {
    const { edits, grails, lesson: slug } = code;
    untrack(() => {
      if (slug !== lesson.slug) return;
      bench.work.update({ edits, grails });
      live.request(bench.input, 0);
    });
  });

  // The step may come before the run that it belongs to, so it is taken again with each picture.
  $effect(() => {
    const { index, isVeiled } = playhead;
    const { file = lesson.open, step = null } = cursor ?? {};
    untrack(() => {
      if (isVeiled) playhead.rewind();
      else playhead.goTo(Math.min(step ?? selectStep(lesson.start, index)?.id ?? 0, index.events.length - 1));
      files.open(file);
    });
  });
</script>

<div class="stage">
  {#if showsText || poll}
    <div class="text">
      <ScrollArea label="Lesson">
        <Guide title={lesson.title}>
          {#if showsText}<div class="prose"><ProseText prose={lesson.situation} {bench} /></div>{/if}
          {#if poll && view}<PollCard prediction={lesson.prediction} {view} {bench} {onvote} />{/if}
          {#if showsText && !playhead.isVeiled}
            <div class="prose"><ProseText prose={lesson.explanation} {bench} /></div>
          {/if}
        </Guide>
      </ScrollArea>
    </div>
  {/if}
  <div class="code">
    <StageCode {bench} {highlighted} />
    {#if spotlight && !playhead.isVeiled}
      <div class="spotlight">
        <ScrollArea label={spotlight.title}><SpotlightPicture {spotlight} {playhead} /></ScrollArea>
      </div>
    {/if}
  </div>
  {#if !playhead.isVeiled}
    <div class="run">
      <div class="step" role="status" aria-label="Current step">
        <StepSummary {playhead} event={playhead.event} />
        <Why {playhead} />
      </div>
      <PicturesPane {bench} spotlight={undefined} />
    </div>
  {/if}
</div>

<style>
  .stage {
    display: flex;
    height: 100%;

    > div {
      display: flex;
      flex: 5;
      flex-direction: column;
      min-width: 0;
    }

    > div + div {
      border-left: 1px solid var(--line);
    }

    > .text {
      flex: 0 0 clamp(220px, 22%, 360px);
    }

    > .run {
      flex: 4.4;
    }
  }

  .spotlight {
    display: flex;
    flex: 0 0 min(42%, 260px);
    min-height: 0;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
    background: var(--sunken);

    @media (width < 1000px) {
      flex-basis: 240px;

      > :global(section) {
        width: 100%;
      }
    }
  }

  .step {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 6px;
    min-height: 118px;
    padding: 12px 16px 4px;
    background: var(--sunken);
  }

  @media (width < 1000px) {
    .stage {
      display: block;
      overflow-y: auto;

      > div + div {
        border-top: 1px solid var(--line);
        border-left: 0;
      }

      :global([data-scrolls]) {
        flex: none;
      }
    }
  }
</style>
