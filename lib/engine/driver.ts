import type { Leg } from '../geometry/leg.js';

/**
 * - `moving`: wants another step in the next frame.
 * - `coasting`: the browser is at work, and needs no frames.
 * - `stopped`: someone else's scroll has replaced the browser's animation.
 * - `stalled`: the browser's animation is not running, and nobody else is to blame.
 */
export type DriverStatus = 'moving' | 'coasting' | 'finished' | 'stopped' | 'stalled';

/** Moves scrollers toward their goals. Deciding what a move means is the supervisor's work. */
export interface Driver {
  /** The browser does the moving, so any position on the way is to be expected. */
  native?: boolean;
  /** A scroll event has shown that it got going, even if it has since been put back at its start. */
  hasRun?: boolean;
  /** When it last made progress. */
  movedAt: number;
  /** `frameTime` is given when called from a frame. */
  step(legs: Leg[], frameTime?: number): DriverStatus;
  /** Carries on from where the legs are to where they now aim. Gives the driver that does so. */
  reaim(legs: Leg[]): Driver;
  /** With `isTakenOver`, someone else may have begun a scroll that must not be cut short. */
  stop?(legs: Leg[], isTakenOver?: boolean): void;
}
