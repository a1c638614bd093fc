/** The section that a link was last asked for. It is active until the reader scrolls. */
export interface Pin {
  fragment: string;
  pathname: string;
  hasArrived?: boolean;
  /** Where its scroller was last seen with the pin holding. */
  position?: number;
}

export const pinned: { current?: Pin | undefined } = {};
export const pinWatchers: Set<() => void> = new Set();

const notify = (): void => pinWatchers.forEach((watcher) => watcher());

/** Pins a section. The function returned is to be told whether the scroll to it arrived. */
export function pinSection(fragment: string): (hasArrived: boolean) => void {
  const pin: Pin = (pinned.current = { fragment, pathname: location.pathname });
  notify();
  return (hasArrived) => {
    if (pinned.current !== pin) return;
    if (!hasArrived) pinned.current = undefined;
    notify();
    pin.hasArrived = true;
  };
}
