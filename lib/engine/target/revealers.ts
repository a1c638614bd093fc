import { forAllCopies } from '../../dom/forAllCopies.js';

/** What one scroll has asked the app to render. */
export interface Revelation {
  /**
   * Asks whoever has not been asked yet, and gives the time until which to wait. `onAnswer` is
   * called whenever it is worth asking again.
   */
  ask(onAnswer: () => void): number;
  /** Someone has said yes, or has yet to answer. */
  isClaimed(): boolean;
  stop(): void;
}

/** Filled in by `useReveal`, so that a bundle without that hook has none of its code. */
export const revealing: {
  begin?: (id: string) => Revelation;
  isPossible?: () => boolean;
  /** Whether a target that is rendered needs revealing all the same. */
  isNeededFor?: (target: Element) => boolean;
} = forAllCopies('revealing', {});
