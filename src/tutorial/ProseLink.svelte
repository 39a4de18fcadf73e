<!-- A link from a lesson's text into its run. It turns into plain text when an edit takes its step away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import StepLink from '../views/StepLink.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import type { RunLink } from './lesson.ts';
  import { selectStep } from './selector.ts';

  const { link, bench, children }: { link: RunLink; bench: Workbench; children: Snippet } = $props();

  const { playhead } = $derived(bench);
  const grails = $derived(link.grails ?? bench.ownGrails);
  const step = $derived(link.step === null ? undefined : selectStep(link.step, playhead.index));
  const needsSwitch = $derived(link.step === null || grails !== bench.pictured.grails);

  function switchVersion(click: MouseEvent): void {
    click.preventDefault();
    bench.switchTo(grails, () => playhead.goTo((step ?? playhead.event).id));
  }
</script>

{#if !playhead.isVeiled && needsSwitch}
  <a class="text-link" href="#output" title="Show it on Grails {grails}" onclick={switchVersion}>
    {@render children()}
  </a>
{:else if !playhead.isVeiled && step}
  <StepLink {playhead} to={step.id}>{@render children()}</StepLink>
{:else}
  {@render children()}
{/if}
