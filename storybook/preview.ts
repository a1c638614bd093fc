import type { Preview } from '@storybook/react-vite';
import './shared/base.css';

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    options: { storySort: { order: ['Pages', ['Landing'], 'Components', 'Hooks'] } },
    // A story scrolls its own page, so on a docs page each gets a frame to itself.
    docs: { story: { inline: false, height: '360px' } },
  },
};

export default preview;
