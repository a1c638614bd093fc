import { UseStickToBottomDemo } from './UseStickToBottomDemo';

export default {
  title: 'Hooks/useStickToBottom',
  component: UseStickToBottomDemo,
  tags: ['autodocs'],
};
export const Demo = { args: { duration: 400 } };
