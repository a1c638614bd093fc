// It has no side effects, so the benchmark uses it too.

/** An element that lies deeper than any of the page's, so that its resize is delivered last. */
function addProbe() {
  let probe = document.documentElement;
  for (let depth = 0; depth < 40; depth++) probe = probe.appendChild(document.createElement('div'));
  probe.style.cssText = 'position: fixed; top: 0; width: 1px; height: 1px; pointer-events: none';
  return probe;
}

/**
 * Calls `look` in every frame, after the page's own callbacks and observers, when the layout is the
 * one that will be painted. Gives the way to stop.
 */
export function eachPaint(look, requestFrame = requestAnimationFrame) {
  const probe = addProbe();
  let isOver = false;
  const whenDelivered = (element, then) => {
    const observer = new ResizeObserver(() => (observer.disconnect(), then()));
    observer.observe(element);
  };
  const onFrame = () => {
    if (isOver) return;
    requestFrame(onFrame);
    whenDelivered(document.documentElement, () => whenDelivered(probe, look));
  };
  requestFrame(onFrame);
  return () => void (isOver = true);
}
