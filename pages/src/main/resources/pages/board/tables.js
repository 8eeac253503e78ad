// The table of rules, and that of scenarios. On a phone each row is a card, whose cells take their heads as labels.
import { CATCH, CLOSED, figure, isTie, OVERFISHED, OVERFISHING, STOCK, verdict } from "board/outlook";
import { gap, joined, named, numbered } from "board/phrases";
import { h } from "dom";
import { convert, decimals, format, unitName } from "units";

const percentage = (share) => (Number.isFinite(share) ? `${format(100 * share, "probability", 0)}%` : "–");

/** Writes the catches of these cells alike. */
function catches(cells) {
  const weight = (cell) => convert(figure(cell, CATCH), "kt");
  const places = decimals(cells.map(weight), "kt");
  return (kt) => format(convert(kt, "kt"), "kt", places);
}

function table(id, corner, columns, rows) {
  const head = ({ title, unit }) => h("th", { scope: "col" }, title, unit && h("small", {}, unit));
  const label = ({ title, unit }) => (unit ? `${title} (${unit})` : title);
  return h(
    "table",
    { id },
    h("thead", {}, h("tr", {}, [{ title: corner }, ...columns].map(head))),
    h(
      "tbody",
      {},
      rows.map(({ name, style, row }) =>
        h(
          "tr",
          { class: style },
          h("th", { scope: "row" }, name),
          columns.map((column) =>
            h("td", { "data-label": label(column), "data-metric": column.name }, column.cell(row)),
          ),
        ),
      ),
    ),
  );
}

function mark(rule, base, name) {
  const found = verdict(rule.overall, base.overall, name);
  if (rule === base || found === "unknown") return h("span", { class: "mark" });
  if (isTie(found)) return h("span", { class: "mark tie" }, "tie");
  const size = name === CATCH && gap(figure(rule.overall, name), figure(base.overall, name));
  return h(
    "span",
    { class: "mark" },
    h("span", { role: "img", "aria-label": found }, found === "higher" ? "▲" : "▼"),
    size && ` ${size}`,
  );
}

export function rulesTable({ rules, base, swing, scenarios, inForce }, write) {
  const years = scenarios.length > 1 ? "of years (worst scenario)" : "of years";
  const column = (name, title, unit, { text = percentage, full, worst } = {}) => {
    const longest = full ?? d3.max(rules, (rule) => figure(rule.overall, name));
    const cell = (rule) => [
      h(
        "span",
        { class: "reading" },
        h("span", { class: "figure" }, text(figure(rule.overall, name))),
        mark(rule, base, name),
        worst &&
          scenarios.length > 1 &&
          h("span", { class: "worst" }, `(${percentage(d3.max(rule.cells, (each) => figure(each, name)))})`),
      ),
      h("span", { class: "bar", style: `width: ${Math.min(100, (100 * figure(rule.overall, name)) / longest) || 0}%` }),
    ];
    return { name, title, unit, cell };
  };
  return table(
    "rules",
    "Rule",
    [
      column(CATCH, "Average catch", `${unitName("kt")} a year`, { text: catches(rules.map((rule) => rule.overall)) }),
      column(swing, swing === "catch_aar" ? "Swing in catch" : "Swing in TAC", "year to year", { full: 1 }),
      column(CLOSED, "Fishery closed", "of years", { full: 1 }),
      column(STOCK, "Stock size", "of target"),
      column(OVERFISHED, "Overfished", years, { full: 1, worst: true }),
      column(OVERFISHING, "Overfishing", years, { full: 1, worst: true }),
    ],
    rules.map((rule) => ({
      row: rule,
      style: rule === base && "base",
      name: [write.parts(named(rule)), rule === base && inForce && [" ", h("em", {}, "in force")]],
    })),
  );
}

export function scenariosTable({ base, others, weighted }, rows, write) {
  const weight = catches(rows.map(({ cell }) => cell));
  const under = `under rule ${base.number}`;
  const share = (name, title, unit) => ({ name, title, unit, cell: ({ cell }) => percentage(figure(cell, name)) });
  const some = (rules) => write.parts(joined(rules.map(numbered), " ", " ").flat());
  const which = (title, key) => ({
    title,
    unit: `than rule ${base.number}`,
    cell: ({ [key]: { rules, unknown } }) =>
      unknown.length === others.length
        ? "not known"
        : [rules.length > 0 ? some(rules) : "none", unknown.length > 0 && ["; not known for ", some(unknown)]],
  });
  return table(
    "scenarios",
    "Scenario",
    [
      weighted && { title: "Weight", cell: ({ scenario }) => percentage(scenario.weight) },
      { name: CATCH, title: `Catch ${under}`, unit: unitName("kt"), cell: ({ cell }) => weight(figure(cell, CATCH)) },
      share(OVERFISHED, `Overfished ${under}`, "of years"),
      ...(others.length > 0
        ? [which("Clearly more catch", "moreCatch"), which("Overfished more often", "moreOverfished")]
        : [share(CLOSED, "Fishery closed", "of years"), share(OVERFISHING, "Overfishing", "of years")]),
    ].filter(Boolean),
    rows.map((row) => ({ row, name: write.scenario(row.scenario) })),
  );
}
