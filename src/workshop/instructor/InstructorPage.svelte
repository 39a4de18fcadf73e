<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import { readFragment } from '../addresses.ts';
  import type { Library } from '../client/library.ts';
  import { RoomLink } from '../client/room-link.svelte.ts';
  import { PROTOCOL_VERSION, type Code } from '../messages.ts';
  import LinkNotices from '../parts/LinkNotices.svelte';
  import Threshold from '../parts/Threshold.svelte';
  import Timer from '../parts/Timer.svelte';
  import type { LearnerRow } from '../updates.ts';
  import { Broadcast } from './broadcast.ts';
  import Dashboard from './Dashboard.svelte';
  import Inspection from './Inspection.svelte';
  import Presentation from './Presentation.svelte';

  const { library }: { library: Library } = $props();

  // Links within a lesson have fragments too, and must not take the place of the key.
  const address = location.href;
  const link = untrack(
    () =>
      new RoomLink(library.data.root, {
        version: PROTOCOL_VERSION,
        role: 'instructor',
        ...readFragment(location.hash),
      }),
  );
  const stage = new Broadcast(link, 'stage');
  const exhibit = new Broadcast(link, 'exhibit');
  const hands = $derived(link.roster.rows.filter(({ handRaisedAt }) => handRaisedAt !== null).length);

  let tab = $state<'class' | 'present'>('class');
  let inspected = $state.raw<{ learner: LearnerRow; code: Code }>();

  async function inspect(learner: LearnerRow): Promise<void> {
    const code = await link.ask('get-code', { learner: learner.id });
    if (code) inspected = { learner, code };
  }

  function show(chosen: typeof tab): void {
    tab = chosen;
    inspected = undefined;
  }

  function keepKey(): void {
    if (readFragment(location.hash).key) location.reload();
    else history.replaceState(null, '', address);
  }
</script>

<svelte:window onhashchange={keepKey} />

{#if link.ending || !link.welcome}
  <Threshold root={library.data.root} title={link.ending ?? 'Connecting…'}>
    {#if link.ending}<p>Start <code>flushpoint workshop</code> again for the link to a room.</p>{/if}
  </Threshold>
{:else}
  <section class="room-bar" aria-label="Workshop">
    <strong>Room <code>{link.welcome.code}</code></strong>
    <div class="segments" role="group" aria-label="Show">
      <button aria-pressed={tab === 'class'} onclick={() => show('class')}>Class</button>
      <button aria-pressed={tab === 'present'} onclick={() => show('present')}>Present</button>
    </div>
    <span class="note">
      {counted(link.roster.rows.length, 'learner')}{hands > 0 ? `, ${counted(hands, 'hand')} up` : ''}
    </span>
    <span class="pushed"><Timer {link} /></span>
    {#if link.view.exhibit}
      <button class="button primary" onclick={() => exhibit.stopExhibit()}>Take it off the projector</button>
    {/if}
    <div class="segments" role="group" aria-label="Pace">
      <button aria-pressed={link.view.pace === 'own'} onclick={() => link.ask('set', { pace: 'own' })}>
        Own pace
      </button>
      <button
        aria-pressed={link.view.pace === 'follow'}
        onclick={() => (show('present'), link.ask('set', { pace: 'follow' }))}
      >
        Follow me
      </button>
    </div>
  </section>
  <LinkNotices {link} meanwhile="The learners can go on working." />
  {#if inspected}
    {#key inspected}
      <Inspection
        {...inspected}
        {link}
        {library}
        {exhibit}
        onrefresh={inspect}
        onclose={() => (inspected = undefined)}
      />
    {/key}
  {:else if tab === 'present'}
    <Presentation {link} {library} {stage} />
  {:else}
    <Dashboard {link} {library} welcome={link.welcome} oninspect={inspect} />
  {/if}
{/if}
