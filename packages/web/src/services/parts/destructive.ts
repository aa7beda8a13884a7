import type { Component } from 'solid-js';
import { toastError } from '../../ui/feedback/toast.tsx';
import { confirm, type Question } from '../../ui/overlays/confirm.tsx';
import type { MenuItem } from '../../ui/overlays/Menu.tsx';

/** A menu item that asks before it acts. */
export function destructive(icon: Component, question: Question, act: () => Promise<unknown>): MenuItem {
  return {
    label: question.action,
    icon,
    danger: true,
    async onSelect() {
      if (await confirm({ ...question, danger: true })) await act().catch(toastError);
    },
  };
}
