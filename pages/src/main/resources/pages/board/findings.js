// What the study found, against rule 1, and what qualifies it. No sentence prefers a rule.
import { CATCH, CLOSED, figure, hasResults, isTie, OVERFISHED, OVERFISHING, STOCK, verdict } from "board/outlook";
import { gap, joined, named, numbered, say, strong, those } from "board/phrases";
import { amount, percent } from "units";
import { sentence } from "words";

const RISKS = [
  [CLOSED, "The fishery is closed"],
  [OVERFISHED, "The stock is overfished"],
  [OVERFISHING, "Overfishing occurs"],
];

const briefly = (rule) => rule.caveats.map((caveat) => caveat.brief);

const aside = (remarks) => remarks.length > 0 && ` (${remarks.join("; ")})`;

function underBase({ base, inForce, scenarios }) {
  const who = say`${named(base)}${aside(briefly(base))}${inForce && ", the rule in force"}`;
  if (!hasResults(base.overall)) return say`There are no results for ${who}: every future failed.`;
  const share = (name) => percent(figure(base.overall, name));
  const worst = d3.greatest(scenarios, ({ index }) => figure(base.cells[index], OVERFISHED));
  const atWorst = percent(figure(base.cells[worst.index], OVERFISHED));
  const fishery = base.neverOpens
    ? "the fishery never opens"
    : `the catch averages ${amount(figure(base.overall, CATCH), "kt")} a year, and the fishery is closed in ${share(CLOSED)} of years`;
  return say`Under ${who}, ${fishery}. The stock averages ${share(STOCK)} of its target, and is overfished in ${share(OVERFISHED)} of years${atWorst !== share(OVERFISHED) && say` (${atWorst} in the scenario ${{ scenario: worst }})`}.`;
}

function kind(rule, { base, swing }) {
  const found = (name) => verdict(rule.overall, base.overall, name);
  const [taken, left] = [CATCH, STOCK].map(found);
  if (!hasResults(rule.overall)) return "No results";
  if (taken === "unknown" || left === "unknown") return "Too few futures to compare";
  if ([CATCH, STOCK, ...RISKS.map(([name]) => name)].every((name) => found(name) === "same") && found(swing) !== "tie")
    return "No difference in any future";
  if (isTie(taken) && isTie(left)) return "A tie in both catch and stock";
  const [more, larger] = [
    { higher: "more catch", lower: "less catch" }[taken] ?? "a tie in catch",
    { higher: "a larger stock", lower: "a smaller stock" }[left] ?? "a tie in stock",
  ];
  return sentence(`${more}, ${larger}`);
}

/** The clear differences in catch and in stock of rules of one kind, each as one size or a range. */
function sizes(rules, base) {
  return Object.entries({ catch: CATCH, stock: STOCK }).flatMap(([word, name]) => {
    const way = { higher: "up", lower: "down" }[verdict(rules[0].overall, base.overall, name)];
    const from = figure(base.overall, name);
    const ends = d3.extent(rules, (rule) => figure(rule.overall, name));
    const gaps = new Set((way === "up" ? ends : ends.reverse()).map((value) => gap(value, from)));
    return way && !gaps.has(null) ? [`${word} ${way} ${[...gaps].join(" to ")}`] : [];
  });
}

function tradeOffs(view, room) {
  const { base, others } = view;
  const inFull = (rule) =>
    say`${named(rule)}${aside([...(rule.neverOpens ? ["never opens"] : []), ...sizes([rule], base).slice(rule.neverOpens && !base.neverOpens ? 1 : 0), ...briefly(rule)])}`;
  return d3
    .groups(others, (rule) => kind(rule, view))
    .map(
      ([label, rules]) =>
        say`${strong(`${label}:`)} ${rules.length <= room.named ? joined(rules.map(inFull)) : [joined(rules.map(numbered)), aside(sizes(rules, base))]}.`,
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

/** The `lead` is about rule 1, and the `points` compare the others with it. */
export function findings(view, room) {
  const { all, base, others } = view;
  const compared = others.length > 0 && hasResults(base.overall);
  return {
    lead: those(
      all.length > 1 && all.every((rule) => rule.neverOpens) && strong("The fishery never opens, under any rule."),
      underBase(view),
      compared && say`Against ${numbered(base)}:`,
    ),
    points: compared ? those(...tradeOffs(view, room), ...RISKS.map((each) => risk(view, each))) : [],
  };
}

const MEANINGS = {
  failed: "The futures that failed may have been the worst ones.",
  fallback: "In such years the figures show the fallback, and not the rule.",
  cut: "In such years a limit set the catch, so the rule looks safer than it would be alone.",
};

/** What the dagger beside a rule stands for: rule by rule, or by kind where there are many. */
export function qualifications({ rules, base, others }, room) {
  const marked = rules.filter((rule) => rule.caveats.length > 0);
  const all = marked.flatMap((rule) => rule.caveats.map((caveat) => ({ ...caveat, rule })));
  const ofKind = ([kindOf, found]) => {
    const most = d3.greatest(found, (caveat) => caveat.share);
    const each =
      all.length <= room.caveats || found.length === 1
        ? found.map(({ rule, text }) => say`Under ${named(rule)}, ${text}. `)
        : say`Under ${named(most.rule)}, ${most.text}. So too, no more often, under ${joined(found.filter((one) => one !== most).map(({ rule }) => numbered(rule)))}. `;
    return say`${each}${MEANINGS[kindOf]}`;
  };
  return those(
    ...d3.groups(all, (caveat) => caveat.kind).map(ofKind),
    others.length > 0 &&
      marked.includes(base) &&
      say`Every comparison is with ${numbered(base)}, so this touches them all.`,
  );
}
