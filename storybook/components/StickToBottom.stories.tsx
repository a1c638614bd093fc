import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { StickToBottom } from 'react-scroll-kit';
import { Lines } from '../shared/parts';

export default {
  title: 'Components/StickToBottom',
  component: StickToBottom,
  tags: ['autodocs'],
} satisfies Meta<typeof StickToBottom>;

export const Log: StoryObj<typeof StickToBottom> = {
  render: function Render(args) {
    const [length, setLength] = useState(20);
    return (
      <div className="kit">
        <div className="bar">
          <button onClick={() => setLength(length + 3)}>Add three lines</button>
        </div>
        <StickToBottom className="pane" tabIndex={0} {...args}>
          <Lines length={length} />
        </StickToBottom>
      </div>
    );
  },
};
