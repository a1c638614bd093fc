// The browser tests' page, with the real libraries on `window` too.
import '../browser/harness/fixture.tsx';
import * as Headless from '@headlessui/react';
import {
  Checkbox as MantineCheckbox,
  Drawer as MantineDrawer,
  MantineProvider,
  Menu as MantineMenu,
  PasswordInput,
  Select as MantineSelect,
} from '@mantine/core';
import mantineCss from '@mantine/core/styles.css';
import { Button, Collapse, Drawer, Menu, MenuItem, TextField } from '@mui/material';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import { useFormik } from 'formik';
import Lenis from 'lenis';
import { AnimatePresence, motion } from 'motion/react';
import {
  Accordion,
  Checkbox,
  Dialog,
  DropdownMenu,
  Popover,
  RadioGroup,
  ScrollArea,
  Select,
  Tabs,
} from 'radix-ui';
import Markdown from 'react-markdown';
import remarkGfm from 'remark-gfm';
import * as original from 'react-scroll';
import { Virtuoso, VirtuosoGrid } from 'react-virtuoso';
import * as dropIn from '../../components/react-scroll/index.ts';

Object.assign(window, {
  Headless,
  Mantine: {
    Checkbox: MantineCheckbox,
    Drawer: MantineDrawer,
    Menu: MantineMenu,
    PasswordInput,
    Select: MantineSelect,
    Provider: MantineProvider,
    css: mantineCss,
  },
  Mui: { Button, Collapse, Drawer, Menu, MenuItem, TextField },
  Radix: {
    Accordion,
    Checkbox,
    Dialog,
    DropdownMenu,
    Popover,
    RadioGroup,
    ScrollArea,
    Select,
    Tabs,
  },
  AnimatePresence,
  motion,
  Lenis,
  Markdown,
  remarkGfm,
  Virtuoso,
  VirtuosoGrid,
  useVirtualizer,
  useWindowVirtualizer,
  useFormik,
  useTanStackForm,
  reactScroll: { original, dropIn },
  /** From 30 to 120 px, and the same on every run. */
  heightOf: (row) => 30 + ((Math.abs(row) * 37) % 91),
});
