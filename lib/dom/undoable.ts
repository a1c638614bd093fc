import { forAllCopies } from './forAllCopies.js';
import type { Cleanup } from './listen.js';

interface Write {
  /** Brings back what was there before. */
  restore: Cleanup;
  found: unknown;
  /** What it left there. If that has changed, the app has written since, and its value stands. */
  result: unknown;
}

/** By owner and name, the writes that have not been undone, oldest first. */
const standing = /* @__PURE__ */ forAllCopies(
  'writes',
  new WeakMap<object, Record<string, Write[]>>(),
);

/** Writes that overlap may be undone in any order, and more than once. */
export function undoable(
  owner: object,
  name: string,
  read: () => unknown,
  write: () => void,
  restore: Cleanup,
): Cleanup {
  const byName = standing.get(owner) ?? {};
  const writes = (byName[name] ??= []);
  standing.set(owner, byName);
  const found = read();
  write();
  const own = { restore, found, result: read() };
  writes.push(own);
  return () => {
    const index = writes.indexOf(own);
    if (index < 0) return;
    const [, later] = writes.slice(index);
    writes.splice(index, 1);
    if ((later ? later.found : read()) !== own.result) return;
    if (later) Object.assign(later, { restore: own.restore, found: own.found });
    else own.restore();
  };
}

/** Sets a property of one of the platform's objects, or puts a function in front of its method. */
export function setProperty<Owner extends object, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
  value: Owner[Name],
): Cleanup {
  const before = owner[name];
  const wasOwn = Object.hasOwn(owner, name);
  return undoable(
    owner,
    name,
    () => owner[name],
    () => (owner[name] = value),
    () => {
      owner[name] = before;
      if (!wasOwn) delete owner[name];
    },
  );
}
