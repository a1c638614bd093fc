import { useKeepInView, type ScrollOptions } from 'react-scroll-kit';
import { Lines } from '../shared/parts';

/** `useKeepInView(when, options)` is `KeepInView` as a callback ref. */
export function UseKeepInViewDemo(options: ScrollOptions) {
  const ref = useKeepInView(true, options);
  return (
    <div className="kit">
      <div className="pane">
        <Lines length={25} />
        <div ref={ref} className="line" data-on>
          Revealed at mount
        </div>
        <Lines length={25} />
      </div>
    </div>
  );
}
