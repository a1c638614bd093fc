import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoScrollContainer } from 'react-scroll-kit';
import { count, Field } from '../shared/parts';
import { PositionProp } from '../shared/shapes';

export default {
  title: 'Components/AutoScrollContainer',
  component: AutoScrollContainer,
  subcomponents: { 'scrollPos, smoothScroll': PositionProp },
  tags: ['autodocs'],
} satisfies Meta<typeof AutoScrollContainer>;

/** Tab through the fields: each comes to rest inside `viewMargin`, with its label. */
export const Fields: StoryObj<typeof AutoScrollContainer> = {
  args: { scrollPos: { scrollY: 0, viewY: 0.1 }, viewMargin: { top: 0.2, bottom: 0.2 } },
  render: (args) => (
    <div className="kit">
      <AutoScrollContainer className="pane" style={{ height: 320, padding: '0 24px' }} {...args}>
        {count(12).map((number) => (
          <Field key={number} name={`field-${number}`} label={`Field ${number}`} />
        ))}
      </AutoScrollContainer>
    </div>
  ),
};
