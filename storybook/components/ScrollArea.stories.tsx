import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollArea, ScrollTo } from 'react-scroll-kit';
import { Lines } from '../shared/parts';

export default {
  title: 'Components/ScrollArea',
  component: ScrollArea,
  tags: ['autodocs'],
} satisfies Meta<typeof ScrollArea>;

export const ById: StoryObj<typeof ScrollArea> = {
  args: { id: 'log' },
  render: (args) => (
    <ScrollTo>
      {({ scrollTo }) => (
        <div className="kit">
          <div className="bar">
            <button onClick={() => scrollTo({ id: args.id, y: 900, duration: 600 })}>
              Scroll “{args.id}” to 900
            </button>
          </div>
          <ScrollArea className="pane" tabIndex={0} {...args}>
            <Lines />
          </ScrollArea>
        </div>
      )}
    </ScrollTo>
  ),
};
