import type { ScrollPlan } from '../../geometry/plan.js';
import type { Cause } from '../../reader/takeover.js';
import type { Tolerance } from './tolerance.js';
import type { Driver } from '../drivers/driver.js';
import type { RunOptions, ScrollResult } from '../options/types.js';
import type { Destination } from '../target/destination.js';
import type { FocusReturn } from '../target/focusReturn.js';
import type { Aim } from './aim.js';

/** The page view that a piece of work belongs to. `lib/history/` supplies it. */
export interface PageView {
  /** Aborts on Back, Forward or another page. Its reason is `leaving` if the entry has yet to change. */
  signal?: AbortSignal;
  /** Looks for a change that no event has told of, as in an engine with no Navigation API. */
  check(): void;
  /** The hash that the browser would jump to. */
  hash(): string;
  stop(): void;
}

/** What every phase is given. None of it changes during a scroll. */
export interface Scroll {
  destination: Destination;
  options: RunOptions;
  page: PageView;
  /** Says which moves by others are no reason to stop. */
  tolerance: Tolerance;
  /** The event that asked for the scroll. */
  cause: Event | undefined;
  /** Scrollers that it has left to another scroll. */
  givenUp: ReadonlySet<Element>;
  /** The menu or dialog that it was asked for in, and the focus that comes back from there. */
  focusReturn: FocusReturn;
  /** Asks the app to render the target, and gives the time until which that is worth waiting for. */
  reveal(onAnswer: () => void): number;
  /** The app has said that it is bringing the target, so its own scrolling is no interruption. */
  isRevealed(): boolean;
  /** Ends the scroll if the page has changed under it, and tells whether it goes on. */
  isLive(): boolean;
  /** If the cause is other code, that may have begun a scroll which must not be cut short. */
  end(result: ScrollResult, cause?: Cause): void;
}

/** A part of a scroll that lasts. It may hand over to the next as soon as it starts. */
export interface Phase {
  name: 'find' | 'travel' | 'hold';
  /** There is none until the target is found. */
  aim?: Aim;
  start(): void;
  /** Leaves its animation running for a scroll that would only start the same scroll again. */
  handOver?(plans: ScrollPlan[], options: RunOptions): Driver | undefined;
  /** Carries on with the driver of a phase that it replaces, if that one will part with it. */
  inherit?(from: Phase | undefined): void;
  stop(isTakenOver?: boolean): void;
}

/** Observers miss some shifts, such as a margin in transition, so a slow timer looks as well. */
export const CHECK_MS = 250;
/** How long to bear with no progress, or with a target that has gone. */
export const PATIENCE_MS = 1000;
/** How long something that is on its way gets to be rendered. */
export const WAIT_MS = 5000;
