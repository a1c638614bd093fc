'use client';

import type { HTMLProps, ReactElement } from 'react';
import { NamedElement } from './ScrollElement.js';

/** The props of {@link Element}. All but `name` go to the `div`. */
export interface ElementProps extends HTMLProps<HTMLDivElement> {
  name: string;
}

/** A `div` that links find by its `name`. */
export class Element extends NamedElement<ElementProps> {
  private readonly bind = (node: unknown): void => {
    this.bindings.domNode = node;
  };

  override render(): ReactElement {
    const { name, ...rest } = this.props;
    return <div {...rest} ref={this.bind} />;
  }
}
