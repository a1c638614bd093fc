import { currentCause } from '../reader/currentCause.js';

/** Whether Back or Forward is being handled just now. */
export const isPopping = (): boolean => currentCause().event?.type === 'popstate';
