// What is checked after every test.
import { frameRequests, timers } from './clock.js';
import { blownFuses } from './fuse.js';
import { complaints, listeners, observers } from './tracking.js';
import { recording, untilStill } from './waiting.js';
import { animations, insertions, journal, stateOf, writes } from './writes.js';

/** The changes that are meant to outlast the kit: a selector, and the attribute. */
const LASTING = [
  // Opened to show a target, as the browser does for an anchor.
  ['details', 'open'],
  ['*', 'hidden', 'until-found'],
  // Given by `useHeadings`. Links to it go on working.
  ['*', 'id'],
];

const isLasting = (owner, name, found) =>
  owner !== history &&
  LASTING.some(
    ([selector, attribute, from = found]) =>
      attribute === name && from === found && owner.matches(selector),
  );

const nameOf = (owner) =>
  owner instanceof Element
    ? `<${owner.localName}${owner.hasAttribute('id') ? `#${owner.getAttribute('id')}` : ''}>`
    : owner.constructor.name;
const isInPage = (owner) => !(owner instanceof Node) || owner.isConnected;
const ofKit = (entries) => [...entries].filter(({ caller }) => caller.isKit());

const scheduled = () => [
  ...ofKit(frameRequests.values()).map(({ caller }) => `a frame, from ${caller}`),
  ...ofKit(timers.values()).map(({ caller, ms }) => `a timer of ${ms} ms, from ${caller}`),
];

/** Gives what the kit is still doing, if it does not stop. */
async function findUnrest() {
  const doings = new Set();
  let written = writes.count;
  const look = () => {
    const isWriting = written !== writes.count;
    written = writes.count;
    if (doings.size > 4) doings.clear();
    for (const each of [...scheduled(), ...(isWriting ? ['writes'] : [])]) doings.add(each);
    return {
      isMoving: isWriting || ofKit(frameRequests.values()).length > 0,
      isWaiting: ofKit(timers.values()).length > 0,
    };
  };
  // With nothing scheduled and nobody listening, there is nothing to wait for.
  if (!scheduled().length && !findWatchers().length) return [];
  return untilStill(look, 2).then(
    () => [],
    () => [`Never came to rest: ${[...doings].join('; ') || 'it scrolls on'}`],
  );
}

const findWatchers = () => [
  ...ofKit(
    listeners().filter(({ target }) => isInPage(target) && !(target instanceof AbortSignal)),
  ).map(({ target, type, caller }) => `a ${type} listener on ${nameOf(target)}, from ${caller}`),
  ...ofKit([...observers].map(([observer, entry]) => ({ observer, ...entry })))
    .filter(({ targets }) => targets.size)
    .map(({ observer, caller }) => `a ${nameOf(observer)}, from ${caller}`),
];

const findWrites = () => [
  ...[...journal].flatMap(([owner, entries]) =>
    [...(isInPage(owner) ? entries : [])]
      .filter(([name, { found, wrote }]) => wrote !== found && stateOf(owner)[name] === wrote)
      // The kit takes away a `style` attribute that its undoing has emptied.
      .filter(([name, { wrote }]) => name !== 'style' || wrote === '')
      .filter(([name, { found }]) => !isLasting(owner, name, found))
      .map(([name, { wrote, caller }]) => `${name}="${wrote}" on ${nameOf(owner)}, from ${caller}`),
  ),
  ...animations
    .filter(({ animation }) => animation.playState === 'paused')
    .map(
      ({ animation, caller }) => `a style on ${nameOf(animation.effect.target)}, from ${caller}`,
    ),
  ...insertions
    .filter(({ node }) => node.isConnected)
    .map(({ node, caller }) => `the element ${nameOf(node)}, from ${caller}`),
];

/** Each method that is not the browser's, with its source, by which `page.ts` knows the kit's. */
function findPatches() {
  const prototypes = [EventTarget, Node, Element, HTMLElement, History].map((of) => of.prototype);
  const methodsOf = (owner, names) =>
    names.flatMap((name) => {
      const { value } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      if (typeof value !== 'function' || /\[native code\]/.test(value)) return [];
      const label = prototypes.includes(owner) ? 'a prototype' : nameOf(owner);
      return [{ name: `a patched ${name} on ${label}`, source: String(value) }];
    });
  const shadowed = (owner) =>
    Object.getOwnPropertyNames(owner).filter((name) => name in Object.getPrototypeOf(owner));
  return [
    ...[history, document, ...document.querySelectorAll('*')].flatMap((owner) =>
      methodsOf(owner, shadowed(owner)),
    ),
    ...prototypes.flatMap((owner) => methodsOf(owner, Object.getOwnPropertyNames(owner))),
    ...methodsOf(window, ['scroll', 'scrollTo', 'scrollBy']),
  ];
}

/** The React roots of the page. */
export const roots = new Set();

/** Lets the page come to rest, unmounts it, and tells of all harm. */
export async function inspect() {
  // The scenario is over. What it would still do is no fault of the kit's.
  recording.isOver = true;
  for (const [id, { kind, caller }] of timers) {
    if (/interval|scenario/.test(kind) && !caller.isKit()) clearTimeout(id);
  }
  const unrest = await findUnrest();
  for (const root of roots) root.unmount();
  // A target keeps its `tabindex` for as long as it has the focus.
  HTMLElement.prototype.blur.call(document.activeElement ?? document.body);
  if (!unrest.length) unrest.push(...(await findUnrest()));
  const left = [...findWatchers(), ...findWrites()].map((each) => `Left behind: ${each}`);
  return { harm: [...blownFuses, ...complaints, ...unrest, ...left], patches: findPatches() };
}
