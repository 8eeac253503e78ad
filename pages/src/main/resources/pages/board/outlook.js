// A run as the summary reads it: each rule's figures over all scenarios, and the rule that the others are compared with.
import { caveats, neverOpens } from "caveats";
import { standing } from "comparison";

export const CATCH = "mean_catch_kt";
// Not the mean of the stock over BMSY, which soars in a year when a die-off has all but erased BMSY.
export const STOCK = "median_mmb_kt";
export const BELOW_TARGET = "p_mmb_below_bmsy";
export const CLOSED = "p_closure";
export const OVERFISHED = "p_overfished";
export const OVERFISHING = "p_catch_above_ofl";
export const REBUILT = "p_rebuilt_by_target";

export const figure = (cell, name) => cell.values[name]?.value ?? Number.NaN;

export const hasResults = (cell) => Number.isFinite(figure(cell, CATCH));

/** The year at a place in a cell's series. */
export const yearAt = (data, place) => data.first_year + place * data.detail.year_step;

const verdicts = new Map();

/** Remembered, since fitting the page asks for each many times. */
export function verdict(cell, other, name) {
  let known = verdicts;
  for (const key of [cell, other]) known = known.get(key) ?? known.set(key, new Map()).get(key);
  return known.get(name) ?? known.set(name, standing(cell, other, { name })).get(name);
}

export const isTie = (found) => found === "tie" || found === "same";

/** One rule's cells as one: the values of across-scenarios.csv, and each future's scores by the same weights. */
function pooled(cells, weights, lines) {
  const counted = d3.range(cells.length).filter((i) => weights[i] > 0);
  const mean = (value) => {
    const values = counted.map((i) => value(cells[i]));
    return values.includes(null) ? null : d3.sum(counted, (i, at) => weights[i] * values[at]);
  };
  const each = (entries, make) => Object.fromEntries(Object.keys(entries).map((name) => [name, make(name)]));
  return {
    independent: d3.min(counted, (i) => cells[i].independent),
    scores: each(cells[0].scores, (name) => cells[0].scores[name].map((_, i) => mean((cell) => cell.scores[name][i]))),
    values: each(cells[0].values, (name) => {
      // A run of results format 1 has no such file.
      const line = lines.find((one) => one.metric === name) ?? { mean: mean((cell) => cell.values[name].value) };
      return { value: line.mean, mc_se: line.mc_se, replicates: d3.max(cells, (cell) => cell.values[name].replicates) };
    }),
  };
}

/** Rule 1 is the one in force, or else the study's first. The rest follow in the study's order. */
export function outlook(data) {
  const { settings } = data;
  const total = d3.sum(settings.scenarios, (scenario) => scenario.weight ?? 1);
  const weights = settings.scenarios.map((scenario) => (scenario.weight ?? 1) / total);
  const [cellsOf, linesOf] = [data.cells, data.across].map((all) => d3.group(all, (each) => each.rule));
  const rules = d3
    .sort(settings.rules, ({ name }) => name !== settings.rule_in_force)
    .map(({ name }, i) => {
      const cells = cellsOf.get(name);
      return {
        name,
        number: i + 1,
        cells,
        overall: cells.length > 1 ? pooled(cells, weights, linesOf.get(name) ?? []) : cells[0],
        caveats: caveats(cells, settings),
        neverOpens: cells.every(neverOpens),
      };
    });
  return {
    data,
    settings,
    scenarios: settings.scenarios.map(({ name }, index) => ({ name, index, weight: weights[index] })),
    weighted: new Set(weights).size > 1,
    all: rules,
    rules,
    base: rules[0],
    others: rules.slice(1),
    inForce: rules[0].name === settings.rule_in_force,
    swing: "catch_aar" in data.cells[0].values ? "catch_aar" : "tac_aav",
  };
}

/** Rule 1, and so many in all, spread evenly from the least catch to the most. */
export function spread(rules, most) {
  if (rules.length <= most) return rules;
  const ranked = d3.sort(rules.slice(1), (rule) => figure(rule.overall, CATCH) || 0);
  const picked = d3.range(most - 1).map((i) => ranked[Math.round((i * (ranked.length - 1)) / (most - 2))]);
  return rules.filter((rule, i) => i === 0 || picked.includes(rule));
}

/** The outlook with no more rules than fit. `all` keeps the rest. */
export function limited(view, most) {
  const rules = spread(view.all, most);
  return { ...view, rules, others: rules.slice(1) };
}
