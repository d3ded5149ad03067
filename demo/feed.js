// Stands in for a status server. An ongoing incident runs to now, so in a file that never changes it would
// grow by a day each day.

/** The moment that a table of incidents describes, from the "as of" in its first line. */
export function snapshotTime(table) {
  return Date.parse(/as of (\S+)/.exec(table)[1]);
}

/** The address of a copy of the table whose times are moved, so that it describes the present. */
export async function feedOf(address) {
  const table = await (await fetch(address)).text();
  const shift = Date.now() - snapshotTime(table);
  const moved = table.replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g, (time) =>
    new Date(Date.parse(time) + shift).toISOString(),
  );
  return URL.createObjectURL(new Blob([moved], { type: 'text/csv' }));
}
