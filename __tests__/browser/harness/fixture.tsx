// The page that browser tests run in. What it puts on `window` is what their functions may use.
import { complaints, countListeners, intercept, native, running } from './tracking.js';
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import * as kit from '../../../components/index.js';

const root = createRoot(document.getElementById('root'));
const $ = (id) => (typeof id === 'string' ? document.getElementById(id) : id);
const frame = () => new Promise(native.requestAnimationFrame);

async function frames(count) {
  while (count--) await frame();
}

async function until(condition) {
  const deadline = performance.now() + 15_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await frame();
  }
}

let scrolls = 0;
addEventListener('scroll', () => scrolls++, true);

/** Waits until nothing is scheduled, and nothing has scrolled for several frames. */
async function rest() {
  let quiet = 0;
  let seen = -1;
  await until(() => {
    const { frames, timers } = running();
    quiet = frames || timers || scrolls !== seen ? 0 : quiet + 1;
    seen = scrolls;
    return quiet > 5;
  });
}

/** Samples `read` just after each frame is painted, from now on. */
function record(read = () => scrollY) {
  const samples = [];
  void (async () => {
    for (;;) {
      await frame();
      await new Promise((done) => native.setTimeout(done));
      samples.push(read());
    }
  })();
  return samples;
}

/**
 * Imitates Safari's bounce at the edge that a scroller is at: for 13 frames its position reads up to
 * 60 px outside the range, and writes are dropped. `act` is called in frame number `at`.
 */
async function bounce(id, direction, act = () => {}, at = 4) {
  const [owner, name] = id ? [$(id), 'scrollTop'] : [window, 'scrollY'];
  const original = Object.getOwnPropertyDescriptor(owner, name);
  const edge = owner[name];
  let beyond = 0;
  Object.defineProperty(owner, name, { configurable: true, get: () => edge + beyond, set() {} });
  const { scroll } = owner;
  owner.scroll = () => {};
  for (let step = 1; step <= 13; step++) {
    await frame();
    beyond = direction * Math.round(60 * Math.sin((Math.PI * step) / 13));
    if (step === at) act();
    (id ? owner : document).dispatchEvent(new Event('scroll', { bubbles: !id }));
  }
  owner.scroll = scroll;
  if (original) Object.defineProperty(owner, name, original);
  else delete owner[name];
}

const results = [];

Object.assign(window, kit, {
  React,
  flushSync,
  createPortal,
  createRoot,
  hydrateRoot,
  renderToString,
  useForm,
  $,
  frames,
  until,
  rest,
  record,
  bounce,
  running,
  intercept,
  countListeners,
  complaints,
  results,
  /** An `onEnd` that keeps its results. */
  onEnd: (result) => results.push(result),
  /** Makes something happen in a scenario. Tests wait with `until` and `rest`. */
  after: (ms, action) => native.setTimeout(action, ms),
  render: (element) => flushSync(() => root.render(<React.StrictMode>{element}</React.StrictMode>)),
  html: (markup) => document.body.insertAdjacentHTML('beforeend', markup),
  css: (rules) => document.head.insertAdjacentHTML('beforeend', `<style>${rules}</style>`),
  gap: (height, id = '') => `<div id="${id}" style="height:${height}px;flex:none"></div>`,
  Gap: ({ h, ...props }) => <div {...props} style={{ height: h, flex: 'none', ...props.style }} />,
  rect: (id) => $(id).getBoundingClientRect(),
  topOf: (id) => $(id).getBoundingClientRect().top,
  jump: (top, id) => ($(id) ?? window).scrollTo({ top, behavior: 'instant' }),
});
