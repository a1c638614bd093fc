import { createBrowserRouter, Navigate, RouterProvider } from 'react-router';
import { Assistant } from './assistant/Assistant.jsx';
import { Docs } from './pages/Docs.jsx';
import { Order, Orders } from './pages/Orders.jsx';
import { Settings } from './pages/Settings.jsx';
import { Wizard } from './pages/Wizard.jsx';
import { Shell } from './Shell.jsx';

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

export const App = () => <RouterProvider router={router} />;
