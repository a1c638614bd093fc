import { addons } from 'storybook/manager-api';

addons.setConfig({
  // The comparison has its one line of code on the page, and wants the room.
  layoutCustomisations: {
    showPanel: (state, shown) => shown && !state.storyId?.startsWith('pages-comparison'),
  },
});
