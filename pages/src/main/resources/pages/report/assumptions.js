// What the study assumed, in words.
import { count, data, h, note, sentence } from "dom";
import { ruleNames, scenario, scenarioNumber, scope, shownRules } from "report/filters";
import { section } from "section";

const { settings, assumptions: assumed } = data;

/** Entries are [topic, text]. Those of one topic stand together. */
const topics = (entries) =>
  h(
    "dl",
    {},
    d3
      .groups(entries, ([topic]) => topic)
      .map(([topic, own]) =>
        h(
          "div",
          {},
          h("dt", {}, topic),
          h(
            "dd",
            {},
            own.map(([, text]) => h("p", {}, text)),
          ),
        ),
      ),
  );

const under = (topic, texts) => [texts ?? []].flat().map((text) => [topic, sentence(text).replace(/\.?$/, ".")]);
const entries = (list) => list.map(({ topic, text }) => [topic, text]);

function render() {
  const future = data.future_notes?.find(
    ({ scenarios }) => scenarios.length === 0 || scenarios.includes(scenario.chosen),
  );
  return [
    topics([
      ...entries(assumed.scenarios[scenarioNumber()]),
      ...under("What managers know", data.survey),
      ...under("Fishing", future?.ended.length ? `these fleets fish no more: ${future.ended.join(", ")}` : null),
      ...(future?.series ?? []).map((text) => ["Each year’s new data", text]),
    ]),
    h("h3", {}, "The study"),
    topics([
      [
        "Stock",
        `${settings.stock}, with a ${data.real_history ? "real" : "simulated"} history from ${data.history_first_year}.`,
      ],
      ...under("Stock", data.stock_notes),
      ...under("Legal size", data.legal_size),
      [
        "Futures",
        `${count(settings.replicates, "future")} of ${count(settings.years, "year")}, scored from ${data.first_scored_year}.`,
      ],
      ...entries(assumed.study),
      ...under("Management", data.management_notes),
      ...under("Die-offs", data.mortality_notes),
      ...under("Check of the refits", data.refit_checks?.text),
      ...under("Yardstick of true BMSY and FMSY", data.yardstick),
      ["To repeat it", `Seed ${data.seed}, crab-mse ${data.version}, study ${data.hash.slice(0, 16)}.`],
    ]),
    h("h3", {}, "The rules"),
    topics(
      shownRules().flatMap((rule) => [
        ...(rule === settings.rule_in_force ? [[rule, "The rule in force."]] : []),
        ...assumed.rules[ruleNames.indexOf(rule)].map((text) => [rule, text]),
      ]),
    ),
    note("manifest.json holds the whole study."),
  ];
}

export const assumptions = () => section({ id: "assumptions", title: "Assumptions", scope, render });
