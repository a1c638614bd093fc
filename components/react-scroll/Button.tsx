'use client';

import { PureComponent, type HTMLProps, type ReactElement } from 'react';
import type { ReactScrollLinkProps } from '../../lib/compat/reactScroll/types.js';
import { LinkBehaviour } from './ScrollLink.js';

/** The props of {@link Button}. Any others go to the `button`. */
export type ButtonProps = ReactScrollLinkProps & HTMLProps<HTMLButtonElement>;

/** A button, which scrolls to its target. */
export class Button extends PureComponent<ButtonProps> {
  override render(): ReactElement {
    return <LinkBehaviour type="button" props={this.props as ReactScrollLinkProps} />;
  }
}
