import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollLink, ScrollProvider } from 'react-scroll-kit';
import { Chapters } from '../shared/parts';

export default {
  title: 'Components/ScrollProvider',
  component: ScrollProvider,
  tags: ['autodocs'],
} satisfies Meta<typeof ScrollProvider>;

export const Defaults: StoryObj<typeof ScrollProvider> = {
  args: { offset: 'auto', duration: 900, easing: 'easeOutQuint' },
  render: (args) => (
    <ScrollProvider {...args}>
      <div className="kit">
        <nav className="bar">
          <ScrollLink to="three">With the defaults</ScrollLink>
          <ScrollLink to="one" smooth={false}>
            With a jump of its own
          </ScrollLink>
        </nav>
        <Chapters />
      </div>
    </ScrollProvider>
  ),
};
