// Which scenario and rules the whole report shows, and what its sections share.
import { keep, remember } from "address";
import { button, checkbox, choice, data, h, note } from "dom";
import { describeDownloads } from "figure";
import { boardOrder, ranks } from "metric-table";
import { briefly, hiddenRules, readWithCare } from "report/claims";
import { panel, redraw, section } from "section";
import { convert, keptWeights } from "units";
import { count } from "words";

const { settings } = data;

export const ruleNames = settings.rules.map((rule) => rule.name);
export const scenarioNames = settings.scenarios.map((each) => each.name);
export const scenario = keep(choice("scenario", "Scenario", scenarioNames));
export const scenarioNumber = () => scenarioNames.indexOf(scenario.chosen);

const ticks = ruleNames.map((name) => checkbox("rule", name, true));
const hidden = () => ruleNames.filter((_, i) => !ticks[i].chosen);
keep({
  name: "hide",
  get saved() {
    return hidden();
  },
  set saved(names) {
    for (const [i, tick] of ticks.entries()) tick.chosen = !names.includes(ruleNames[i]);
  },
});

const weights = keptWeights(d3.max(data.cells, (cell) => cell.values.mean_catch_kt.value));

export const metrics = boardOrder(data.metrics.filter((each) => each.name in data.cells[0].values));
export const metric = (name) => metrics.find((each) => each.name === name);
/** Those with a score for each future, and a better side. */
export const charted = metrics.filter((each) => data.charted.includes(each.name));
export const metricChoice = (name, label, first, among = charted) =>
  choice(name, label, among, (each) => each.title, metric(first));
/** For a section that names the best rules. */
export const rankingChoice = (name, label, first) => metricChoice(name, label, first, charted.filter(ranks));

/** Repeats of a metric at mating, in a study that scores another date. */
export const isRepeat = ({ name }) => name.includes("_mating");
const SECONDARY = /^(p_tac_above_(5|10|20)mlb|p_mmb_below_average|p_catch_above_abc|mmb_over_bmsy)$/;
/** Those that a table starts with: the study's own choice, or else the main ones that say different things. */
export const isLeading = ({ name, shown }) => shown && (settings.metrics.shown != null || !SECONDARY.test(name));

export const shownRules = () => ruleNames.filter((_, i) => ticks[i].chosen);
export const shownCells = () =>
  data.cells.filter((cell) => cell.scenario === scenario.chosen).filter((_, i) => ticks[i].chosen);
/** The rule in force, or else the first. */
export const baseOf = (cells) => cells.find((cell) => cell.rule === settings.rule_in_force) ?? cells[0];
export const hiddenNotice = () => hiddenRules(hidden(), ruleNames.length);

export const estimate = (cell, { name, unit }) => convert(cell.values[name].value, unit);
export const errorOf = (cell, { name, unit }) => convert(cell.values[name].mc_se, unit);
export const withValues = (cells, ...some) =>
  cells.filter((cell) => some.every(({ name }) => cell.values[name].value != null));

/** By replicate; null where it failed or has no score. */
export const scores = (cell, { name, unit }) => cell.scores[name].map((score) => convert(score, unit));

/** What a section covers, which paper needs on every page. */
export const scope = (scenarios = scenarioNames.length > 1 && `Scenario: ${scenario.chosen}.`) =>
  [scenarios, hidden().length > 0 && `${count(hidden().length, "rule")} of ${ruleNames.length} hidden.`]
    .filter(Boolean)
    .join(" ");

/**
 * A section whose `render` takes the chosen rules that have results, and the width. Unless it `qualifies` its own claims,
 * it starts with the rules whose results are not their own alone.
 */
export const ruleSection = ({ qualifies = false, render, ...options }) =>
  section({
    scope,
    ...options,
    render: (width) => {
      const cells = withValues(shownCells(), metric("mean_catch_kt"));
      if (cells.length === 0) return note(shownCells().length > 0 ? "Every future failed." : "No rule is chosen.");
      const care = !qualifies && readWithCare(shownCells(), settings);
      return [care && h("p", { class: "note caveat" }, care), render(cells, width)];
    },
  });

describeDownloads(() => ({
  about: { study: settings.name, scenario: scenario.chosen },
  notes: [hiddenNotice(), readWithCare(shownCells(), settings)],
  caveat: (rule) =>
    briefly(
      shownCells().filter((cell) => cell.rule === rule),
      settings,
    ),
}));

export function filters() {
  const setAll = (chosen) => () => {
    for (const tick of ticks) tick.chosen = chosen;
    redraw();
    remember();
  };
  const several = ticks.length > 1;
  return panel(
    [
      scenarioNames.length > 1 && scenario,
      weights,
      several && [button("All rules", setAll(true)), button("No rules", setAll(false))],
    ],
    several && h("fieldset", {}, h("legend", {}, "Rules shown"), ticks),
  );
}
