import {
  forwardRef,
  useCallback,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type FunctionComponent,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import type { ChatControls } from '../../lib/chat/useChat.js';
import type {
  StickToBottomState,
  UseStickToBottomOptions,
} from '../../lib/chat/useStickToBottom.js';
import { ChatContext } from '../../lib/chat/useStickToBottomContext.js';
import { useArea } from '../../lib/registry/useArea.js';
import type { ChatEffectsProps } from '../effects/ChatEffects.js';
import type { WithRef } from '../types.js';
import { scrollerStyle } from './scrollerStyle.js';
import { splitProps } from './splitProps.js';

/** The props of {@link StickToBottom}. Any others go to the scroller. */
export interface StickToBottomProps
  extends UseStickToBottomOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /**
   * Props for the inner element that holds the rows, such as a class or a `role`.
   * @default none
   */
  contentProps?: HTMLAttributes<HTMLDivElement> | undefined;
  /**
   * Gets what `useStickToBottomContext()` gives, for a composer outside the list. The object stays
   * the same, and a change of its `isAtBottom` renders nothing.
   * @default none
   */
  stateRef?: Ref<StickToBottomState> | undefined;
  /** The rows, or a function that renders them. */
  children?: ReactNode | ((state: StickToBottomState) => ReactNode);
}

/** The effects report a value that is no object or function. */
const ifObject = <Value,>(value: Value): Value | undefined =>
  Object(value) === value ? value : undefined;

/** The markup of `StickToBottom`. */
export const createStickToBottom = (
  Effects: FunctionComponent<ChatEffectsProps>,
): WithRef<StickToBottomProps, HTMLDivElement> =>
  forwardRef(function StickToBottom(props, ref) {
    const [animation, others] = splitProps(props);
    const {
      children,
      turn,
      followReply,
      initial,
      page,
      follow,
      loadOlder,
      contentProps,
      stateRef,
      ...rest
    } = others;
    const [content, setContent] = useState<HTMLElement | null>(null);
    const [isAtBottom, onChange] = useState(true);
    const controlsRef = useRef<ChatControls>(undefined);
    const [handle] = useState<StickToBottomState>(() => ({
      isAtBottom,
      scrollToBottom: (options) => controlsRef.current?.scrollToBottom(options),
      release: () => controlsRef.current?.release(),
    }));
    useInsertionEffect(() => void Object.assign(handle, { isAtBottom }));
    const state = useMemo(() => ({ ...handle, isAtBottom }), [handle, isAtBottom]);
    useImperativeHandle(ifObject(stateRef), () => handle, [handle]);
    const areaRef = useArea(rest.id, true);
    // The scroller is reported through the content's ref, which unlike the caller's never changes.
    const contentRef = useCallback(
      (element: HTMLElement | null) => {
        setContent(element);
        areaRef(element && element.parentElement);
      },
      [areaRef],
    );
    // The rows' margins have to stay inside it. A class may set `display`, which a style would beat.
    const contentStyle = contentProps?.className ? undefined : { display: 'flow-root' };
    return (
      <div {...rest} ref={ref} style={page ? rest.style : scrollerStyle(rest.style)}>
        <div
          {...ifObject(contentProps)}
          ref={contentRef}
          style={{ ...contentStyle, ...contentProps?.style }}
        >
          <ChatContext.Provider value={state}>
            {typeof children === 'function' ? children(state) : children}
          </ChatContext.Provider>
        </div>
        <Effects {...{ props, animation, content, onChange, controlsRef }} />
      </div>
    );
  });
