// Runs in the page before anything else. It needs no React, so a built app can have it too.
import './fuse.js';
import { after } from './clock.js';
import { inspect } from './inspect.js';
import { intercept } from './patch.js';
import { complaints, countListeners, running } from './tracking.js';
import { frames, record, rest, until } from './waiting.js';

export const $ = (id) => (typeof id === 'string' ? document.getElementById(id) : id);

Object.assign(window, {
  $,
  after,
  frames,
  until,
  rest,
  record,
  running,
  intercept,
  countListeners,
  complaints,
  inspectPage: inspect,
  rect: (id) => $(id).getBoundingClientRect(),
  topOf: (id) => $(id).getBoundingClientRect().top,
  jump: (top, id) => ($(id) ?? window).scrollTo({ top, behavior: 'instant' }),
});
