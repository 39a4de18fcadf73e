import { mount } from 'svelte';
import '../../styles/base.css';
import WorkshopPage from '../../workshop/WorkshopPage.svelte';
import { pageDataOf } from '../page-data.ts';

mount(WorkshopPage, { target: document.body, props: { data: pageDataOf(document) } });
