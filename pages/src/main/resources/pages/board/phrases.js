// Sentences as flat lists of parts, so that they can be tested with no page, and users' names are never markup.
// A part is text, `{ strong }`, `{ scenario }`, or `{ rule, named }`.
import { convert, decimals, format, unitName } from "units";

export const say = (texts, ...parts) =>
  texts
    .flatMap((text, i) => [text, parts[i]])
    .flat(Infinity)
    .filter((part) => part != null && part !== false && part !== "");

export const strong = (text) => ({ strong: text });

export const named = (rule) => ({ rule, named: true });

export const numbered = (rule) => ({ rule, named: false });

export const joined = (items, between = ", ", last = " and ") =>
  items.map((item, i) => [i === 0 ? "" : i === items.length - 1 ? last : between, item]);

/** The sentences that apply. */
export const those = (...sentences) => sentences.filter(Boolean).map((each) => say`${each}`);

/** The size of a difference, as a share of the second value; nothing if that is 0. */
export function gap(value, from) {
  const share = Math.abs(value / from - 1);
  if (!Number.isFinite(share)) return null;
  return share < 0.005 ? "<1%" : `${Math.round(100 * share).toLocaleString("en-US")}%`;
}

/** In the reader's unit, with the decimals that suit it among `others`, and no run of digits that mean nothing. */
export function weightAlone(kt, others = [kt]) {
  const value = convert(kt, "kt");
  const places = decimals(
    others.map((each) => convert(each, "kt")),
    "kt",
  );
  return format(value >= 1000 ? Number(value.toPrecision(3)) : value, "kt", places);
}

export const weight = (kt) => `${weightAlone(kt)} ${unitName("kt")}`;

export const season = (year) => `${year}/${String(year + 1).slice(-2)}`;
