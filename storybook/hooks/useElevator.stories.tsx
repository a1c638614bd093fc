import { UseElevatorDemo } from './UseElevatorDemo';

export default { title: 'Hooks/useElevator', component: UseElevatorDemo, tags: ['autodocs'] };
export const Demo = { args: { targetElement: 'four', verticalPadding: 64 } };
