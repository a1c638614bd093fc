import { $ } from './instruments.js';
import { frame } from './waiting.js';

/**
 * Imitates Safari's bounce at the edge that a scroller is at: for 13 frames its position reads up to
 * 60 px outside the range, and writes are dropped. `act` is called in frame number `at`.
 */
export async function bounce(id, direction, act = () => {}, at = 4) {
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
