import { animateScroll } from '../../lib/compat/reactScroll/animateScroll.js';
import { Events } from '../../lib/compat/reactScroll/Events.js';
import { scroller } from '../../lib/compat/reactScroll/scroller.js';
import { scrollSpy } from '../../lib/compat/reactScroll/scrollSpy.js';
import { Button } from './Button.js';
import { Element } from './Element.js';
import { Link } from './Link.js';
import { ScrollElement } from './ScrollElement.js';
import { ScrollLink } from './ScrollLink.js';

export {
  animateScroll,
  Button,
  Element,
  Events,
  Link,
  ScrollElement,
  ScrollLink,
  scroller,
  scrollSpy,
};
export type { ButtonProps } from './Button.js';
export type { ElementProps } from './Element.js';
export type { LinkProps } from './Link.js';
export type { ScrollElementProps } from './ScrollElement.js';
export type { ScrollLinkProps } from './ScrollLink.js';
export type { Scroller } from '../../lib/compat/reactScroll/scroller.js';
export type { ReactScrollLinkProps } from '../../lib/compat/reactScroll/types.js';

/** @deprecated Use `ScrollLink` and `ScrollElement`. */
export const Helpers: { Scroll: typeof ScrollLink; Element: typeof ScrollElement } = {
  Scroll: ScrollLink,
  Element: ScrollElement,
};

const all: {
  Link: typeof Link;
  Button: typeof Button;
  Element: typeof Element;
  scroller: typeof scroller;
  animateScroll: typeof animateScroll;
  Events: typeof Events;
  scrollSpy: typeof scrollSpy;
  ScrollLink: typeof ScrollLink;
  ScrollElement: typeof ScrollElement;
  Helpers: typeof Helpers;
} = {
  Link,
  Button,
  Element,
  scroller,
  animateScroll,
  Events,
  scrollSpy,
  ScrollLink,
  ScrollElement,
  Helpers,
};

export default all;
