'use client';
import { followLink } from '../lib/navigation/followLink.js';
import { linkCode } from '../lib/navigation/linkCode.js';
import { atHand } from '../lib/react/supply.js';
import { createScrollLink, type ScrollLinkProps } from './markup/createScrollLink.js';
import type { WithRef } from './types.js';

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> =
  /* @__PURE__ */ createScrollLink(/* @__PURE__ */ atHand(linkCode), followLink);
