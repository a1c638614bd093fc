import type { Preview } from '@storybook/react-vite';
import './shared/base.css';

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Start',
          'Guides',
          [
            'Navbar',
            'Table of contents',
            'Links across pages',
            'Back and reload',
            'App shell',
            'Menu or drawer',
            'Buttons and panes',
            'Long form',
            'Chat',
            'Virtual lists and tabs',
            'Lazy',
            'Testing',
            'It did not land',
          ],
          'More pages',
          'Components',
          'Hooks',
        ],
      },
    },
    // A story scrolls its own page, so on a docs page each gets a frame to itself.
    docs: { story: { inline: false, height: '360px' } },
  },
};

export default preview;
