import { listen, type Cleanup } from '../dom/listen.js';
import { isElement, matches } from '../dom/tree.js';
import { gestureOf } from './gestures.js';
import { takeoverBy } from './takeover.js';

/**
 * Tells when the reader scrolls or nears a control, and whether they have taken over as they would
 * from a link that is waiting. It leaves out the scrollbar, which takes geometry to recognise.
 */
export const onIntent = (callback: (hasTakenOver: boolean) => void): Cleanup =>
  listen(
    window,
    'pointerover pointerdown focusin keydown input wheel touchmove scroll',
    (event) => {
      const path = event.composedPath().filter(isElement);
      const scrolls = gestureOf(event, path[0]) || undefined;
      const kind = 'inputType' in event ? 'typing' : 'edit';
      const cause = takeoverBy({ kind, scrolls, path, event }, { alsoBy: ['typing'] });
      const isNear = path.some((each) => matches(each, 'a,button,[role=button]'));
      if (cause || isNear || event.type === 'scroll') callback(!!cause);
    },
  );
