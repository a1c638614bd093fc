import { animateScrollTo, type AnimateScrollToOptions } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

/** `animateScrollTo(to, options)` is a plain function: it is in `react-scroll-kit/core` too. */
export function AnimateScrollToDemo(options: AnimateScrollToOptions) {
  return (
    <div className="kit">
      <div className="bar">
        {[0, 1000].map((y) => (
          <button key={y} onClick={() => void animateScrollTo(y, options)}>
            To {y} px
          </button>
        ))}
      </div>
      <Chapters />
    </div>
  );
}
