import { forAllCopies } from '../dom/forAllCopies.js';
import { countFrames, now } from '../dom/frames.js';
import type { Cleanup } from '../dom/listen.js';
import { attempt, reportUncaught } from '../dom/attempt.js';
import { has } from '../engine/options/validate.js';
import { CHECK_MS, WAIT_MS } from '../engine/run/phase.js';
import { revealing, type Revelation } from '../engine/target/revealers.js';
import { isConcealed } from './isConcealed.js';

/** Says whether it is bringing the element with this id. */
export type Reveal = (id: string, context: { signal: AbortSignal }) => boolean | Promise<boolean>;

/** How long a promise gets to settle. */
const ANSWER_MS = 30_000;

/** One that is mounted anew by its own answer would be asked for ever. */
const MAX_ROUNDS = 50;

const revealers = /* @__PURE__ */ forAllCopies('revealers', new Set<Reveal>());
/** The scrolls that want to know when a revealer comes or goes. */
const waiting = /* @__PURE__ */ forAllCopies('waiting', new Set<() => void>());

/** A list has measured itself this many frames after it has mounted. */
const MEASURING_FRAMES = 15;
const mountedAt = /* @__PURE__ */ forAllCopies('mounted', new WeakMap<Reveal, number>());

function begin(id: string): Revelation {
  const ended = new AbortController();
  /** Until when each that was asked is waited for; 0 after a no. */
  const deadlines = new Map<Reveal, number>();
  const pending = new Set<Reveal>();
  /** Those who have said yes before they had a layout, and so may not have been able to act on it. */
  const early = new Set<Reveal>();
  const measuring = countFrames();
  let rounds = 0;
  let onAnswer: (() => void) | undefined;
  const notify = (): void => onAnswer?.();

  function askOne(reveal: Reveal): void {
    const settle = (isComing: unknown): void => {
      pending.delete(reveal);
      deadlines.set(reveal, isComing ? now() + WAIT_MS : 0);
      notify();
    };
    const isFresh = !deadlines.has(reveal) && now() < (mountedAt.get(reveal) ?? 0) + CHECK_MS;
    pending.add(reveal);
    deadlines.set(reveal, now() + ANSWER_MS);
    const answer = attempt(() => reveal(id, { signal: ended.signal }));
    if (answer === true && isFresh) {
      early.add(reveal);
      measuring.start(MEASURING_FRAMES);
    }
    if (!has(answer, 'then')) return settle(answer);
    (answer as Promise<boolean>).then(settle, (error: unknown) => {
      // Work that the signal has aborted is meant to reject.
      const wasAborted = ended.signal.aborted && (error as Error | null)?.name === 'AbortError';
      if (!wasAborted) reportUncaught(error);
      settle(false);
    });
  }

  waiting.add(notify);
  return {
    ask(callback) {
      onAnswer = callback;
      const due = [...revealers].filter(
        (reveal) => (!measuring.isCounting() && early.delete(reveal)) || !deadlines.has(reveal),
      );
      if (due.length && rounds++ >= MAX_ROUNDS) return 0;
      for (const reveal of due) if (!ended.signal.aborted) askOne(reveal);
      // One that has unmounted without answering is not going to.
      const awaited = [...deadlines].filter(([each]) => revealers.has(each) || !pending.has(each));
      return Math.max(0, ...awaited.map(([, deadline]) => deadline));
    },
    isClaimed: () => [...deadlines.values()].some(Boolean),
    stop() {
      measuring.stop();
      waiting.delete(notify);
      ended.abort();
    },
  };
}

/** Has `reveal` asked about every missing or hidden id, until the returned function is called. */
export function addRevealer(reveal: Reveal): Cleanup {
  const notifyAll = (): void => waiting.forEach((notify) => notify());
  revealing.begin = begin;
  revealing.isPossible = () => revealers.size > 0;
  revealing.isNeededFor = isConcealed;
  mountedAt.set(reveal, now());
  revealers.add(reveal);
  notifyAll();
  return () => {
    revealers.delete(reveal);
    notifyAll();
  };
}
