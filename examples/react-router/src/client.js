import { hydrateRoot } from 'react-dom/client';
import { clientApp } from '#setup';

hydrateRoot(document.getElementById('root'), clientApp());
