import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollLink } from 'react-scroll-kit';
import { CHAPTERS, Chapters } from '../shared/parts';

export default {
  title: 'Components/ScrollLink',
  component: ScrollLink,
  tags: ['autodocs'],
} satisfies Meta<typeof ScrollLink>;

export const Navbar: StoryObj<typeof ScrollLink> = {
  args: { offset: 64, spy: true },
  render: (args) => (
    <div className="kit">
      <nav className="bar">
        {CHAPTERS.map((id) => (
          <ScrollLink key={id} to={id} {...args}>
            Chapter {id}
          </ScrollLink>
        ))}
      </nav>
      <Chapters />
    </div>
  ),
};
