// Keeps the record current, for as long as anyone subscribes.
import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { share } from '../dom/share.js';
import { createTimer } from '../dom/timer.js';
import { matches } from '../dom/tree.js';
import { currentEvent } from '../reader/currentEvent.js';
import { clickedLink, onInput, type Input } from '../reader/input.js';
import { currentAddress, isSamePath } from './address.js';
import { navigationApi } from './entries.js';
import { record } from './record.js';

/** How the present entry became that. `leaving` comes before Back or Forward, where the engine tells. */
export type HistoryChange = NavigationType | 'leaving';

const { subscribers, heard, told } = /* @__PURE__ */ forAllCopies('changes', {
  subscribers: /* @__PURE__ */ new Set<(change: HistoryChange) => void>(),
  heard: /* @__PURE__ */ new WeakSet<Event>(),
  /** Set for the rest of a task in which the Navigation API has told of a change. */
  told: /* @__PURE__ */ createTimer(() => {}),
});

function endView(reason?: HistoryChange): void {
  const { view } = record;
  record.view = undefined;
  view?.controller.abort(reason);
}

/** The signal of the page view. If the address has gone on to another page, the last one is aborted. */
export function currentView(): AbortSignal {
  const address = currentAddress();
  if (record.view && !isSamePath(record.view.address, address)) endView();
  return (record.view ??= { controller: new AbortController(), address }).controller.signal;
}

function changeOf(event: Event): HistoryChange | null {
  const { type, navigationType } = event as NavigationCurrentEntryChangeEvent;
  if (type === 'navigate') return navigationType === 'traverse' ? 'leaving' : null;
  if (type === 'currententrychange') {
    told.set(0);
    return navigationType;
  }
  // The API may be there and say nothing, as in a private window of Safari 26.
  if (type !== 'popstate') return null;
  const { link } = record;
  record.link = undefined;
  // A plain anchor fires `popstate` too, as its click ends.
  const isAnchor = link?.href === location.href && !link.event.defaultPrevented;
  return told.isSet() ? null : isAnchor ? 'push' : 'traverse';
}

function hear(event: Event | undefined): void {
  if (!event || heard.has(event)) return;
  heard.add(event);
  const type = changeOf(event);
  if (!type) return;
  const to = currentAddress();
  // A router may rewrite the entry that Back has led to before it renders it.
  const isRewrite = type === 'replace' && record.change && isSamePath(record.change.to, to);
  if (type !== 'leaving' && !isRewrite) record.change = { type, to };
  if (type === 'traverse') record.link = undefined;
  if (type === 'leaving' || type === 'traverse') endView(type);
  else currentView();
  for (const each of [...subscribers]) if (subscribers.has(each)) each(type);
}

/** The app may hear of a change before the kit does, and render or scroll for the new entry at once. */
export const catchUp = (): void => hear(currentEvent());

function noteClick(input: Input): void {
  const link = clickedLink(input) as HTMLAnchorElement | undefined;
  if (link) record.link = { href: link.href, event: input.event };
}

/** Keeps the record's counts of clicks, for work that gives way to the reader's next navigation. */
export const countClicks = (): Cleanup =>
  onInput(window, (input) => {
    if (clickedLink(input)) record.linkClicks++;
    const isButton = input.path.some((each) => matches(each, 'button,[role=button]'));
    if (input.kind === 'click' && isButton) record.buttonClicks++;
  });

const keepRecord = /* @__PURE__ */ share((view: Window) =>
  combine(
    onInput(view, noteClick),
    listen(navigationApi(), 'navigate currententrychange', hear),
    listen(view, 'popstate', hear),
    told.clear,
    () => (record.link = undefined),
  ),
);

/** Tells of each change of entry, once. Without the Navigation API, a script's writes go unheard. */
export function onHistoryChange(callback: (change: HistoryChange) => void): Cleanup {
  catchUp();
  const own = (change: HistoryChange): void => callback(change);
  subscribers.add(own);
  return combine(
    keepRecord(window, () => {}),
    () => subscribers.delete(own),
  );
}
