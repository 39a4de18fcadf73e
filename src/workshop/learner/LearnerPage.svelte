<script lang="ts">
  import { onMount } from 'svelte';
  import { readFragment } from '../addresses.ts';
  import type { Library } from '../client/library.ts';
  import { RoomLink } from '../client/room-link.svelte.ts';
  import { PROTOCOL_VERSION } from '../messages.ts';
  import Threshold from '../parts/Threshold.svelte';
  import JoinForm from './JoinForm.svelte';
  import LearnerRoom from './LearnerRoom.svelte';
  import { loadMembership, saveMembership, type Membership } from './membership.ts';

  const { library }: { library: Library } = $props();

  const invited = readFragment(location.hash);

  let membership = $state.raw(loadMembership());
  let link = $state.raw<RoomLink>();

  const admittedTo = $derived(link?.ending === null ? link.welcome?.code : undefined);

  onMount(() => {
    const { code, name } = membership;
    if (code !== null && [code, ''].includes(invited.code)) join(code, name);
    return () => link?.close();
  });

  $effect(() => {
    if (admittedTo) saveMembership({ ...membership, code: admittedTo });
  });

  function join(code: string, name: string): void {
    const invitation = code === invited.code && invited.key !== '' ? invited.key : undefined;
    link?.close();
    membership = { ...membership, name };
    link = new RoomLink(library.data.root, {
      version: PROTOCOL_VERSION,
      role: 'learner',
      code,
      name,
      token: membership.token,
      invitation,
    });
  }

  function change(changes: Partial<Membership>): void {
    membership = { ...membership, ...changes };
  }

  function leave(): void {
    link?.close();
    link = undefined;
    change({ code: null });
    saveMembership(membership);
  }
</script>

{#if link && admittedTo}
  <LearnerRoom {link} {library} {membership} onlesson={(lesson) => change({ lesson })} onleave={leave} />
{:else}
  <Threshold root={library.data.root} title="Join a workshop">
    <JoinForm
      given={{ code: invited.code || (membership.code ?? ''), name: membership.name }}
      isJoining={link?.ending === null}
      refusal={link?.ending ?? null}
      onjoin={join}
    />
    {#if link?.welcome}
      <p>Your work is still in this browser, <a href={library.data.root}>in the course</a>.</p>
    {/if}
  </Threshold>
{/if}
