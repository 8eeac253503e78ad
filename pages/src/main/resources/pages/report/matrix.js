// The rules' places by each group of metrics.
import { data, h, note, sentence, table } from "dom";
import { ruleSection, scenario } from "report/filters";

function render(cells) {
  const categories = d3.group(
    data.matrix.filter((each) => each.scenario === scenario.chosen),
    (each) => each.category,
    (each) => each.rule,
  );
  const place = (found) => (found ? [String(found[0].rank), h("small", {}, found[0].mean_rank.toFixed(2))] : "–");
  return [
    table(
      "Decision matrix",
      ["Rule", ...[...categories.keys()].map(sentence)],
      cells.map(({ rule }) => [rule, ...[...categories.values()].map((byRule) => place(byRule.get(rule)))]),
      { stacked: categories.size > 3 },
    ),
    note("Ranks take no account of how large a difference is, or of chance. ranks.csv gives each metric’s."),
  ];
}

export const matrix = () =>
  ruleSection({
    id: "matrix",
    title: "Decision matrix",
    intro:
      "Each rule’s place among all the study’s rules, hidden or not, where 1 is best, above its mean rank over the group’s metrics.",
    render,
  });
