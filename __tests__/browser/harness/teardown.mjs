/** What is started once for all the files that this process runs. */
const shared = (globalThis.scrollKitTestResources ??= new Map());

export function once(name, start) {
  if (!shared.has(name)) shared.set(name, start());
  return shared.get(name);
}

export default async function teardown() {
  const started = await Promise.allSettled(shared.values());
  shared.clear();
  await Promise.all(started.map(({ value }) => value?.close()));
}

// Jest has no teardown for a worker. It sends this message, and then waits for the worker to end.
const CHILD_MESSAGE_END = 2;
if (process.send && !globalThis.isScrollKitWorker) {
  globalThis.isScrollKitWorker = true;
  process.on('message', ([type]) => {
    if (type === CHILD_MESSAGE_END) void teardown().finally(() => process.exit());
  });
}
