import { AnimateScrollToDemo } from './AnimateScrollToDemo';

export default {
  title: 'Hooks/animateScrollTo',
  component: AnimateScrollToDemo,
  tags: ['autodocs'],
};
export const Demo = { args: { speed: 800 } };
