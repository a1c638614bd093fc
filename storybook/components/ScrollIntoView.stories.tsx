import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollIntoView } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

export default {
  title: 'Components/ScrollIntoView',
  component: ScrollIntoView,
  tags: ['autodocs'],
} satisfies Meta<typeof ScrollIntoView>;

export const AroundAButton: StoryObj<typeof ScrollIntoView> = {
  args: { selector: '#three', offset: 64 },
  render: (args) => (
    <div className="kit">
      <div className="bar">
        <ScrollIntoView {...args}>
          <button className="primary">Go to {args.selector}</button>
        </ScrollIntoView>
      </div>
      <Chapters />
    </div>
  ),
};
