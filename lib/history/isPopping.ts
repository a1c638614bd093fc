import { currentEvent } from '../reader/currentEvent.js';

/** Whether Back or Forward is being handled just now. */
export const isPopping = (): boolean => currentEvent()?.type === 'popstate';
