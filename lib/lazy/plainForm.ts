import { combine, listen, type Cleanup } from '../dom/listen.js';
import { overrideStyle } from '../dom/overrideStyle.js';
import type { AutoScrollPosition } from '../forms/positions.js';
import type { EarlyForm } from '../forms/useAutoScroll.js';

interface Layout {
  page?: boolean | undefined;
  marginTop?: number | undefined;
  marginBottom?: number | undefined;
  scrollPos?: AutoScrollPosition | null | undefined;
}

/** Gives a form's own scroller the margins and the position that it is to have, so that nothing shifts later. */
function layOut(content: HTMLElement, layout: Layout, early: EarlyForm): Cleanup {
  const { marginTop = 0.5, marginBottom = 0.5, scrollPos } = layout;
  const box = content.parentElement as HTMLElement;
  const size = Math.min(box.offsetHeight, window.innerHeight);
  const [above, below] = [marginTop * size, marginBottom * size];
  const { scrollY = 0, viewY = 0.1 } = scrollPos ?? {};
  const asked = [scrollY, viewY].join();
  if (scrollPos && asked !== early.asked && early.asked) early.y = undefined;
  // The reader may have scrolled a server's HTML, or the browser shown a field with `autoFocus`.
  else if (!early.asked && box.scrollTop) Object.assign(early, { y: box.scrollTop, wasUsed: true });
  early.asked = asked;
  const removeMargins = overrideStyle(content, {
    marginTop: `${above}px`,
    marginBottom: `${below}px`,
  });
  const length = box.scrollHeight - above - below;
  const y = early.y ?? scrollY * length - viewY * size;
  if (size) box.scrollTo({ top: above + y, behavior: 'instant' });
  const placed = box.scrollTop;
  return () => {
    early.y = box.offsetHeight ? box.scrollTop - above : undefined;
    early.wasUsed ||= box.scrollTop !== placed;
    removeMargins();
  };
}

/** Lays a form out, and notes its last submit. */
export const plainForm = (content: HTMLElement, layout: Layout, early: EarlyForm): Cleanup =>
  combine(
    !layout.page && layOut(content, layout, early),
    listen(content.getRootNode(), 'submit invalid', (event) => {
      const wasInvalid = (event.target as Element).matches(':invalid');
      early.attempt = { event, wasInvalid, focusedBefore: document.activeElement };
    }),
  );
