import type { ReactNode } from 'react';
import { createBrowserRouter, Navigate, RouterProvider } from 'react-router';
import { Assistant } from './assistant/Assistant.tsx';
import { Docs } from './pages/Docs.tsx';
import { Order, Orders } from './pages/Orders.tsx';
import { Settings } from './pages/Settings.tsx';
import { Wizard } from './pages/Wizard.tsx';
import { Shell } from './Shell.tsx';

const router = createBrowserRouter([
  {
    Component: Shell,
    children: [
      { path: 'orders', Component: Orders },
      { path: 'orders/:number', Component: Order },
      { path: 'settings', Component: Settings },
      { path: 'wizard', Component: Wizard },
      { path: 'docs', Component: Docs },
      { path: 'assistant/:thread', Component: Assistant },
      { path: '*', element: <Navigate to="/orders" replace /> },
      { index: true, element: <Navigate to="/orders" replace /> },
    ],
  },
]);

export const App = (): ReactNode => <RouterProvider router={router} />;
