// What was assumed, topic by topic, and how to read the table and the pictures.
import { spawners } from "board/opening";
import { hasResults, yearAt } from "board/outlook";
import { joined, numbered, say, strong, those, weight } from "board/phrases";
import { clip } from "names";
import { percent, unitName } from "units";
import { count, sentence } from "words";

const YARDSTICKS = {
  history: "follows the federal method, applied to the stock’s history so far, so it can move over the years.",
  start: "stays as it was at the start.",
  prevailing: "follows each year’s natural mortality and recent recruitment, so it falls when conditions worsen.",
};

/** A target that falls below this share of its first value is remarked on. */
const FALLEN = 0.75;

function inScenarios(scenarios) {
  const names = scenarios.map((scenario) => ({ scenario }));
  return say`In ${names.length > 2 ? say`${names[0]} and ${String(names.length - 1)} more` : joined(names)}: `;
}

/** `texts` are each scenario's sentences on one topic. Each is said once, with the scenarios in which it holds. */
function byScenario(texts, scenarios, room) {
  const where = (text) => scenarios.filter(({ index }) => texts[index].includes(text));
  const groups = d3
    .groups(new Set(texts.flat()), (text) =>
      where(text)
        .map(({ index }) => index)
        .join(),
    )
    .map(([, alike]) => ({ text: clip(alike.join(" "), room.assumption), holds: where(alike[0]) }));
  const common = groups.find(({ holds }) => holds.length === scenarios.length);
  const variants = groups.filter((group) => group !== common);
  return those(
    common === groups[0] && common.text,
    ...variants.slice(0, room.variants).map(({ text, holds }) => say`${inScenarios(holds)}${text}`),
    variants.length > room.variants && "Other scenarios differ; see the report.",
    common && common !== groups[0] && `In every scenario: ${common.text}`,
  );
}

/** Pairs of a topic and its sentences. */
export function assumed({ data, settings, scenarios, rules }, room) {
  const main = (all) => all.filter((each) => each.main && each.topic !== "Weight");
  const told = data.assumptions.scenarios.map((own) => main([...own, ...data.assumptions.study]));
  const topics = [...new Set(told.flat().map(({ topic }) => topic))];
  const on = (topic) =>
    told.map((own) =>
      own.filter((each) => each.topic === topic).flatMap(({ text }) => text.split(/(?<=\.) (?=[A-Z])/)),
    );
  const notes = data.management_notes ?? [];
  const kindOf = (rule) => data.assumptions.rules[settings.rules.findIndex(({ name }) => name === rule.name)][0];
  return [
    ...topics.map((topic) => [topic, byScenario(on(topic), scenarios, room)]),
    [
      "The target",
      those(
        data.yardstick != null && `It ${YARDSTICKS[settings.yardstick ?? "history"]}`,
        settings.metrics.biomass === "next_july" &&
          "The tables score the stock on the 1 July after mating, and the picture of the futures shows it at mating.",
        settings.metrics.ofl === "next_year" && "Overfishing is judged by the following year’s limit.",
      ),
    ],
    [
      "Also",
      those(
        ...notes.slice(0, room.warnings).map((text) => `${sentence(clip(text, 300))}.`),
        notes.length > room.warnings && `The report has ${count(notes.length - room.warnings, "note")} not shown here.`,
      ),
    ],
    [
      "For the analyst",
      [...data.warnings, ...data.stock_warnings].slice(0, room.warnings).map((text) => sentence(clip(text, 400))),
    ],
    [
      "The rules",
      room.kinds
        ? d3.groups(rules, kindOf).map(([text, alike]) => say`${joined(alike.map(numbered))}: ${clip(text, 200)}`)
        : [],
    ],
  ].filter(([, sentences]) => sentences.length > 0);
}

export function basis({ data, scenarios, weighted }) {
  const over = `Figures are for ${data.first_scored_year} to ${data.last_year}`;
  return those(
    scenarios.length > 1
      ? `${over}, averaged over the ${scenarios.length} scenarios ${weighted ? "by the study’s weights" : "with equal weight"}.`
      : `${over}.`,
    data.first_scored_year > data.first_year && "The years before are left out, while the rules take effect.",
  );
}

/** A stock is harder to call overfished against a target that has fallen. */
function fallingTarget({ data, base, scenarios }) {
  const targets = scenarios.flatMap((scenario) =>
    base.cells[scenario.index].bmsy_kt.map((kt, place, all) => ({
      scenario,
      kt,
      place,
      left: kt == null ? Number.NaN : kt / all[0],
    })),
  );
  const lowest = d3.least(targets, ({ left }) => left);
  return (
    lowest?.left < FALLEN &&
    say`${strong("The target moves:")} ${scenarios.length > 1 && say`in ${{ scenario: lowest.scenario }} `}it is down to ${weight(lowest.kt)} in ${String(yearAt(data, lowest.place))}, and the overfished line falls with it.`
  );
}

export function tableNotes(view) {
  const { data, settings, base, others, swing } = view;
  return those(
    others.length > 0 &&
      say`${strong("▲ ▼")} Clearly higher or lower than rule ${String(base.number)}. ${strong("Tie:")} chance in the simulation (Monte Carlo error) could explain the difference.`,
    others.length > 0 &&
      data.detail.scored < settings.replicates &&
      `Ties are judged on the first ${count(data.detail.scored, "future")}.`,
    say`${strong("Swing:")} the typical change in the ${swing === "catch_aar" ? "catch" : "TAC"} from year to year. ${strong("Stock:")} mature males in a typical year. ${strong("Overfished:")} below ${percent(data.msst_share)} of the target. ${strong("Overfishing:")} more crab are killed than the true OFL allows.`,
    fallingTarget(view),
  );
}

export function futuresCaption({ data, settings, scenarios, base, rules }, { scenario, drawn, clipped }) {
  const used = data.detail.replicates;
  return those(
    `${sentence(spawners(data))} at mating, in ${unitName("kt")}.`,
    scenarios.length > 1 && say`Scenario: ${{ scenario }}.`,
    drawn.length < rules.length &&
      `There is room for ${drawn.length} of the ${rules.length} rules: rule ${base.number}, and others from the least catch to the most.`,
    drawn.some((rule) => !hasResults(rule.cells[scenario.index])) && "A panel is empty where every future failed.",
    used < settings.replicates && `It draws on the first ${count(used, "future")}.`,
    data.detail.year_step > 1 && `It shows one year in ${data.detail.year_step}.`,
    clipped && "The highest futures run off the top.",
  );
}

export const hasTradeOff = (rules) => rules.some((rule) => hasResults(rule.overall) && !rule.neverOpens);

export function tradeOffCaption({ rules, all, scenarios }) {
  if (!hasTradeOff(rules)) return those("With no catch, there is no trade-off to draw.");
  const missing = rules.filter((rule) => !hasResults(rule.overall));
  return those(
    all.length > 1
      ? "Further right is more catch, and higher is more crab. Points close together may be ties."
      : "The numbered point is the rule as in the table, and each small dot is one future.",
    scenarios.length > 1 && "They average the scenarios.",
    missing.length > 0 && say`There is no point for ${joined(missing.map(numbered))}, whose futures all failed.`,
  );
}
