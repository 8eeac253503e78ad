// The report of a stock's reference points.
import { add, BLUE, dashed, GREY, line, ORANGE, panels, single, span, tag } from "chart";
import { data, h, note, sentence, table, warning } from "dom";
import { csvDownload, describeDownloads, figure } from "figure";
import { contents, panel, redraw, section } from "section";
import { statusSentences } from "status";
import { axisTitle, convert, figureOf, keptWeights, unitName } from "units";

const { curves } = data;
const RATE = "Directed fishing rate (per year)";
const CURVES = { beverton_holt: "Beverton-Holt", ricker: "Ricker" };
const figures = Object.fromEntries(data.summary.map(({ name, value }) => [name, value]));
const inUnits = (kt) => convert(kt, "kt");
const against = (values) => d3.zip(curves.rate, values);
const hasRule = figures.tier < 5;
const F_TARGET = figures.tier > 2 ? "FMSY proxy" : "FMSY";
const rates = d3.extent(curves.rate);

function mark({ g, x, height }, rate, label) {
  if (rate == null || rate > rates[1]) return;
  dashed(g, x(rate), 0, x(rate), height);
  tag(g, x(rate) + 4, height - 5, label);
}

function perRecruit(width) {
  const titles = {
    spawning_share: `${data.spawners} per recruit, over unfished`,
    yield_per_recruit_kg: "Yield per recruit (kg)",
    legal_rate: "Share of legal males retained",
    mature_rate: "Catch over mature males",
  };
  const svg = panels(width, Object.keys(titles), {
    name: (key) => titles[key],
    scales: (key) => ({ xs: rates, ys: span([0, ...curves[key]]) }),
    xTitle: RATE,
    least: 340,
    draw: (chart, key) => {
      line(chart, against(curves[key]), BLUE);
      mark(chart, figures.f35, F_TARGET);
    },
  });
  return figure({
    name: "per-recruit",
    title: "Spawners and catch per recruit, at each fishing rate",
    svg,
    caption: "At equilibrium. The dashed line is FMSY or its proxy.",
    rows: () => [
      [RATE, ...Object.values(titles)],
      ...d3.zip(curves.rate, ...Object.keys(titles).map((key) => curves[key])),
    ],
  });
}

function equilibrium(width) {
  const svg = panels(width, Object.keys(CURVES), {
    name: (key) => CURVES[key],
    scales: () => ({ xs: rates, ys: span([0, ...data.relations.map((each) => 1.1 * inUnits(each.msy_kt))]) }),
    xTitle: RATE,
    yTitle: `Yield (${unitName("kt")})`,
    least: 340,
    draw: (chart, key) => {
      for (const each of data.relations.filter(({ curve }) => curve === key)) {
        line(chart, against(curves[each.column].map(inUnits)), BLUE);
        if (each.fmsy > rates[1]) continue;
        const [cx, cy] = [chart.x(each.fmsy), chart.y(inUnits(each.msy_kt))];
        add(chart.g, "circle", { cx, cy, r: 3.5, fill: BLUE });
        add(chart.g, "text", { x: cx, y: cy - 6, "text-anchor": "middle" }, each.steepness.toFixed(2));
      }
      mark(chart, figures.f35, F_TARGET);
    },
  });
  return figure({
    name: "equilibrium-yield",
    title: "Equilibrium yield at each fishing rate",
    svg,
    caption:
      "Points are each curve’s own FMSY, marked with its steepness. Unfished recruitment is taken to be the stock’s mean recruitment.",
    rows: () => [
      ["curve", "steepness", RATE, "yield", "unit"],
      ...data.relations.flatMap(({ curve, steepness, column }) =>
        against(curves[column].map(inUnits)).map((point) => [CURVES[curve], steepness, ...point, unitName("kt")]),
      ),
    ],
  });
}

function maximin(width) {
  const chart = single(width, 340, { xs: rates, ys: [0, 1], xTitle: RATE, yTitle: "Yield over MSY (ratio)" });
  const shares = data.relations
    .filter((each) => each.in_maximin)
    .map((each) => curves[each.column].map((kt) => (each.msy_kt > 0 ? kt / each.msy_kt : 0)));
  for (const share of shares) line(chart, against(share), GREY, 1);
  const smallest = d3.transpose(shares).map((each) => d3.min(each));
  line(chart, against(smallest), ORANGE, 2.5);
  mark(chart, figures.f_clark, "Clark’s rate");
  return figure({
    name: "maximin",
    title: "Clark’s maximin rate",
    svg: chart.svg,
    caption:
      "Each grey line is one stock-recruit curve, and the thick line is the lowest of them. Clark’s rate is where that is highest.",
    rows: () => [[RATE, "Smallest yield over MSY (ratio)"], ...against(smallest)],
  });
}

function controlRule(width) {
  const { alpha, beta } = data.slope;
  const [now, fMsy] = [figures.mmb_over_bmsy, figures.f35];
  const top = Math.max(1.5, 1.1 * now);
  const chart = single(width, 300, {
    xs: [0, top],
    ys: span([0, 1.1 * fMsy, figures.f_ofl]),
    xTitle: `${data.spawners} at the coming mating over BMSY (ratio)`,
    yTitle: "Rate behind the OFL (per year)",
  });
  const from = Math.max(alpha, beta);
  const rule = [
    [0, 0],
    [from, 0],
    [from, (fMsy * (from - alpha)) / (1 - alpha)],
    [1, fMsy],
    [top, fMsy],
  ];
  line(chart, rule, BLUE);
  const [cx, cy] = [chart.x(now), chart.y(figures.f_ofl)];
  add(chart.g, "circle", { cx, cy, r: 5, fill: ORANGE });
  tag(chart.g, cx + 6, cy + (cy > chart.height - 30 ? -10 : 18), data.year);
  const name = data.review ? "The control rule of the tier system review" : "The federal control rule";
  return figure({
    name: "control-rule",
    title: name,
    svg: chart.svg,
    caption: `${name}. The point is the stock at the coming mating, after the whole OFL is taken.`,
    rows: () => [
      ["status", "rate", "unit", "point"],
      ...[...rule.map((point) => [point, "the rule"]), [[now, figures.f_ofl], "the stock"]].map(([point, what]) => [
        ...point,
        "over BMSY; per year",
        what,
      ]),
    ],
  });
}

function past(width) {
  const points = data.past.map(([year, kt]) => [year, inUnits(kt)]);
  const coming = [data.year, inUnits(figures.projected_mmb_kt)];
  const levels = hasRule
    ? [
        ["BMSY", inUnits(figures.b35_kt)],
        ["Overfished line (MSST)", inUnits(figures.msst_kt)],
      ]
    : [];
  const yTitle = axisTitle({ title: `${data.spawners} at mating`, unit: "kt" });
  const chart = single(width, 300, {
    xs: span([points[0][0], data.year + 0.5]),
    ys: span([0, ...[...points, coming, ...levels].map((each) => each[1])], 0.05),
    xTitle: "Crab year",
    yTitle,
    years: true,
  });
  line(chart, points, BLUE);
  for (const [label, level] of levels) {
    dashed(chart.g, 0, chart.y(level), chart.width, chart.y(level));
    tag(chart.g, 4, chart.y(level) - 4, label);
  }
  line(chart, [points.at(-1), coming], ORANGE).attr("stroke-dasharray", "2 4");
  add(chart.g, "circle", { cx: chart.x(coming[0]), cy: chart.y(coming[1]), r: 5, fill: ORANGE });
  return figure({
    name: "spawners",
    title: "Spawning biomass at mating",
    svg: chart.svg,
    caption: "Spawning biomass at each past mating. The point is the coming mating, after the whole OFL is taken.",
    rows: () => [
      ["year", yTitle, "mating", ...levels.map(([label]) => label)],
      ...[...points.map((point) => [...point, "past"]), [...coming, "coming, after the whole OFL"]].map((row) => [
        ...row,
        ...levels.map(([, level]) => level),
      ]),
    ],
  });
}

const all = () => [
  table(
    "Reference points",
    ["Quantity", "Value", "Unit"],
    data.summary.map(({ name, meaning, value, unit }) => [
      [meaning, h("small", { class: "screen" }, name)],
      name === "tier" ? String(value) : figureOf(value, unit, unit === "kt" ? 1 : 0),
      unitName(unit),
    ]),
  ),
  csvDownload(
    "reference-points",
    () => [
      ["quantity", "value", "unit"],
      ...data.summary.map(({ meaning, value, unit }) => [meaning, convert(value, unit), unitName(unit)]),
    ],
    "Reference points",
  ),
];

const status = (width) => [
  h(
    "p",
    { class: "lead" },
    statusSentences({
      figures,
      tier: figures.tier,
      year: data.year,
      spawners: data.spawners,
      last: data.past.at(-1)[1],
    }).join(" "),
  ),
  past(width),
  hasRule && controlRule(width),
];

describeDownloads(() => ({ about: { stock: data.stock, assessment: data.year, tier: figures.tier } }));
const weights = keptWeights(figures.ofl_kt);

const sections = [
  section({ id: "status", title: "Stock status", render: status }),
  section({ id: "figures", title: "Figures", render: all }),
  section({ id: "per-recruit", title: "Per recruit", render: perRecruit }),
  section({ id: "equilibrium", title: "Equilibrium yield", render: equilibrium }),
  section({ id: "maximin", title: "Clark’s maximin rate", render: maximin }),
  data.stock_notes.length > 0 &&
    section({
      id: "notes",
      title: "How the stock was read",
      render: () => data.stock_notes.map((text) => note(sentence(text))),
    }),
].filter(Boolean);
document.body.append(
  h(
    "main",
    {},
    h("h1", {}, `${data.stock}: reference points for ${data.year}`),
    h(
      "p",
      { class: "lead" },
      `From the biology of the last year and the recent fishing pattern. Made by crab-mse ${data.version}.`,
    ),
    !data.real_history &&
      warning("This stock’s history is simulated, not observed. Do not manage a real fishery by these results."),
    data.stock_warnings.map((text) => warning(sentence(text))),
    panel(weights),
    contents(sections),
    sections,
  ),
);
redraw();
