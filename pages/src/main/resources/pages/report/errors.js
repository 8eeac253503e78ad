// How far managers' estimates were from the truth, and what failed.
import { choice, data, h, note, table } from "dom";
import { noIncidents } from "report/claims";
import { fans, isError } from "report/fans";
import { ruleSection, shownCells } from "report/filters";

const INCIDENTS = {
  failed_fit: "Failed fits",
  restarted_fit: "Restarted fits",
  inexact_refit: "Inexact refits",
  failed_check: "Failed checks",
  invalid_tac: "Unusable TACs",
  missed_catch: "Missed catches",
  failed_trajectory: "Failed futures",
};

const indicators = data.indicators.filter(isError);

/** The 5th, 50th and 95th percentiles of a typical rule and year. */
const typical = (cells, { name }) =>
  d3.transpose(cells.flatMap((cell) => cell.series[name].fan)).map((values) => d3.median(values));

/** An error may enter one estimate and spare the rest, so all are given before one is drawn. */
const overview = (cells) => [
  table(
    "The errors of each estimate",
    ["In a typical year", "5% are below", "Median", "5% are above"],
    indicators.map((each) => [each.title, ...typical(cells, each).map((ratio) => ratio?.toFixed(2) ?? "–")]),
  ),
  note("1.00 is no error."),
];

function incidents() {
  const troubled = shownCells().filter((cell) => Object.keys(cell.incidents).length > 0);
  const kinds = Object.keys(INCIDENTS).filter((kind) => troubled.some((cell) => cell.incidents[kind]));
  const none = noIncidents(shownCells(), data.settings);
  if (none) return h("p", {}, none);
  return table(
    "Incidents",
    ["Rule", ...kinds.map((kind) => INCIDENTS[kind])],
    troubled.map((cell) => [cell.rule, ...kinds.map((kind) => (cell.incidents[kind] ?? 0).toLocaleString("en-US"))]),
  );
}

export function errors() {
  const status = indicators.find((each) => each.name === "status_error");
  const quantity = choice("error", "Quantity", indicators, (each) => each.title, status);
  return ruleSection({
    id: "errors",
    title: "True and estimated",
    intro: "Rules act on estimates. Above 1, managers believed in more than there was.",
    controls: [quantity],
    qualifies: true,
    render: (cells, width) => [overview(cells), fans(cells, quantity.chosen, width), incidents()],
  });
}
