import { useScrollTo, type UseScrollToOptions } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

/** `useScrollTo()` gives a function that does what a click on a `ScrollLink` does. */
export function UseScrollToDemo(options: UseScrollToOptions) {
  const scrollTo = useScrollTo();
  return (
    <div className="kit">
      <div className="bar">
        <button onClick={() => scrollTo('#three', options)}>Go to chapter three</button>
      </div>
      <Chapters />
    </div>
  );
}
