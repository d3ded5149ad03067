// `url-state`: a chart's part of the address, as in `#intro&votes.view=2&votes.zoom=10..40&votes.hide=A;B`.

export const FRAGMENT_KEYS = ['items', 'view', 'zoom', 'hide'] as const;

export type FragmentState = Partial<Record<(typeof FRAGMENT_KEYS)[number], string>>;

function prefixOf(id: string, key: string): string {
  return `${encodeURIComponent(id)}.${key}=`;
}

export function readFragment(fragment: string, id: string): FragmentState {
  const found = new URLSearchParams(fragment);
  return Object.fromEntries(FRAGMENT_KEYS.map((key) => [key, found.get(`${id}.${key}`) ?? undefined]));
}

/** The fragment, without its `#`, with a chart's part replaced. The rest stays as it is, to the letter. */
export function writeFragment(fragment: string, id: string, state: FragmentState): string {
  const isOurs = (part: string): boolean => FRAGMENT_KEYS.some((key) => part.startsWith(prefixOf(id, key)));
  const others = fragment ? fragment.split('&').filter((part) => !isOurs(part)) : [];
  const ours = FRAGMENT_KEYS.flatMap((key) => {
    const value = state[key];
    return value === undefined ? [] : prefixOf(id, key) + encodeURIComponent(value).replaceAll('%3B', ';');
  });
  return [...others, ...ours].join('&');
}
