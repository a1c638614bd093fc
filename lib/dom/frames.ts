import { attempt } from './attempt.js';
import { viewOf } from './tree.js';

type Task = (time: number) => void;

/** How to cancel each task's request. */
const requests = new Map<Task, () => void>();

export const now = (): number => performance.now();

/**
 * Runs `task` once in the next frame, however often it is asked for. This is the kit's one loop.
 * Each task has its own request, so one that never comes, as under fake timers, holds up no other.
 * The frame is that of the window of `element`, which may be showing while the kit's own is not.
 */
export function requestFrame(task: Task, element?: Element): void {
  if (requests.has(task)) return;
  const view = element ? viewOf(element) : window;
  const cancel = view.cancelAnimationFrame.bind(view);
  let id = 0;
  requests.set(task, () => cancel(id));
  id = view.requestAnimationFrame((time) => {
    // Each window counts time from its own start.
    if (requests.delete(task)) attempt(() => task((view === window && time) || now()));
  });
}

export function cancelFrame(task: Task): void {
  requests.get(task)?.();
  requests.delete(task);
}

/** A stretch of time that is measured in frames. */
export interface FrameCount {
  start(frames: number): void;
  isCounting(): boolean;
  stop(): void;
}

export function countFrames(initial = 0): FrameCount {
  let left = 0;
  const tick = (): void => start(left - 1);
  function start(frames: number): void {
    left = frames;
    if (left) requestFrame(tick);
  }
  start(initial);
  return { start, isCounting: () => left > 0, stop: () => cancelFrame(tick) };
}
