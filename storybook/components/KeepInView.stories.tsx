import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { KeepInView } from 'react-scroll-kit';
import { count } from '../shared/parts';

export default {
  title: 'Components/KeepInView',
  component: KeepInView,
  tags: ['autodocs'],
} satisfies Meta<typeof KeepInView>;

export const HighlightedRow: StoryObj<typeof KeepInView> = {
  args: { smooth: true },
  render: function Render(args) {
    const [active, setActive] = useState(1);
    return (
      <div className="kit">
        <div className="bar">
          <button onClick={() => setActive(((active + 6) % 40) + 1)}>Highlight another</button>
        </div>
        <div className="pane">
          {count(40).map((row) => (
            <KeepInView
              key={row}
              {...args}
              when={row === active}
              className="line"
              data-on={row === active}
            >
              Row {row}
            </KeepInView>
          ))}
        </div>
      </div>
    );
  },
};
