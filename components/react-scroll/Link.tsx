'use client';

import { PureComponent, type HTMLProps, type ReactElement } from 'react';
import type { ReactScrollLinkProps } from '../../lib/compat/reactScroll/types.js';
import { LinkBehaviour } from './ScrollLink.js';

/** The props of {@link Link}. Any others go to the `a`. */
export type LinkProps = ReactScrollLinkProps & HTMLProps<HTMLButtonElement>;

/** A link with a real `href`, which scrolls to its target. */
export class Link extends PureComponent<LinkProps> {
  override render(): ReactElement {
    return <LinkBehaviour type="a" props={this.props as ReactScrollLinkProps} />;
  }
}
