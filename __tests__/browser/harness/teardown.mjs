export default async function teardown() {
  const started = await Promise.allSettled(globalThis.scrollKitTestResources?.values() ?? []);
  await Promise.all(started.map(({ value }) => value?.close()));
}
