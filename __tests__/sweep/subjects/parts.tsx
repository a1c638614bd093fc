export const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

export const Row = ({ n }) => (
  <div className="row" id={`row-${n}`}>
    <div style={{ height: 100 }}>Row {n}</div>
  </div>
);

export const rows = (length, from) => range(length, from).map((n) => <Row key={n} n={n} />);

/** The top and the bottom of what a scroller shows, in the window's px. */
export function viewOf(scroller) {
  if (scroller === document.documentElement) return { top: 0, bottom: scroller.clientHeight };
  const zoom = scroller.currentCSSZoom ?? 1;
  const top = topOf(scroller) + scroller.clientTop * zoom;
  return { top, bottom: top + scroller.clientHeight * zoom };
}

export const distanceToEnd = ({ scrollHeight, clientHeight, scrollTop }) =>
  scrollHeight - clientHeight - scrollTop;

/** How many px of an element a scroller does not show. */
export function hiddenPartOf(id, scroller) {
  const { top, bottom } = viewOf(scroller);
  return Math.max(0, top - topOf(id), rect(id).bottom - bottom);
}

/** Scrolls as a reader does: the wheel ends whatever the kit was holding. */
export async function readAt(scroller, top) {
  $('box').dispatchEvent(
    new WheelEvent('wheel', { bubbles: true, deltaY: top - scroller.scrollTop }),
  );
  scroller.scrollTo({ top, behavior: 'instant' });
  await rest();
}
