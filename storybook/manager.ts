import { addons } from 'storybook/manager-api';

addons.setConfig({
  // The full pages have no controls, and want the room.
  layoutCustomisations: {
    showPanel: (state, shown) => shown && !state.storyId?.startsWith('pages-'),
  },
});
