'use client';

import {
  createElement,
  PureComponent,
  type ComponentClass,
  type ComponentType,
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { PLAIN, usePlainLook } from '../../lib/compat/reactScroll/plainLook.js';
import { scroller, scrollToName, type Scroller } from '../../lib/compat/reactScroll/scroller.js';
import type { ReactScrollLinkProps } from '../../lib/compat/reactScroll/types.js';
import { useLinkSpy } from '../../lib/compat/reactScroll/useLinkSpy.js';
import { decode } from '../../lib/dom/decode.js';
import { isElement } from '../../lib/dom/tree.js';
import { isModified } from '../../lib/navigation/modifiedClick.js';
import { joinClasses } from '../../lib/react/useSlot.js';

/** The props of a component made by {@link ScrollLink}. */
export type ScrollLinkProps<Props> = ReactScrollLinkProps & Props;

interface HostProps {
  className?: string | undefined;
  href?: string | undefined;
  style?: CSSProperties | undefined;
  onClick?: ((event: MouseEvent) => void) | undefined;
}

const OWN_PROPS = [
  'to',
  'containerId',
  'container',
  'horizontal',
  'offset',
  'smooth',
  'duration',
  'delay',
  'ignoreCancelEvents',
  'isDynamic',
  'absolute',
  'spy',
  'spyThrottle',
  'activeClass',
  'activeStyle',
  'hashSpy',
  'saveHashHistory',
  'onSetActive',
  'onSetInactive',
];

interface BehaviourProps {
  type: ComponentType<HostProps> | 'a' | 'button';
  props: ReactScrollLinkProps & HostProps;
  customScroller?: Scroller | undefined;
}

/** Renders `type` as a link. react-scroll's components are classes, and these hooks are their body. */
export function LinkBehaviour({ type, props, customScroller }: BehaviourProps): ReactElement {
  const { to, className, style, activeClass, activeStyle, href } = props;
  const isActive = useLinkSpy(props, customScroller ?? scroller);
  const isPlain = type === 'a' && href == null && to != null && to !== '';
  const ref = usePlainLook(isPlain);

  function onClick(event: MouseEvent | undefined): void {
    const focusedAtStart = document.activeElement;
    if (props.onClick) props.onClick(event as MouseEvent);
    // A wrapped component may call this with no event, or with its own kind.
    const { currentTarget }: Partial<MouseEvent> = event ?? {};
    const source = isElement(currentTarget) ? currentTarget : undefined;
    // react-scroll never follows an `href`, so apps have given it ones that lead nowhere.
    const leadsToTarget = decode(source?.getAttribute('href') ?? '').endsWith(decode(`#${to}`));
    if (event && leadsToTarget && isModified(event)) return;
    event?.preventDefault?.();
    if (customScroller) customScroller.scrollTo(to, { offset: 0, ...props });
    else scrollToName(to, props, { focus: true, source, focusedAtStart });
  }

  return createElement(type, {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => !OWN_PROPS.includes(name))),
    ...(isPlain && { href: `#${to}`, [PLAIN]: '', ref }),
    className: joinClasses(className, isActive && (activeClass || 'active')),
    style: { ...style, ...(isActive && activeStyle) },
    onClick,
  });
}

/** Makes a link of a component. It gets its other props, with `onClick`, `className` and `style`. */
export function ScrollLink<Props>(
  component: ComponentType<Props>,
  customScroller?: Scroller,
): ComponentClass<ScrollLinkProps<Props>> {
  return class Link extends PureComponent<ScrollLinkProps<Props>> {
    override render(): ReactElement {
      return (
        <LinkBehaviour
          type={component as ComponentType<HostProps>}
          props={this.props as ReactScrollLinkProps}
          customScroller={customScroller}
        />
      );
    }
  };
}
