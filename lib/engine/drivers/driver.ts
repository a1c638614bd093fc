import type { ScrollPlan } from '../../geometry/plan.js';

/**
 * - `moving`: wants another step in the next frame.
 * - `animating`: the browser is at work, and needs no frames.
 * - `stopped`: someone else's scroll has replaced the browser's animation.
 * - `stalled`: the browser's animation is not running, and nobody else has stopped it.
 */
export type DriverStatus = 'moving' | 'animating' | 'finished' | 'stopped' | 'stalled';

/** Moves scrollers toward their goals. Deciding what a move means is the supervisor's work. */
export interface Driver {
  /** The browser does the moving, so any position on the way is to be expected. */
  native?: boolean;
  /** A scroll event has shown that it got going, even if it has since been put back at its start. */
  hasRun?: boolean;
  /** When it last made progress. */
  movedAt: number;
  /** `frameTime` is given when called from a frame. */
  step(plans: ScrollPlan[], frameTime?: number): DriverStatus;
  /** Carries on from where the plans are to where they now aim. Gives the driver that does so. */
  reaim(plans: ScrollPlan[]): Driver;
  /** With `isTakenOver`, someone else may have begun a scroll that must not be cut short. */
  stop?(plans: ScrollPlan[], isTakenOver?: boolean): void;
}
