import { UseScrollToDemo } from './UseScrollToDemo';

export default { title: 'Hooks/useScrollTo', component: UseScrollToDemo, tags: ['autodocs'] };
export const Demo = { args: { offset: 64 } };
