import { useStickToBottom, type StickToBottomOptions } from 'react-scroll-kit';
import { Lines } from '../shared/parts';

/** `useStickToBottom(options)` is `StickToBottom` for a scroller and a content element of your own. */
export function UseStickToBottomDemo(options: StickToBottomOptions) {
  const { scrollRef, contentRef, isAtBottom, scrollToBottom } = useStickToBottom(options);
  return (
    <div className="kit">
      <div className="bar">
        <button onClick={scrollToBottom}>{isAtBottom ? 'Following' : 'Back to the end'}</button>
      </div>
      <div ref={scrollRef} className="pane">
        <div ref={contentRef}>
          <Lines />
        </div>
      </div>
    </div>
  );
}
