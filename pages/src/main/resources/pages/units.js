// Units and the writing of numbers. Results hold weights in kt and chances as shares; pages show the reader's unit, and percentages.
import { keep } from "address";
import { choice } from "dom";

const KG_PER_POUND = 0.45359237;
const WEIGHTS = [
  { name: "tonnes", perKt: 1000 },
  { name: "thousand tonnes", perKt: 1 },
  { name: "pounds", perKt: 1e6 / KG_PER_POUND },
  { name: "million pounds", perKt: 1 / KG_PER_POUND },
];
const NAMES = { probability: "% of years", share: "% of futures", millions: "million crab" };
const MOST_DECIMALS = 8;
const NOISE = 1e-12;

export const weights = choice("weights", "Weights in", WEIGHTS, (unit) => unit.name, WEIGHTS[1]);

/** Starts in tonnes if the page's catches are under a thousand of them, and keeps the reader's choice in the address. */
export function keptWeights(largestCatchKt) {
  weights.chosen = WEIGHTS[largestCatchKt > 0 && largestCatchKt < 1 ? 0 : 1];
  return keep(weights);
}

export const isPercentage = (unit) => unit === "probability" || unit === "share";

export const unitName = (unit) => (unit === "kt" ? weights.chosen.name : (NAMES[unit] ?? unit));

export const axisTitle = ({ title, unit }) => `${title} (${unitName(unit)})`;

/** From a result's unit to the one that `unitName` names. */
export const convert = (value, unit) =>
  value == null ? null : value * (unit === "kt" ? weights.chosen.perKt : isPercentage(unit) ? 100 : 1);

const magnitude = (value) => Math.floor(Math.log10(Math.abs(value)) + 1e-9);

/**
 * The decimals for converted values that stand together: three digits of the largest (two of a percentage), and up to two
 * more to show the smallest error. Whole digits far inside the errors are rounded away, by decimals below zero.
 */
export function decimals(values, unit, errors = []) {
  const sizes = (all) => all.filter((each) => Number.isFinite(each) && Math.abs(each) > NOISE).map(magnitude);
  if (sizes(values).length === 0) return 0;
  const plain = (isPercentage(unit) ? 1 : 2) - Math.max(...sizes(values));
  const needed = sizes(errors).length > 0 ? Math.min(plain + 2, Math.max(plain, -Math.min(...sizes(errors)))) : null;
  if (isPercentage(unit)) return Math.max(0, Math.min(1, needed ?? plain));
  return Math.min(MOST_DECIMALS, needed ?? Math.max(0, plain));
}

const written = (value, places) =>
  (places < 0 ? Math.round(value * 10 ** places) / 10 ** places : value)
    .toLocaleString("en-US", { minimumFractionDigits: Math.max(0, places), maximumFractionDigits: Math.max(0, places) })
    .replace(/^-(?=[0.]+$)/, "");

/** Takes a value that has been converted. What is above zero never reads as zero, nor what is under 100% as 100. */
export function format(value, unit, places = decimals([value], unit)) {
  if (!Number.isFinite(value)) return "–";
  const step = 10 ** -places;
  if (value > NOISE && value < step / 2) return `<${written(step, places)}`;
  if (isPercentage(unit) && value < 100 - 1e-9 && value >= 100 - step / 2) return `>${written(100 - step, places)}`;
  return written(value, places);
}

/** A converted difference, with its sign. */
export function signed(value, places) {
  if (!Number.isFinite(value)) return "–";
  const text = written(value, places);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

export function percent(share) {
  if (!Number.isFinite(share)) return "–";
  if (share > 0 && share < 0.005) return "under 1%";
  return share >= 0.995 && share < 1 - 1e-9 ? "over 99%" : `${(100 * share).toFixed(0)}%`;
}

/** A result alone, in the reader's unit, to three digits or more. */
export function figureOf(value, unit, moreDigits = 0) {
  const shown = convert(value, unit);
  return format(shown, unit, decimals([shown / 10 ** moreDigits], unit));
}

/** A result as a sentence has it, in the reader's unit: "69.0 tonnes", "30% of years". Takes the result's own value. */
export function amount(value, unit, moreDigits = 0) {
  if (isPercentage(unit)) return percent(value) + unitName(unit).slice(1);
  return figureOf(value, unit, moreDigits) + (unit === "ratio" ? "" : ` ${unitName(unit)}`);
}

/** Whole percentages that add up as the shares do, by the largest remainders. */
export function wholePercentages(shares) {
  const whole = shares.map((share) => Math.floor(100 * share));
  const left = Math.round(100 * d3.sum(shares)) - d3.sum(whole);
  for (const i of d3.sort(shares.keys(), (each) => whole[each] - 100 * shares[each]).slice(0, left)) whole[i]++;
  return whole;
}
