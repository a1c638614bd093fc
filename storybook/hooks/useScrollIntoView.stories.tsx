import { UseScrollIntoViewDemo } from './UseScrollIntoViewDemo';

export default {
  title: 'Hooks/useScrollIntoView',
  component: UseScrollIntoViewDemo,
  tags: ['autodocs'],
};
export const Demo = { args: { offset: 40 } };
