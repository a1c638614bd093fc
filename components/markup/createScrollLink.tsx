import {
  cloneElement,
  forwardRef,
  memo,
  useRef,
  useState,
  type AnchorHTMLAttributes,
  type FunctionComponent,
  type MouseEvent,
} from 'react';
import { focusBefore } from '../../lib/dom/focusBefore.js';
import type { LinkOptions } from '../../lib/history/router.js';
import type { LinkRequest } from '../../lib/navigation/followLink.js';
import { isSafeHref, withBasePath } from '../../lib/navigation/href.js';
import { isForBrowser } from '../../lib/navigation/modifiedClick.js';
import { useMergedRef } from '../../lib/react/useMergedRef.js';
import { useChild } from '../../lib/react/useChild.js';
import { joinClasses, useSlot } from '../../lib/react/useSlot.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { LinkEffectsProps } from '../effects/LinkEffects.js';
import { splitProps } from './splitProps.js';
import type { AsChildProps, WithRef } from '../types.js';

/** The props of `ScrollLink`. Any others go to the `a`. */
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
   * px by which a section turns active before it has reached the place where a link lands it.
   * @default the provider's, else 0
   */
  spyOffset?: number | undefined;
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

/** The markup of `ScrollLink`. A click may outlast the link, so its handler is apart from the effects. */
export const createScrollLink = (
  Effects: FunctionComponent<LinkEffectsProps>,
  onFollow: (request: LinkRequest, event: MouseEvent) => void,
): WithRef<ScrollLinkProps, HTMLAnchorElement> =>
  memo(
    forwardRef<HTMLAnchorElement, ScrollLinkProps>(function ScrollLink(props, ref) {
      const [options, others] = splitProps(props);
      const {
        to,
        href,
        history,
        asChild,
        spy,
        spyOffset,
        activeClassName,
        onActiveChange,
        ...rest
      } = others;

      const registry = useRegistry();
      const child = useChild(props, 'ScrollLink');
      const childHref = child?.props.href ?? child?.props.to;
      // The effects report a value that is no string.
      const given =
        typeof to === 'string'
          ? `#${to.replace(/^#/, '')}`
          : typeof href === 'string'
            ? href
            : undefined;
      const path = given ?? pathOf(child?.props);
      const address = path && withBasePath(path, registry.basePath);
      const element = useRef<HTMLAnchorElement>(null);
      const mergedRef = useMergedRef(ref, element);
      const isComponent = !!child && typeof child.type !== 'string';
      const [isActive, setIsActive] = useState(false);

      function onClick(event: MouseEvent<HTMLAnchorElement>): void {
        const focusedAtStart = focusBefore(event);
        if (rest.onClick) rest.onClick(event);
        const source = event.currentTarget;
        const rendered = source.getAttribute('href');
        // A router's Link knows best what its own props mean.
        const destination = given === undefined ? rendered : address;
        if (event.defaultPrevented || destination == null) return;
        if (rendered !== null && !isSafeHref(rendered)) event.preventDefault();
        else if (isForBrowser(event, source)) return;
        const own = { ...options, history, source, focusedAtStart };
        const linkProps = isComponent ? child.props : undefined;
        onFollow({ registry, destination, rendered, options: own, linkProps }, event);
      }

      // A router's Link adds the base path by itself, and a button has no use for an href.
      const takesHref = !child || (childHref === undefined && (isComponent || child.type === 'a'));
      const isSafe = path !== undefined && isSafeHref(path);

      // Whoever gives `data-active` a value of their own has styles that look for "true".
      const isMarked = (given: object = {}): boolean => 'data-active' in given;
      const mark = { 'data-active': isMarked(props) || isMarked(child?.props) ? 'true' : '' };

      const link = useSlot(
        'a',
        child && isActive ? cloneElement(child, mark) : child,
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
          ...(isActive && { 'aria-current': 'location', ...mark }),
          className: joinClasses(rest.className, isActive && activeClassName),
          onClick,
        },
        // A function may not take a ref under React 18.
        typeof child?.type === 'function' ? ref : mergedRef,
      );
      return (
        <>
          {link}
          <Effects {...{ props, options, address, element }} active={[isActive, setIsActive]} />
        </>
      );
    }),
  );
