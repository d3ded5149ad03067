import type { Core } from './core.js';

const members = new Set<Core>();

/** Shares the zoom and the picked item among the charts on the page that have the same `group`. */
export function joinGroups(core: Core): void {
  const { host, attention, views } = core;
  const others = (): Core[] =>
    [...members].filter((other) => other !== core && host.group && other.host.group === host.group);
  let group: string | undefined;
  attention.onPick = (item, source) => others().forEach((other) => other.attention.follow(item, source));
  core.onZoom = (zoom, source, tracking) => {
    for (const other of others()) {
      const fits = !zoom || zoom[0] > 0 || other.views.layout?.axis.scale !== 'log';
      if (fits && `${other.host.zoom}` !== `${zoom}`) other.zoom(zoom && [...zoom], source, tracking);
    }
  };
  host.addController({
    hostConnected: () => members.add(core),
    hostDisconnected: () => members.delete(core),
    hostUpdated() {
      if (group === host.group) return;
      group = host.group;
      const leader = others().find((other) => other.views.zoom);
      if (!views.zoom && !host.zoom) leader?.onZoom?.(leader.views.zoom, 'api', false);
    },
  });
}
