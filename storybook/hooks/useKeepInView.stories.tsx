import { UseKeepInViewDemo } from './UseKeepInViewDemo';

export default { title: 'Hooks/useKeepInView', component: UseKeepInViewDemo, tags: ['autodocs'] };
export const Demo = { args: { block: 'center' } };
