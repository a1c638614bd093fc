'use client';
import { followLink } from '../lib/navigation/followLink.js';
import { LinkEffects } from './effects/LinkEffects.js';
import { createScrollLink, type ScrollLinkProps } from './markup/createScrollLink.js';
import type { WithRef } from './types.js';

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> =
  /* @__PURE__ */ createScrollLink(LinkEffects, followLink);
