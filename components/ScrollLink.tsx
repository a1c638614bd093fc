'use client';

import { forwardRef, memo, useRef, type AnchorHTMLAttributes, type MouseEvent } from 'react';
import { reject } from '../lib/dom/report.js';
import type { LinkOptions } from '../lib/history/router.js';
import { clickOf, isForBrowser } from '../lib/navigation/clickOf.js';
import { follow } from '../lib/navigation/follow.js';
import { isSafeHref, parseHref, withBasePath } from '../lib/navigation/href.js';
import { LINK_DEFAULTS } from '../lib/navigation/land.js';
import { useLink } from '../lib/navigation/useLink.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { childOf, joinClasses, useSlot } from '../lib/react/useSlot.js';
import { optionsIn } from '../lib/registry/registry.js';
import { useRegistry } from '../lib/registry/useRegistry.js';
import { splitProps } from './splitProps.js';
import type { AsChildProps, WithRef } from './types.js';

/** The props of {@link ScrollLink}. Any others go to the `a`. */
export interface ScrollLinkProps
  extends LinkOptions, AsChildProps, AnchorHTMLAttributes<HTMLAnchorElement> {
  /**
   * The id of the target on this page.
   * @default none
   */
  to?: string | undefined;
  /**
   * In place of `to`: `#id`, `/page#id` or any URL.
   * @default with `asChild`, the child's `href` or `to`
   */
  href?: string | undefined;
  /**
   * Marks the link with `aria-current="location"` and `data-active` while its section is being read.
   * @default false
   */
  spy?: boolean | undefined;
  /**
   * A class added while the link is active.
   * @default none
   */
  activeClassName?: string | undefined;
  /**
   * Called when the link becomes active, and when it no longer is.
   * @default none
   */
  onActiveChange?: ((isActive: boolean) => void) | undefined;
}

/** Where a router's Link leads, as far as its props tell. */
function pathOf({ href, to = href, hash }: Record<string, unknown> = {}): string | undefined {
  const parts = (typeof to === 'object' ? to : { pathname: to, hash }) as Record<
    string,
    unknown
  > | null;
  const text = (part: unknown): string => (typeof part === 'string' ? part : '');
  const path = text(parts?.pathname).replace(/^\.$/, '') + text(parts?.search);
  return path + text(parts?.hash).replace(/^#?(?=.)/, '#') || undefined;
}

/** A real link that lands on its target, on this page or on another. */
export const ScrollLink: WithRef<ScrollLinkProps, HTMLAnchorElement> = /* @__PURE__ */ memo(
  /* @__PURE__ */ forwardRef<HTMLAnchorElement, ScrollLinkProps>(function ScrollLink(props, ref) {
    const [options, others] = splitProps(props);
    const {
      to,
      href,
      history,
      asChild,
      spy = false,
      activeClassName,
      onActiveChange,
      ...rest
    } = others;
    if (typeof (to ?? '') !== 'string') reject('to', to, 'a string');

    const registry = useRegistry();
    const child = asChild ? childOf(rest.children, 'ScrollLink') : undefined;
    const childHref = child?.props.href ?? child?.props.to;
    const given = to == null ? href : `#${to.replace(/^#/, '')}`;
    const path = given ?? pathOf(child?.props);
    const address = path && withBasePath(path, registry.basePath);
    const element = useRef<HTMLAnchorElement>(null);
    const mergedRef = useMergedRef(ref, element);
    const isComponent = !!child && typeof child.type !== 'string';
    const isActive = useLink(address, element, options, spy, onActiveChange);

    function onClick(event: MouseEvent<HTMLAnchorElement>): void {
      rest.onClick?.(event);
      const rendered = event.currentTarget.getAttribute('href');
      // A router's Link knows best what its own props mean.
      const destination = given === undefined ? rendered : address;
      if (event.defaultPrevented || destination == null) return;
      if (rendered !== null && !isSafeHref(rendered)) event.preventDefault();
      else if (isForBrowser(event)) return;
      const merged = optionsIn<LinkOptions>(registry, { ...options, history }, LINK_DEFAULTS);
      const router = child?.props.reloadDocument ? undefined : registry.settings().router;
      // A Link that is going where the kit would does the navigating, with all of its own props.
      const isLinksOwn =
        router &&
        isComponent &&
        (merged.history ?? 'push') === 'push' &&
        parseHref(rendered ?? '')?.href === parseHref(destination)?.href;
      const click =
        rendered === null ? undefined : clickOf(event, isLinksOwn ? child.props : undefined);
      follow(destination, { ...merged, source: event.currentTarget }, router, click);
    }

    // A router's Link adds the base path by itself, and a button has no use for an href.
    const takesHref = !child || (childHref === undefined && (isComponent || child.type === 'a'));
    const isSafe = path !== undefined && isSafeHref(path);

    return useSlot(
      'a',
      child,
      {
        ...rest,
        ...(takesHref &&
          isSafe && {
            href: isComponent
              ? path
              : path[0] === '#'
                ? (registry.pagePrefix ?? '') + path
                : address,
          }),
        ...(isActive && { 'aria-current': 'location', 'data-active': '' }),
        className: joinClasses(rest.className, isActive && activeClassName),
        onClick,
      },
      // A function may not take a ref under React 18.
      typeof child?.type === 'function' ? ref : mergedRef,
    );
  }),
);
