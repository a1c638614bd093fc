import { UseScrollStateDemo } from './UseScrollStateDemo';

export default { title: 'Hooks/useScrollState', component: UseScrollStateDemo, tags: ['autodocs'] };
export const Demo = { args: {} };
