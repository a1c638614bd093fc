import { attempt } from './report.js';

type Task = (time: number) => void;

const queue = new Set<Task>();
let request = 0;

export const now = (): number => performance.now();

function runFrame(time = now()): void {
  request = 0;
  for (const task of [...queue]) if (queue.delete(task)) attempt(() => task(time));
}

/** Runs `task` once in the next frame, however often it is asked for. This is the kit's one loop. */
export function requestFrame(task: Task): void {
  queue.add(task);
  request ||= requestAnimationFrame(runFrame);
}

export function cancelFrame(task: Task): void {
  if (queue.delete(task) && !queue.size) {
    cancelAnimationFrame(request);
    request = 0;
  }
}
