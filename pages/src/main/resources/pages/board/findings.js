// What the study found, against rule 1, and what qualifies it. No sentence prefers a rule.
import {
  BELOW_TARGET,
  CATCH,
  CLOSED,
  figure,
  hasResults,
  isTie,
  OVERFISHED,
  OVERFISHING,
  REBUILT,
  STOCK,
  verdict,
} from "board/outlook";
import { gap, joined, named, numbered, say, strong, those, weight } from "board/phrases";
import { percent } from "units";
import { sentence } from "words";

const RISKS = [
  [CLOSED, "The fishery is closed"],
  [OVERFISHED, "The stock is overfished"],
  [OVERFISHING, "Overfishing occurs"],
];

/** Where the rule did not run as written, its dagger is not enough. */
const briefly = (rule) => rule.caveats.filter(({ kind }) => kind !== "cut").map(({ brief }) => brief);

const rebuilding = ({ settings, base }) =>
  Number.isFinite(figure(base.overall, REBUILT)) && `is rebuilt by ${settings.metrics.rebuilding.target_year}`;

const aside = (remarks) => remarks.length > 0 && ` (${remarks.join("; ")})`;

function underBase({ base, inForce, scenarios }, allClosed) {
  const who = say`${named(base)}${inForce && ", the rule in force"}${aside(briefly(base))}`;
  if (!hasResults(base.overall)) return say`There are no results for ${who}, so nothing is compared with it.`;
  const share = (name) => percent(figure(base.overall, name));
  const worst = d3.greatest(scenarios, ({ index }) => figure(base.cells[index], OVERFISHED));
  const atWorst = percent(figure(base.cells[worst.index], OVERFISHED));
  const fishery = base.neverOpens
    ? "the fishery never opens"
    : `the catch averages ${weight(figure(base.overall, CATCH))} a year, and the fishery is closed in ${share(CLOSED)} of years`;
  return say`Under ${who}, ${allClosed ? "the" : `${fishery}. The`} stock is below its target in ${share(BELOW_TARGET)} of years, and overfished in ${share(OVERFISHED)}${atWorst !== share(OVERFISHED) && say` (${atWorst} in the scenario ${{ scenario: worst }})`}.`;
}

function kind(rule, base) {
  const found = (name) => verdict(rule.overall, base.overall, name);
  const [taken, left] = [CATCH, STOCK].map(found);
  if (!hasResults(rule.overall)) return "No results";
  if (taken === "unknown" || left === "unknown") return "Too few futures to compare";
  if (taken === "same" && left === "same") return "The same catch and stock in every future";
  if (isTie(taken) && isTie(left)) return "A tie in both catch and stock";
  const [more, larger] = [
    { higher: "more catch", lower: "less catch" }[taken] ?? "a tie in catch",
    { higher: "a larger stock", lower: "a smaller stock" }[left] ?? "a tie in stock",
  ];
  return sentence(`${more}, ${larger}`);
}

/** The clear difference of rules of one kind from rule 1, as one size or a range. */
function size(rules, base, word, name) {
  const way = { higher: "up", lower: "down" }[verdict(rules[0].overall, base.overall, name)];
  const ends = d3.extent(rules, (rule) => figure(rule.overall, name));
  const gaps = new Set((way === "up" ? ends : ends.reverse()).map((value) => gap(value, figure(base.overall, name))));
  return way && !gaps.has(null) && `${word} ${way} ${[...gaps].join(" to ")}`;
}

function tradeOffs({ base, others }, room) {
  const sizes = (rules) =>
    [
      rules.every((rule) => rule.neverOpens) ? "no fishing at all" : size(rules, base, "catch", CATCH),
      size(rules, base, "stock", STOCK),
    ].filter(Boolean);
  const inFull = (rule) => [named(rule), aside([...sizes([rule]), ...briefly(rule)])];
  return d3
    .groups(others, (rule) => kind(rule, base))
    .map(
      ([label, rules]) =>
        say`${strong(`${label}:`)} ${rules.length <= room.named ? joined(rules.map(inFull)) : [joined(rules.map(numbered)), aside(sizes(rules))]}.`,
    );
}

function risk({ base, others }, [name, happens]) {
  const [more, less] = ["higher", "lower"].map((way) =>
    others.filter((rule) => verdict(rule.overall, base.overall, name) === way),
  );
  const most = percent(d3.max(more, (rule) => figure(rule.overall, name)));
  const clauses = [
    more.length > 0 &&
      say`more often under ${joined(more.map(numbered))} (${more.length > 1 && "up to "}${most} of years, against ${percent(figure(base.overall, name))})`,
    less.length > 0 && say`less often under ${joined(less.map(numbered))}`,
  ].filter(Boolean);
  return clauses.length > 0 && say`${strong(happens)} ${joined(clauses, "", ", and ")}.`;
}

/** The table has no column for this, so every rule's chance is given. */
function chances({ base, others }, rebuilt) {
  const each = others
    .filter((rule) => Number.isFinite(figure(rule.overall, REBUILT)))
    .map(
      (rule, i) =>
        say`${percent(figure(rule.overall, REBUILT))}${i === 0 && " of futures"} under ${numbered(rule)}${isTie(verdict(rule.overall, base.overall, REBUILT)) && " (a tie)"}`,
    );
  return each.length > 0 && say`${strong(`The stock ${rebuilt}`)} in ${joined(each)}.`;
}

/** The `lead` is about rule 1, and the `points` compare the others with it. */
export function findings(view, room) {
  const { all, base, others } = view;
  const compared = others.length > 0 && hasResults(base.overall);
  const allClosed = all.length > 1 && all.every((rule) => rule.neverOpens);
  const rebuilt = rebuilding(view);
  return {
    lead: those(
      allClosed && strong("The fishery never opens, under any rule."),
      underBase(view, allClosed),
      rebuilt && `It ${rebuilt} in ${percent(figure(base.overall, REBUILT))} of futures.`,
      compared && `Compared with rule\u00a0${base.number}:`,
    ),
    points: compared
      ? those(...tradeOffs(view, room), ...RISKS.map((each) => risk(view, each)), rebuilt && chances(view, rebuilt))
      : [],
  };
}

const MEANINGS = {
  failed: "The futures that failed may have been the worst ones.",
  fallback: "In such years the figures show the fallback, and not the rule.",
  cut: "In such years a limit set the catch, so a rule may look safer than it would be alone.",
};

/** What the dagger beside a rule stands for: of each kind the worst case in full, and the others in brief. */
export function qualifications({ rules, base, others }, room) {
  const marked = rules.filter((rule) => rule.caveats.length > 0);
  const all = marked.flatMap((rule) => rule.caveats.map((caveat) => ({ ...caveat, rule })));
  const ofKind = ([kindOf, found]) => {
    const most = d3.greatest(found, (caveat) => caveat.share);
    const rest = found.filter((one) => one !== most);
    const likewise = rest.map(({ rule, brief }) =>
      rest.length <= room.caveats ? say`${numbered(rule)} (${brief})` : numbered(rule),
    );
    return say`${named(most.rule)}: ${most.text}. ${rest.length > 0 && say`Likewise ${joined(likewise)}. `}${MEANINGS[kindOf]}`;
  };
  return those(
    ...d3.groups(all, (caveat) => caveat.kind).map(ofKind),
    others.length > 0 &&
      marked.includes(base) &&
      `Every comparison is with rule ${base.number}, so all share its doubt.`,
  );
}
