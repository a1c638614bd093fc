import { UseHeadingsDemo } from './UseHeadingsDemo';

export default { title: 'Hooks/useHeadings', component: UseHeadingsDemo, tags: ['autodocs'] };
export const Demo = { args: { selector: '.kit h2' } };
