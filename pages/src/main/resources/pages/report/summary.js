// What was compared, and the main trade-off, in plain words.
import { count, data, h, sentence } from "dom";
import { estimate, metric, ruleSection, scenario } from "report/filters";
import { format, percent, unitName } from "units";

const KNOWLEDGE = {
  assessment:
    "Each year managers refitted the stock assessment to new data, and set the total allowable catch (TAC) from its estimates.",
  survey: "Each year managers set the total allowable catch (TAC) from the latest survey, with no model.",
  survey_and_assessment:
    "Each year managers refitted the stock assessment for its limits. They set the total allowable catch (TAC) from the latest survey, unless the rule reads the assessment.",
  shortcut:
    "Each year managers saw the true stock with a random error when they set the total allowable catch (TAC). No assessment was refitted.",
  perfect:
    "Each year managers knew the true stock when they set the total allowable catch (TAC), which real managers do not.",
};

const OFTEN_CUT = 0.05;
const MOST_NAMED = 4;

const interval = data.settings.management.assess_every_years ?? 1;

export function opening() {
  const { rules, replicates, stock, estimator, scenarios } = data.settings;
  const failed = d3.sum(data.cells, (cell) => cell.incidents.failed_trajectory);
  const draws = d3.min(data.cells, (cell) => cell.independent);
  const warning = (text) => h("p", { class: "warning" }, text);
  return [
    h(
      "p",
      { class: "lead" },
      `This study ${rules.length > 1 ? "compares" : "tests"} ${count(rules.length, "harvest rule")} for the crab stock “${stock}”`,
      scenarios.length > 1 ? `, under ${scenarios.length} scenarios. ` : ". ",
      `${rules.length > 1 ? "Every rule met the same" : "It met"} ${count(replicates, "simulated future")}, from ${data.first_year} to ${data.last_year}. `,
      interval > 1 ? KNOWLEDGE[estimator].replace("Each year", `Every ${interval} years`) : KNOWLEDGE[estimator],
      estimator === "survey"
        ? " They had no overfishing limit (OFL) at which to stop the fleet."
        : " The fleet stops short of the TAC if all fishing deaths reach the managers’ overfishing limit (OFL).",
    ),
    data.revision_notice != null && warning(data.revision_notice),
    data.warnings.map(warning),
    data.refit_checks?.warning === true && warning(data.refit_checks.text),
    !data.real_history &&
      warning("This stock’s history is simulated, not observed. Do not manage a real fishery by these results."),
    data.stock_warnings.map((text) => warning(sentence(text))),
    replicates < 20 && warning(`With only ${count(replicates, "future")}, chance weighs heavily on every figure here.`),
    draws < replicates &&
      warning(
        `The ${replicates} futures share ${count(draws, "draw")} of the assessment’s parameters, and the errors allow for that. More draws would narrow them more than more futures.`,
      ),
    failed > 0 &&
      warning(
        `${count(failed, "simulation")} failed, and the figures leave them out. incidents.csv gives the reasons.`,
      ),
  ];
}

const weight = (cell, what) => `${format(estimate(cell, what), "kt")} ${unitName("kt")}`;

function sentences(cells) {
  const [taken, mmb, risk] = ["mean_catch_kt", "median_mmb_kt", "p_catch_above_ofl"].map(metric);
  const figures = (cell) =>
    `a mean catch of ${weight(cell, taken)} a year, a median mature male biomass (MMB) of ${weight(cell, mmb)}, and overfishing in ${percent(cell.values[risk.name].value)} of years.`;
  const name = (cell) => h("b", {}, cell.rule);
  const [boldest, safest] = [taken, mmb].map((what) => d3.greatest(cells, (cell) => estimate(cell, what)));
  if (cells.length === 1) return [[name(boldest), ` gives ${figures(boldest)}`]];
  if (boldest === safest)
    return [
      [
        `No rule here gives more catch than `,
        name(boldest),
        `, and none leaves more crab. It gives ${figures(boldest)}`,
      ],
    ];
  const gain = estimate(boldest, taken) - estimate(safest, taken);
  const cost = 1 - estimate(boldest, mmb) / estimate(safest, mmb);
  return [
    [name(boldest), ` gives the most catch: ${figures(boldest)}`],
    [name(safest), ` leaves the most crab: ${figures(safest)}`],
    [
      `Choosing the first over the second adds ${format(gain, "kt")} ${unitName("kt")} a year to the catch, and leaves ${percent(cost)} less MMB in the sea.`,
    ],
  ];
}

/** A rule that the OFL holds back looks safer, and its TAC larger, than the rule itself deserves. */
function cuts(cells) {
  const share = (cell) => cell.values.p_catch_cut?.value;
  const cut = d3.sort(
    cells.filter((cell) => share(cell) >= OFTEN_CUT),
    (cell) => -share(cell),
  );
  const words = (cell) =>
    `${cell.rule} in ${percent(share(cell))} of years (a mean catch of ${weight(cell, metric("mean_catch_kt"))} from a mean TAC of ${weight(cell, metric("mean_tac_kt"))})`;
  const more = cut.length > MOST_NAMED ? `; and ${count(cut.length - MOST_NAMED, "more rule")}` : "";
  return (
    cut.length > 0 &&
    h(
      "p",
      { class: "warning" },
      `The OFL, or the stock itself, held the catch below the TAC under ${cut.slice(0, MOST_NAMED).map(words).join("; ")}${more}. In those years that limit set the catch, and the rule did not.`,
    )
  );
}

export const summary = () =>
  ruleSection({
    id: "summary",
    title: "In short",
    render: (cells) => [
      data.settings.scenarios.length > 1 && h("p", { class: "note" }, `Scenario: ${scenario.chosen}`),
      sentences(cells).map((words) => h("p", { class: "lead" }, words)),
      cuts(cells),
    ],
  });
