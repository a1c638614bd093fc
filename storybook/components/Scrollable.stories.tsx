import type { Meta, StoryObj } from '@storybook/react-vite';
import { Scrollable } from 'react-scroll-kit';
import { Lines } from '../shared/parts';
import { AnimationArgument } from '../shared/shapes';

export default {
  title: 'Components/Scrollable',
  component: Scrollable,
  subcomponents: { animation: AnimationArgument },
  tags: ['autodocs'],
} satisfies Meta<typeof Scrollable>;

export const State: StoryObj<typeof Scrollable> = {
  args: { initialY: 120 },
  render: (args) => (
    <Scrollable {...args}>
      {({ scrollRef, scrollToY, scrollY, max, direction }) => (
        <div className="kit">
          <div className="bar">
            <button onClick={() => scrollToY(max.y, { duration: 600 })}>To the end</button>
            {Math.round(scrollY)} of {max.y} px, direction {direction.y}
          </div>
          <div ref={scrollRef} className="pane">
            <Lines />
          </div>
        </div>
      )}
    </Scrollable>
  ),
};
