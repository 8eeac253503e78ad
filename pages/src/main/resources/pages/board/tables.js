// The table of rules, and that of scenarios. On a phone each row is a card, whose cells take their heads as labels.
import { CATCH, CLOSED, figure, isTie, OVERFISHED, OVERFISHING, STOCK, verdict } from "board/outlook";
import { gap, joined, named, numbered, weightAlone } from "board/phrases";
import { h } from "dom";
import { format, unitName } from "units";

const percentage = (share, places = 0) =>
  Number.isFinite(share) ? `${format(100 * share, "probability", places)}%` : "–";

/** Whole percentages, unless a clear difference from rule 1 would then not show. */
function percentages({ others, base }, name) {
  const hidden = (rule) =>
    ["higher", "lower"].includes(verdict(rule.overall, base.overall, name)) &&
    percentage(figure(rule.overall, name)) === percentage(figure(base.overall, name));
  const places = others.some(hidden) ? 1 : 0;
  return (share) => percentage(share, places);
}

/** Writes one metric's weights alike in all these cells. */
function weights(cells, name) {
  const all = cells.map((cell) => figure(cell, name));
  return (kt) => weightAlone(kt, all);
}

function table(id, corner, columns, rows) {
  const head = ({ title, unit }) => h("th", { scope: "col" }, title, unit && h("small", {}, unit));
  const label = ({ title, unit }) => (unit ? `${title}\n${unit}` : title);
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

export function rulesTable(view, write) {
  const { rules, base, swing, scenarios, inForce } = view;
  const overall = rules.map((rule) => rule.overall);
  const years = scenarios.length > 1 ? "of years (worst scenario)" : "of years";
  const column = (name, title, unit, { text = percentages(view, name), full, worst } = {}) => {
    const longest = full ?? d3.max(rules, (rule) => figure(rule.overall, name));
    const cell = (rule) => [
      h(
        "span",
        { class: "reading" },
        h("span", { class: "figure" }, text(figure(rule.overall, name))),
        mark(rule, base, name),
        worst &&
          scenarios.length > 1 &&
          h("span", { class: "worst" }, `(${text(d3.max(rule.cells, (each) => figure(each, name)))})`),
      ),
      h("span", { class: "bar", style: `width: ${Math.min(100, (100 * figure(rule.overall, name)) / longest) || 0}%` }),
    ];
    return { name, title, unit, cell };
  };
  return table(
    "rules",
    "Rule",
    [
      column(CATCH, "Average catch", `${unitName("kt")} a year`, { text: weights(overall, CATCH) }),
      column(swing, "Swing", swing === "catch_aar" ? "in catch" : "in TAC", { full: 1 }),
      column(CLOSED, "Fishery closed", "of years", { full: 1 }),
      column(STOCK, "Stock", unitName("kt"), { text: weights(overall, STOCK) }),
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
  const weight = weights(
    rows.map(({ cell }) => cell),
    CATCH,
  );
  const whose = others.length > 0 ? `, rule\u00a0${base.number}` : "";
  const share = (name, title) => ({
    name,
    title,
    unit: "of years",
    cell: ({ cell }) => percentage(figure(cell, name)),
  });
  const some = (rules) => write.parts(joined(rules.map(numbered), " ", " ").flat());
  const which = (title, key) => ({
    title,
    unit: `than rule ${base.number}`,
    cell: ({ [key]: { rules, unknown } }) =>
      unknown.length === others.length
        ? "not known"
        : [rules.length > 0 ? some(rules) : "none clearly", unknown.length > 0 && ["; not known for ", some(unknown)]],
  });
  return table(
    "scenarios",
    "Scenario",
    [
      weighted && { title: "Weight", cell: ({ scenario }) => percentage(scenario.weight) },
      { name: CATCH, title: `Catch${whose}`, unit: unitName("kt"), cell: ({ cell }) => weight(figure(cell, CATCH)) },
      ...(others.length > 0
        ? [
            {
              title: `Overfished${whose}`,
              unit: "(highest of any rule)",
              cell: (row) => `${percentage(figure(row.cell, OVERFISHED))} of years (${percentage(row.mostOverfished)})`,
            },
            which("More catch", "moreCatch"),
            which("Overfished more", "moreOverfished"),
          ]
        : [share(CLOSED, "Fishery closed"), share(OVERFISHED, "Overfished"), share(OVERFISHING, "Overfishing")]),
    ].filter(Boolean),
    rows.map((row) => ({ row, name: write.scenario(row.scenario) })),
  );
}
