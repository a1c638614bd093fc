import { UseScrollIntoViewDemo } from './UseScrollIntoViewDemo';
import { ScrollIntoViewArgument } from '../shared/shapes';

export default {
  title: 'Hooks/useScrollIntoView',
  component: UseScrollIntoViewDemo,
  subcomponents: { 'scrollIntoView()': ScrollIntoViewArgument },
  tags: ['autodocs'],
};
export const Demo = { args: { offset: 40 } };
