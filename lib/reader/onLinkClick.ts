import { combine, listen, type Cleanup } from '../dom/listen.js';
import { clickedLink, onInput } from './input.js';

/** Tells of each click on a link that the page's own handlers have all seen, and none has prevented. */
export const onLinkClick = (
  view: Window,
  callback: (link: Element, event: MouseEvent) => void,
): Cleanup =>
  onInput(view, (input) => {
    const link = clickedLink(input);
    if (!link) return;
    // A handler may keep the click from going further, so any node on its way may be the last.
    const listeners = input.event.composedPath().map((node) =>
      listen<MouseEvent>(
        node,
        'click',
        (event) => {
          const isLast = event === input.event && (node === view || event.cancelBubble);
          if (isLast && !event.defaultPrevented) callback(link, event);
        },
        {},
      ),
    );
    setTimeout(combine(...listeners));
  });
