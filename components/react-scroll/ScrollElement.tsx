'use client';

import {
  Component,
  createElement,
  type ComponentClass,
  type ComponentType,
  type ReactElement,
} from 'react';
import { scroller } from '../../lib/compat/reactScroll/scroller.js';
import { reactScrollSpy } from '../../lib/compat/reactScroll/scrollSpy.js';

/** The props of a component made by {@link ScrollElement}. */
export type ScrollElementProps<Props> = Props & { name: string; id?: string | undefined };

/** Keeps the node that is assigned to `bindings` registered under its `name`. */
export abstract class NamedElement<Props extends { name: string }> extends Component<Props> {
  protected readonly bindings: { domNode: unknown } = { domNode: null };
  private registered: unknown;

  private unregister(name: string): void {
    // Another may have taken the name since.
    if (scroller.get(name) === this.registered) scroller.unregister(name);
  }

  override componentDidMount(): void {
    this.registered = this.bindings.domNode;
    scroller.register(this.props.name, this.registered);
  }

  override componentDidUpdate({ name }: Props): void {
    if (name === this.props.name && this.registered === this.bindings.domNode) return;
    this.unregister(name);
    this.componentDidMount();
    reactScrollSpy.refresh();
  }

  override componentWillUnmount(): void {
    this.unregister(this.props.name);
  }
}

/** Makes a target of a component. It gets `parentBindings`, whose `domNode` it has to assign. */
export function ScrollElement<Props>(
  component: ComponentType<Props>,
): ComponentClass<ScrollElementProps<Props>> {
  return class Element extends NamedElement<ScrollElementProps<Props>> {
    override render(): ReactElement {
      return createElement(
        component as ComponentType<object>,
        { ...this.props, parentBindings: this.bindings } as object,
      );
    }
  };
}
