import { useContext } from 'react';
import { RegistryContext, type Registry } from './registry.js';

export const useRegistry = (): Registry => useContext(RegistryContext);
