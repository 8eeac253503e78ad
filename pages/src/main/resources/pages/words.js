// The joints of English sentences.

export const sentence = (text) => text[0].toUpperCase() + text.slice(1);

export const count = (number, noun, plural = `${noun}s`) =>
  `${number.toLocaleString("en-US")} ${number === 1 ? noun : plural}`;

/** Rules' names may hold commas, so then semicolons part them. Those after the first `most` are only counted. */
export function list(items, most = Number.POSITIVE_INFINITY) {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  if (shown.length < 2) return shown.join("");
  const [between, last] = shown.some((item) => /,| and /.test(item)) ? ["; ", "; and "] : [", ", " and "];
  return shown.slice(0, -1).join(between) + last + shown.at(-1);
}
