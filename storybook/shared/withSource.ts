/** The parameters of a story whose Code panel shows its whole file, less what makes it a story. */
export const withSource = (file: string) => ({
  docs: {
    codePanel: true,
    source: {
      language: 'tsx',
      code: file.replace(/^import .*([sS]ource|\.css).*\n/gm, '').split('export default')[0],
    },
  },
  options: { selectedPanel: 'storybook/docs/panel' },
  controls: { disable: true },
  actions: { disable: true },
  interactions: { disable: true },
});
