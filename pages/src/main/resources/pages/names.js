// Short forms of long names, which keep what tells each from the others.

/** A number is a word of its own, since a family’s names run it into the key, as in rate0.15. */
const WORDS = /\d+(?:\.\d+)?%?|[^\s\d,;:=()[\]{}-]+/gu;

const length = (text) => [...text].length;

export const clip = (text, letters) =>
  length(text) > letters
    ? `${[...text]
        .slice(0, Math.max(1, letters - 1))
        .join("")
        .trimEnd()}…`
    : text;

/** The name with only the words at these places, and an ellipsis for each gap. */
function keeping(name, words, places) {
  const pieces = words.map((word, i) => {
    if (!places.has(i)) return i === 0 || places.has(i - 1) ? "…" : "";
    const from = i === 0 ? 0 : places.has(i - 1) ? words[i - 1].index + words[i - 1][0].length : word.index;
    return name.slice(from, i === words.length - 1 ? name.length : word.index + word[0].length);
  });
  return pieces.join("");
}

/** Keeps each word at which the name parts from a rival; then, while they fit, the first word and the neighbours of those. */
function telling(name, rivals, letters) {
  const words = [...name.matchAll(WORDS)];
  const partings = rivals.map((rival) => {
    const theirs = rival.match(WORDS) ?? [];
    const at = words.findIndex((word, i) => word[0] !== theirs[i]);
    return at < 0 ? words.length - 1 : at;
  });
  const places = new Set(partings);
  const fits = () => length(keeping(name, words, places)) <= letters;
  if (rivals.length === 0 || !fits()) return null;
  const tryTo = (place) => {
    if (place < 0 || places.has(place)) return true;
    places.add(place);
    return fits() || !places.delete(place);
  };
  for (const place of [0, ...partings.map((each) => each - 1)]) tryTo(place);
  for (const place of words.keys()) if (!tryTo(place)) break;
  return keeping(name, words, places);
}

/** The same series, with a number after each label that has come before. */
export const toldApart = (series) =>
  series.map((each, i) => {
    const earlier = series.slice(0, i).filter(({ label }) => label === each.label).length;
    return earlier > 0 ? { ...each, label: `${each.label} (${earlier + 1})` } : each;
  });

/** The sentence that spells out short forms, given as [name, form]. */
export const inFull = (shortened) =>
  shortened.length > 0 &&
  `In full: ${shortened.map(([name, form]) => (form.match(/^\d+\. /)?.[0] ?? "") + name).join("; ")}.`;

/** A map from each name to a form of at most so many letters that no other has. The last resort is its number in the list. */
export function shortNames(given, letters) {
  const names = [...new Set(given)];
  const forms = names.map((name) => {
    const plain = clip(name, letters);
    const others = names.filter((other) => other !== name);
    if (plain === name || !others.some((other) => other.startsWith(plain.slice(0, -1)))) return plain;
    const family = others.filter((other) => other.match(WORDS)?.[0] === name.match(WORDS)?.[0]);
    return telling(name, others, letters) ?? telling(name, family, letters);
  });
  const unique = forms.every((form, i) => form != null && forms.indexOf(form) === i);
  return new Map(names.map((name, i) => [name, unique ? forms[i] : clip(`${i + 1}. ${name}`, Math.max(5, letters))]));
}
