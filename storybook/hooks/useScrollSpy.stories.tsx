import { UseScrollSpyDemo } from './UseScrollSpyDemo';

export default { title: 'Hooks/useScrollSpy', component: UseScrollSpyDemo, tags: ['autodocs'] };
export const Demo = { args: { offset: 64 } };
