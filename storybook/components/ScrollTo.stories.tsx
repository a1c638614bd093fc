import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollArea, ScrollTo, ScrollToHOC, type ScrollToRenderProps } from 'react-scroll-kit';
import { Chapters, Lines } from '../shared/parts';
import { ScrollToArgument } from '../shared/shapes';

export default {
  title: 'Components/ScrollTo',
  component: ScrollTo,
  subcomponents: { 'scrollTo()': ScrollToArgument },
  tags: ['autodocs'],
} satisfies Meta<typeof ScrollTo>;

export const RenderProp: StoryObj<typeof ScrollTo> = {
  render: () => (
    <ScrollTo>
      {({ scrollTo, relative }) => (
        <div className="kit">
          <div className="bar">
            <button onClick={() => scrollTo({ y: relative(200), smooth: true })}>
              Down 200 px
            </button>
            <button onClick={() => scrollTo({ y: 0 })}>Jump to the top</button>
          </div>
          <ScrollArea className="pane" tabIndex={0}>
            <Lines />
          </ScrollArea>
        </div>
      )}
    </ScrollTo>
  ),
};

const PageButton = ScrollToHOC(({ scrollTo }: ScrollToRenderProps) => (
  <button onClick={() => scrollTo({ y: 800, smooth: true })}>Scroll the page to 800</button>
));

/** `ScrollToHOC` passes the same functions as props. With no area inside, they move the page. */
export const WithScrollToHOC: StoryObj = {
  name: 'ScrollToHOC',
  render: () => (
    <div className="kit">
      <div className="bar">
        <PageButton />
      </div>
      <Chapters />
    </div>
  ),
};
