/** The event that is being handled, for a call that was not handed it. */
export function currentEvent(): Event | undefined {
  const { event } = window;
  // A script's own global of that name takes its place.
  return (event as Partial<Event> | undefined)?.composedPath ? event : undefined;
}
