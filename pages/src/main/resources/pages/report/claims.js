// Every sentence that the report makes of the results. Each function reads only its arguments, and returns nothing where
// its sentence would not be true. A sentence that names rules in bold is a list of texts and of { rule }.
import { caveats, neverOpens } from "caveats";
import { beats, standing } from "comparison";
import { amount, percent } from "units";
import { count, list, sentence } from "words";

const MOST_NAMED = 4;
const FEW_FUTURES = 20;
const FALLEN = 0.75;

const names = (cells) =>
  list(
    cells.map((cell) => cell.rule),
    MOST_NAMED,
  );
const figure = (cell, metric) => cell.values[metric.name].value;
const written = (cell, metric) => amount(figure(cell, metric), metric.unit);
const named = ({ rule }) => ({ rule });

export const briefly = (cells, settings) =>
  caveats(cells, settings)
    .map((each) => each.brief)
    .join(", ");

/** What follows any claim about a rule whose results are not its own alone. */
function but(cell, settings) {
  const all = caveats(cell, settings);
  return all.length > 0 ? [{ caveat: ` But ${all.map((each) => each.text).join("; and ")}.` }] : [];
}

/** What to know before reading any figure. */
export function studyWarnings({ settings: { replicates }, cells, real_history }) {
  const failed = d3.sum(cells, (cell) => cell.incidents.failed_trajectory);
  const draws = d3.min(cells, (cell) => cell.independent);
  return [
    !real_history && "This stock’s history is simulated, not observed. Do not manage a real fishery by these results.",
    replicates < FEW_FUTURES && `With only ${count(replicates, "future")}, chance weighs heavily on every figure here.`,
    draws < replicates &&
      `The ${replicates} futures share ${count(draws, "draw")} of the assessment’s parameters, and the errors allow for that. More draws would narrow them more than more futures.`,
    failed > 0 &&
      `${count(failed, "simulation")} failed, and the figures leave ${failed === 1 ? "it" : "them"} out. incidents.csv gives the reasons.`,
  ].filter(Boolean);
}

export const hiddenRules = (hidden, total) =>
  hidden.length > 0 &&
  `${hidden.length} of the ${total} rules ${hidden.length === 1 ? "is" : "are"} hidden: ${list(hidden, 2 * MOST_NAMED)}. What is said here holds only among the rules shown.`;

/** The rule that the others are set against. `main` has the metrics `taken`, `mmb` and `risk`. */
export function baseline(cell, { taken, mmb, risk }, settings) {
  const role = cell.rule === settings.rule_in_force ? ", the rule in force," : "";
  return [
    named(cell),
    `${role} gives a mean catch of ${written(cell, taken)} a year, a median mature male biomass (MMB) of ${written(cell, mmb)}, and overfishing in ${written(cell, risk)}.`,
    ...but(cell, settings),
  ];
}

export function against(cell, base, { taken, mmb, risk }, settings) {
  const change = (metric, noun) => {
    const [own, theirs] = [figure(cell, metric), figure(base, metric)];
    const found = standing(cell, base, metric);
    if (own === 0 && theirs === 0) return `no ${noun} either`;
    if (found === "same" || (found === "unknown" && own === theirs)) return `the same ${noun}`;
    if (found === "tie") return `a tie on ${noun}`;
    if (own === 0) return `no ${noun}`;
    const direction = own > theirs ? "more" : "less";
    if (metric === risk) return `${direction} ${noun} (${written(cell, metric)})`;
    return `${theirs > 0 ? percent(Math.abs(own / theirs - 1)) : written(cell, metric)} ${direction} ${noun}`;
  };
  const changes = [change(taken, "catch"), change(mmb, "MMB"), change(risk, "overfishing")];
  const untested = [taken, mmb, risk].some((metric) => standing(cell, base, metric) === "unknown");
  return [
    named(cell),
    ` gives ${list(changes)}${untested ? ", though chance has not been ruled out" : ""}.`,
    ...but(cell, settings),
  ];
}

/** Who has the most of a metric. Rules that the leader does not clearly beat share the claim. */
export function leader(cells, metric, { one, several }, settings) {
  const best = d3.greatest(cells, (cell) => figure(cell, metric));
  if (cells.length < 2 || !(figure(best, metric) > 0)) return null;
  const rivals = d3.group(
    cells.filter((cell) => cell !== best),
    (cell) => (["tie", "same"].includes(standing(best, cell, metric)) ? "tied" : standing(best, cell, metric)),
  );
  const tied = [best, ...(rivals.get("tied") ?? [])];
  const opening = cells.length < settings.rules.length ? "Of the rules shown, " : "";
  if (tied.length === 1)
    return [
      opening,
      named(best),
      ` ${one}: ${written(best, metric)}${rivals.has("unknown") ? ", though chance has not been ruled out" : ""}.`,
      ...but(best, settings),
    ];
  const qualified = readWithCare(tied, settings);
  const [least, most] = [d3.least(tied, (cell) => figure(cell, metric)), best].map((cell) => written(cell, metric));
  const range = least === most ? most : `chance could explain the gap between ${least} and ${most}`;
  return [`${opening}${names(tied)} ${several}: ${range}.`, ...(qualified ? [{ caveat: ` ${qualified}` }] : [])];
}

export function closures(cells) {
  const closed = cells.filter(neverOpens);
  if (closed.length === 0) return null;
  return `The fishery never opened under ${closed.length > 1 && closed.length === cells.length ? "any rule shown" : names(closed)}.`;
}

export function withoutResults(cells, metric) {
  const lost = cells.filter((cell) => figure(cell, metric) == null);
  return lost.length > 0 && `There are no results for ${names(lost)}: every future failed.`;
}

/** The line under a chart or table that compares rules. */
export function readWithCare(cells, settings) {
  const gravest = (cell) => d3.max(caveats(cell, settings), ({ kind, share }) => share + (kind === "cut" ? 0 : 1));
  const qualified = d3.sort(cells.filter(gravest), (cell) => -gravest(cell));
  const each = qualified.map((cell) => `${cell.rule} (${briefly(cell, settings)})`);
  return each.length > 0 && `Not the rule’s doing alone: ${list(each, MOST_NAMED)}.`;
}

/** Why some rules are missing from a chart of this metric. */
export function missing(cells, metric) {
  const blank = cells.filter((cell) => figure(cell, metric) == null);
  return (
    blank.length > 0 &&
    `“${metric.title}” has no value under ${names(blank)}${blank.every(neverOpens) ? ", where the fishery never opened" : ""}.`
  );
}

/** `ranked` is false for a metric of which more is no gain in itself. */
export function verdict(a, b, metric, ranked) {
  if (figure(a, metric) == null || figure(b, metric) == null) return "No value";
  const found = standing(a, b, metric);
  if (found === "same") return "The same in every future";
  if (found === "tie") return "A tie";
  if (found === "unknown") return "Cannot be tested";
  if (!ranked) return `Higher under ${(found === "higher" ? a : b).rule}; see the catch`;
  return `${(found === metric.better ? a : b).rule} is better`;
}

/** No other rule is as good by both figures, and better by more than chance on one. */
export function unbeaten(cell, cells, pair) {
  const lead = (other, metric) =>
    (metric.better === "higher" ? 1 : -1) * (figure(other, metric) - figure(cell, metric));
  const clearly = (other, metric) =>
    standing(other, cell, metric) === "unknown" ? lead(other, metric) > 0 : beats(other, cell, metric);
  return !cells.some(
    (other) => pair.every((metric) => lead(other, metric) >= 0) && pair.some((metric) => clearly(other, metric)),
  );
}

/** Whether more futures could change the order of these rules, which all have a value. */
export function settled(cells, metric, { replicates, rules }) {
  if (cells.length < 2) return [];
  const ranked = d3.sort(cells, (cell) => (metric.better === "higher" ? -1 : 1) * figure(cell, metric));
  const pairs = d3.group(d3.pairs(ranked), ([a, b]) => standing(a, b, metric));
  const both = (kind) =>
    list(
      pairs.get(kind).map(([a, b]) => `${a.rule} and ${b.rule}`),
      2 * MOST_NAMED,
    );
  const clear = [...pairs.keys()].every((kind) => kind === metric.better);
  return [
    clear &&
      `The order by this metric has settled: each rule clearly beats the next, and ${ranked[0].rule} is the best${cells.length < rules.length ? " of those drawn" : ""}.`,
    pairs.has("same") &&
      `These score the same in every future, so more futures are unlikely to part them: ${both("same")}.`,
    pairs.has("tie") &&
      `These neighbours in the order are tied: ${both("tie")}. More ${cells[0].independent < replicates ? "posterior draws" : "futures"} might change their order.`,
    pairs.has("unknown") && `Too few futures have a score to test the order of ${both("unknown")}.`,
  ].filter(Boolean);
}

export function noIncidents(cells, { estimator }) {
  if (cells.some((cell) => Object.keys(cell.incidents).length > 0)) return null;
  return estimator.includes("assessment")
    ? "Under these rules, no assessment failed or had to be restarted."
    : "No assessment was fitted, and under these rules nothing failed.";
}

/** `path` is the true BMSY, as [year, kt]. A target that sinks with the stock hides the stock's fall from the status. */
export function fallenTarget(path) {
  const lowest = d3.least(path, ([, kt]) => kt);
  return (
    lowest?.[1] < FALLEN * path[0][1] &&
    `In this scenario the true BMSY falls to ${amount(lowest[1], "kt")} in ${lowest[0]}, from ${amount(path[0][1], "kt")}. The overfished line falls with it, so a small stock may not count as overfished.`
  );
}

/** What the lines of a chart over the years leave out or could be mistaken for. */
export function aboutTheYears({ detail: { year_step, replicates }, settings }, { history, start }) {
  return [
    history && "Black is the history, as the stock model has it.",
    history &&
      start?.status != null &&
      `This scenario rescales the stock to start at ${percent(start.status)} of BMSY, so the step from the history is an assumption, and did not happen.`,
    year_step > 1 && `To keep the page small, only one year in ${year_step} is drawn; trajectories.csv has every year.`,
    usingFirst(replicates, settings),
  ].filter(Boolean);
}

export const usingFirst = (used, { replicates }) =>
  used < replicates &&
  sentence(`it uses ${used === 1 ? "only the first" : `the first ${used}`} of the ${count(replicates, "future")}.`);
