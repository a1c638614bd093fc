import { useElevator, type UseElevatorOptions } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

/** `useElevator(options)` gives a leisurely ride to an element, or to the top of the page. */
export function UseElevatorDemo(options: UseElevatorOptions) {
  const { startElevating, isElevating } = useElevator(options);
  return (
    <div className="kit">
      <div className="bar">
        <button onClick={startElevating}>{isElevating ? 'Riding' : 'Take the lift'}</button>
      </div>
      <Chapters />
    </div>
  );
}
