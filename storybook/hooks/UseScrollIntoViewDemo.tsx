import { useScrollIntoView, type UseScrollIntoViewOptions } from 'react-scroll-kit';
import { Lines } from '../shared/parts';

/** `useScrollIntoView(options)` scrolls `targetRef` into view in `scrollableRef`, or in the page. */
export function UseScrollIntoViewDemo(options: UseScrollIntoViewOptions) {
  const { targetRef, scrollableRef, scrollIntoView, scrolling } = useScrollIntoView<
    HTMLDivElement,
    HTMLDivElement
  >(options);
  return (
    <div className="kit">
      <div className="bar">
        <button onClick={scrollIntoView}>{scrolling ? 'On the way' : 'Find the target'}</button>
      </div>
      <div ref={scrollableRef} className="pane">
        <Lines length={30} />
        <div ref={targetRef} className="line" data-on>
          The target
        </div>
        <Lines length={30} />
      </div>
    </div>
  );
}
