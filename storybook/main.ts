import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';

const config: StorybookConfig = {
  framework: { name: '@storybook/react-vite', options: { strictMode: true } },
  stories: ['./**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // Unlike the default, this follows `extends`, which is how components get the engine's options.
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['components/*.tsx', 'storybook/**/*.tsx'],
      tsconfigPath: 'storybook/tsconfig.json',
      shouldRemoveUndefinedFromOptional: true,
      shouldExtractLiteralValuesFromEnum: true,
      propFilter: (prop) => !prop.parent?.fileName.includes('node_modules'),
    },
  },
  viteFinal: (vite) => ({
    ...vite,
    resolve: {
      ...vite.resolve,
      alias: {
        'react-scroll-kit/lazy': fileURLToPath(
          new URL('../components/lazy/index.ts', import.meta.url),
        ),
        'react-scroll-kit': fileURLToPath(new URL('../components/index.ts', import.meta.url)),
      },
    },
  }),
};

export default config;
