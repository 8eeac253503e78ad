// Where the answer depends on the scenario.
import { CATCH, figure, hasResults, isTie, OVERFISHED, OVERFISHING, STOCK, verdict } from "board/outlook";
import { joined, named, numbered, say, strong, those, weight } from "board/phrases";
import { percent } from "units";

/** A metric, and what a rule does when it is above, and below, rule 1's. */
const SIDES = [
  [CATCH, "lands more than", "less"],
  [OVERFISHED, "leaves the stock overfished more often than", "less often"],
  [OVERFISHING, "overfishes more often than", "less often"],
  [STOCK, "leaves a larger stock than", "a smaller one"],
];

const against = (rule, base, { index }, name) => verdict(rule.cells[index], base.cells[index], name);

/** Rules that are clearly above rule 1 in one scenario and clearly below it in another. The widest gaps come first. */
function reversals({ base, others, scenarios }) {
  return SIDES.flatMap(([name, above, below]) =>
    others.flatMap((rule) => {
      const width = ({ index }) => Math.abs(figure(rule.cells[index], name) - figure(base.cells[index], name));
      const [higher, lower] = ["higher", "lower"].map((way) =>
        d3.sort(
          scenarios.filter((scenario) => against(rule, base, scenario, name) === way),
          (scenario) => -width(scenario),
        ),
      );
      return higher.length > 0 && lower.length > 0 ? [{ rule, above, below, higher, lower }] : [];
    }),
  );
}

const somewhere = (scenarios) =>
  scenarios.length > 2
    ? say`${String(scenarios.length)} scenarios, most of all ${{ scenario: scenarios[0] }}`
    : joined(scenarios.map((scenario) => ({ scenario })));

function order(view, found, room) {
  const { base, others, scenarios } = view;
  if (found.length === 0) {
    const judged = (rule) => scenarios.every((scenario) => against(rule, base, scenario, CATCH) !== "unknown");
    return [
      others.length > 0 &&
        others.every(judged) &&
        say`${strong("No rule changes sides:")} in catch, stock, overfished years and overfishing, none is clearly above ${numbered(base)} in one scenario and clearly below it in another.`,
    ];
  }
  const rest = [...new Set(found.slice(room.reversals).map(({ rule }) => rule))];
  return [
    strong("The comparison depends on the scenario."),
    ...found
      .slice(0, room.reversals)
      .map(
        ({ rule, above, below, higher, lower }) =>
          say`${named(rule)} ${above} ${numbered(base)} in ${somewhere(higher)}, but ${below} in ${somewhere(lower)}.`,
      ),
    rest.length > 0 && say`There are more such reversals, under ${joined(rest.map(numbered))}.`,
  ];
}

/** Rules that clearly differ from rule 1 in catch or in overfished years in some scenarios, and tie in others. */
function sometimes({ base, others, scenarios }) {
  const varies = (rule, name) => {
    const found = scenarios.map((scenario) => against(rule, base, scenario, name));
    return found.some(isTie) && found.some((each) => each === "higher" || each === "lower");
  };
  const rules = others.filter((rule) => varies(rule, CATCH) || varies(rule, OVERFISHED));
  return (
    rules.length > 0 &&
    say`For ${joined(rules.map(numbered))}, a difference in catch or overfished years is clear in some scenarios and a tie in others.`
  );
}

function catchRange({ base }, least, most) {
  if (least === most || base.neverOpens) return false;
  const [low, high] = [least, most].map(({ index }) => base.cells[index]);
  const found = verdict(high, low, CATCH);
  if (isTie(found)) return say`Under ${numbered(base)}, the scenarios with the least and the most catch are a tie.`;
  return say`Under ${numbered(base)}, the yearly catch runs from ${weight(figure(low, CATCH))} in ${{ scenario: least }} to ${weight(figure(high, CATCH))} in ${{ scenario: most }}.`;
}

/** `sentences`, and the `rows` of a table: the scenarios that those name, then the study's first. */
export function dependence(view, room) {
  const { base, others, rules, scenarios } = view;
  if (scenarios.length === 1)
    return {
      sentences: those("The study has one scenario, so it cannot say whether the answer would hold under another."),
      rows: [],
    };
  const found = reversals(view);
  const scored = scenarios.filter(({ index }) => hasResults(base.cells[index]));
  const [least, most] = [d3.least, d3.greatest].map((pick) =>
    pick(scored, ({ index }) => figure(base.cells[index], CATCH)),
  );
  const share = ([rule, { index }]) => figure(rule.cells[index], OVERFISHED);
  const worst = d3.greatest(d3.cross(rules, scenarios), share);
  const risky = worst != null && share(worst) > 0;
  const examples = found.slice(0, room.reversals).flatMap(({ higher, lower }) => [higher[0], lower[0]]);
  const telling = new Set([scenarios[0], risky && worst[1], least, most, ...examples, ...scenarios].filter(Boolean));
  const shown = d3.sort([...telling].slice(0, room.scenarios), ({ index }) => index);
  const above = (scenario, name) => {
    const by = d3.group(others, (rule) => against(rule, base, scenario, name));
    return { rules: by.get("higher") ?? [], unknown: by.get("unknown") ?? [] };
  };
  return {
    sentences: those(
      ...order(view, found, room),
      sometimes(view),
      catchRange(view, least, most),
      risky &&
        say`The stock is overfished in up to ${percent(share(worst))} of years, as under ${numbered(worst[0])} in ${{ scenario: worst[1] }}.`,
      shown.length < scenarios.length &&
        `${shown.length > 0 ? `The table has room for ${shown.length} of the ${scenarios.length} scenarios. ` : ""}The report has each scenario.`,
    ),
    rows: shown.map((scenario) => ({
      scenario,
      cell: base.cells[scenario.index],
      mostOverfished: d3.max(rules, (rule) => share([rule, scenario])),
      moreCatch: above(scenario, CATCH),
      moreOverfished: above(scenario, OVERFISHED),
    })),
  };
}
