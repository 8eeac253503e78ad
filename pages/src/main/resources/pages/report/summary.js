// What was compared, and what came of it, in plain words.
import { count, data, h, note, sentence, warning } from "dom";
import {
  against,
  baseline,
  closures,
  fallenTarget,
  leader,
  readWithCare,
  studyWarnings,
  withoutResults,
} from "report/claims";
import { yearOf } from "report/fans";
import { baseOf, hiddenNotice, metric, ruleSection, scenarioNames, scenarioNumber, shownCells } from "report/filters";

/** With more rules than this, the scorecard reads better than a list. */
const MOST_LISTED = 8;

const { settings } = data;

export function opening() {
  const { rules, replicates, stock, scenarios } = settings;
  return [
    h(
      "p",
      { class: "lead" },
      `This study ${rules.length > 1 ? "compares" : "tests"} ${count(rules.length, "harvest rule")} for the crab stock “${stock}”`,
      scenarios.length > 1 ? `, under ${scenarios.length} scenarios. ` : ". ",
      "A rule sets each year’s total allowable catch (TAC). ",
      `${rules.length > 1 ? "Every rule met the same" : "This one met"} ${count(replicates, "simulated future")}, `,
      data.last_year > data.first_year ? `from ${data.first_year} to ${data.last_year}.` : `in ${data.first_year}.`,
    ),
    h(
      "p",
      { class: "note screen" },
      "For a board, ",
      h("a", { href: "summary.html" }, "summary.html"),
      " has the result on two pages.",
    ),
    [
      data.revision_notice,
      ...data.warnings,
      data.refit_checks?.warning && data.refit_checks.text,
      ...data.stock_warnings.map(sentence),
      ...studyWarnings(data),
    ]
      .filter(Boolean)
      .map((text) => warning(text)),
  ];
}

const typeset = (parts) =>
  parts.map((part) =>
    part.rule != null ? h("b", {}, part.rule) : part.caveat ? h("span", { class: "caveat" }, part.caveat) : part,
  );

const assumed = (...topics) =>
  data.assumptions.scenarios[scenarioNumber()]
    .filter(({ topic, main }) => main && topics.includes(topic))
    .map(({ text }) => `${text} `);

function render(cells) {
  const [taken, mmb, risk] = ["mean_catch_kt", "median_mmb_kt", "p_catch_above_ofl"].map(metric);
  const main = { taken, mmb, risk };
  const base = baseOf(cells);
  const others = cells.filter((cell) => cell !== base);
  const listed = others.length > 0 && others.length <= MOST_LISTED;
  const leaders = [
    leader(cells, taken, { one: "gives the most catch", several: "tie for the most catch" }, settings),
    leader(cells, mmb, { one: "leaves the most crab", several: "tie for leaving the most crab" }, settings),
  ];
  const cautions = [
    hiddenNotice(),
    withoutResults(shownCells(), taken),
    closures(cells),
    fallenTarget(base.series.bmsy.fan.map(([, median], i) => [yearOf(i), median])),
    !listed && others.length > 0 && readWithCare(cells, settings),
  ];
  return [
    h("p", {}, typeset(baseline(base, main, settings))),
    listed && h("p", {}, `Compared with ${base.rule}:`),
    listed &&
      h(
        "ul",
        {},
        others.map((cell) => h("li", {}, typeset(against(cell, base, main, settings)))),
      ),
    leaders.filter(Boolean).map((parts) => h("p", {}, typeset(parts))),
    cautions.filter(Boolean).map((text) => warning(text)),
    note(
      others.length > 0 && "A tie is a difference that chance could explain. ",
      assumed("What managers know", "Fishing"),
      scenarioNames.length > 1 && "Another scenario may give another answer: see Across scenarios.",
    ),
  ];
}

export const summary = () => ruleSection({ id: "summary", title: "In short", qualifies: true, render });
