/** Missing in older engines, where an element with this id, or a script's global, may have its name. */
export function navigationApi(): Navigation | undefined {
  const navigation = (window as { navigation?: Partial<Navigation> | null }).navigation;
  return navigation?.updateCurrentEntry && (navigation as Navigation);
}

/**
 * The Navigation API's entry, if it is this one. Firefox loses an entry once its history is full, and
 * in a private window Safari 26 stays at the one that the document was loaded in (WebKit PR 60778).
 */
export function currentEntry(): NavigationHistoryEntry | undefined {
  const entry = navigationApi()?.currentEntry;
  return entry?.url === location.href ? entry : undefined;
}

/** What the app, or its router, keeps in this entry. */
export const entryState = (): unknown => history.state;
