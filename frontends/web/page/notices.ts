// The messages above the panes. Each subject has at most one, which stays until it is withdrawn or closed.

import { button, element, html } from './dom';

const shown = new Map<string, HTMLElement>();

export function withdraw(subject: string): void {
  shown.get(subject)?.remove();
  shown.delete(subject);
}

export function notify(
  subject: string,
  tone: 'news' | 'trouble',
  text: string,
  actions: Record<string, () => void> = {},
): void {
  withdraw(subject);
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  if (buttons.length === 0) buttons.push(button('Close', () => withdraw(subject)));
  const role = tone === 'trouble' ? 'alert' : 'status';
  const notice = html('div', { class: `notice ${tone}`, role }, html('p', {}, text), ...buttons);
  shown.set(subject, notice);
  element('notices').append(notice);
}
