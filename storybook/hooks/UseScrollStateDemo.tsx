import { useScrollState, type UseScrollStateOptions } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

/** `useScrollState(options)` gives the position, sizes and movement of a scroller. */
export function UseScrollStateDemo(options: UseScrollStateOptions) {
  const { progress, isScrolling, edges } = useScrollState(options);
  return (
    <div className="kit">
      <div className="bar">
        <progress value={progress.y} aria-label="Progress" />
        {isScrolling ? 'Scrolling' : 'At rest'}
        {edges.bottom && ', at the end'}
      </div>
      <Chapters />
    </div>
  );
}
