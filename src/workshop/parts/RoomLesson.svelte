<!-- A whole lesson to work in, with the room's poll in place of its prediction. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import LessonPage from '../../site/LessonPage.svelte';
  import type { LessonData } from '../../site/page-data.ts';
  import type { SavedWork } from '../../storage/saved-work.svelte.ts';
  import { selectStep } from '../../tutorial/selector.ts';
  import type { Workbench } from '../../workbench/workbench.svelte.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomView } from '../updates.ts';
  import PollCard from './PollCard.svelte';

  interface Props {
    data: LessonData;
    library: Library;
    work: SavedWork;
    /** Without it, the lesson takes no part in polls. */
    view?: RoomView;
    isSolutionLocked?: boolean;
    onvote?: (choice: number) => void;
    /** Runs as an effect. */
    watch: (bench: Workbench) => void;
  }

  const { data, library, view, isSolutionLocked = false, onvote, watch, ...rest }: Props = $props();

  const work = untrack(() => rest.work);
  const { lesson } = untrack(() => data);
  const startRunner = untrack(() => library.starterFor(data));
  const poll = $derived(view?.poll?.lesson === lesson.slug ? view.poll : undefined);
  const isRevealed = $derived(poll?.isRevealed === true);

  let bench = $state.raw<Workbench>();

  $effect(() => bench && watch(bench));
  $effect(() => {
    if (bench && isRevealed) untrack(showAnswer);
  });

  function showAnswer(): void {
    if (!bench) return;
    const vote = view?.ownVote?.poll === poll?.id ? view?.ownVote : null;
    if (work.value.prediction === null)
      work.update({ prediction: { choice: lesson.prediction.choices[vote?.choice ?? -1] ?? null } });
    const start = selectStep(lesson.start, bench.playhead.index);
    if (start) bench.playhead.goTo(start.id);
    bench.column = 'guide';
  }

  $effect(() => {
    if (bench && poll?.isRevealed === false) untrack(() => bench?.playhead.rewind());
  });
</script>

{#snippet pollCard(shown: Workbench)}
  {#if view}<PollCard prediction={lesson.prediction} {view} bench={shown} {onvote} />{/if}
{/snippet}

<LessonPage
  {data}
  host={{
    work,
    startRunner,
    isSolutionLocked,
    isVeiled: poll?.isRevealed === false,
    poll: poll && pollCard,
    onopen: (opened) => (bench = opened),
  }}
/>
