import { type Labels, renameLabels } from './packed/labels.js';

/**
 * "Café" with a composed é, as Windows writes it, and with a combining accent, as macOS does, is one name.
 * A name that the column has in one form only keeps it.
 */
export function withOneUnicodeForm(labels: Labels): Labels {
  const forms = new Map<string, number>();
  for (const text of labels.texts) forms.set(text.normalize(), (forms.get(text.normalize()) ?? 0) + 1);
  return renameLabels(labels, (text) => (forms.get(text.normalize()) === 1 ? text : text.normalize()));
}
