// The summary's pictures. Each is drawn for paper and for a phone, with all text at 9 pt, and needs no colour to be read.
import { CATCH, figure, hasResults, STOCK, yearAt } from "board/outlook";
import { named } from "board/phrases";
import { add, BLUE, canvas, INK, span } from "chart";
import { h } from "dom";
import { convert, percent, unitName } from "units";

const SOFT = "#4a5663";
const GRID = "#e1e6ea";
const BAND = "#b9d9ec";
const DANGER = "#f6ddcb";
const TARGET = { stroke: INK, "stroke-dasharray": "6 3" };
const OVERFISHED_LINE = { stroke: "#9c3f00", "stroke-width": 1.8 };
const MIDDLE_LINE = { stroke: BLUE, "stroke-width": 2.2 };
const BASE_LINE = { stroke: INK, "stroke-width": 1.8, "stroke-linecap": "round", "stroke-dasharray": "0.1 4" };
const [PAPER, PHONE] = [700, 340];
const DISC = 9;

/** A weight beside an axis, in six letters at most. */
const brief = (value) => d3.format(value < 1e5 ? ",~r" : "~s")(value);

/** The style sheet shows one of the two. */
const forBoth = (room, draw) => [
  h("div", { class: "wide" }, draw(PAPER)),
  room.phone && h("div", { class: "narrow" }, draw(PHONE)),
];

const finished = (svg, label) => svg.attr("role", "img").attr("aria-label", label).node();

const text = (svg, x, y, words, anchor = "middle", more = {}) =>
  add(svg, "text", { x, y, "text-anchor": anchor, fill: SOFT, ...more }, words);

const across = (svg, [x1, x2], y, style) => add(svg, "line", { x1, x2, y1: y, y2: y, ...style });

/** Today's stock on a scale that has the overfished line and the target. */
export function dial(status, msstShare) {
  const svg = canvas(230, 72);
  const x = d3.scaleLinear([0, Math.max(1.5, 1.1 * status)], [2, 228]);
  const zone = (from, to, fill) => add(svg, "rect", { x: x(from), width: x(to) - x(from), y: 26, height: 12, fill });
  zone(0, x.domain()[1], GRID);
  zone(0, msstShare, DANGER);
  add(svg, "line", { x1: x(msstShare), x2: x(msstShare), y1: 24, y2: 58, ...OVERFISHED_LINE });
  add(svg, "line", { x1: x(1), x2: x(1), y1: 24, y2: 44, stroke: INK, "stroke-width": 1.5 });
  text(svg, Math.max(2, x(msstShare) - 40), 69, `Overfished line, ${percent(msstShare)}`, "start");
  text(svg, Math.max(x(1) - 18, x(msstShare) + 4), 54, "Target", "start");
  add(svg, "path", { d: `M${x(status)},30l-6,-12h12z`, fill: INK });
  text(svg, Math.max(22, Math.min(208, x(status))), 13, percent(status), "middle", {
    fill: INK,
    "font-weight": "bold",
    "font-size": 14,
  });
  return finished(svg, `The stock is at ${percent(status)} of its target`);
}

/** The nearest place to a point where its numbered disc covers no other disc, and no other point. */
function freePlace(point, points, discs, [[left, right], [bottom, top]]) {
  const clear = (place, others, room) =>
    others.every((other) => Math.hypot(other.x - place.x, other.y - place.y) > room);
  const others = points.filter((other) => other !== point);
  const around = d3.cross([20, 30, 42, 56, 72], d3.range(12), (distance, step) => ({
    x: point.x + distance * Math.cos(((step - 2) * Math.PI) / 6),
    y: point.y + distance * Math.sin(((step - 2) * Math.PI) / 6),
  }));
  const inside = around.filter(({ x, y }) => x > left + DISC && x < right && y > top && y < bottom - DISC);
  return (
    [point, ...inside].find((place) => clear(place, discs, 2 * DISC + 1) && clear(place, others, DISC + 4)) ?? point
  );
}

function numberedPoints(svg, points, base, box) {
  const discs = [];
  for (const point of points) discs.push({ ...freePlace(point, points, discs, box), point });
  for (const { x, y, point } of discs) {
    add(svg, "line", { x1: point.x, y1: point.y, x2: x, y2: y, stroke: SOFT, "stroke-width": 0.8 });
    add(svg, "circle", { cx: point.x, cy: point.y, r: 2.5, fill: INK });
  }
  for (const { x, y, point } of discs) {
    const [paper, ink] = point.rule === base ? [INK, "#fff"] : ["#fff", INK];
    add(svg, "circle", { cx: x, cy: y, r: DISC, fill: paper, stroke: INK, "stroke-width": 1.2 });
    text(svg, x, y + 4.2, point.rule.number, "middle", { fill: ink, "font-weight": "bold" });
  }
}

function scatter({ rules, all, base }, width, height) {
  const at = (...kt) => kt.map((each) => convert(each, "kt"));
  const means = rules
    .filter((rule) => hasResults(rule.overall))
    .map((rule) => ({ rule, pair: at(figure(rule.overall, CATCH), figure(rule.overall, STOCK)) }));
  const { scores } = base.overall;
  const scored = d3.zip(scores[CATCH], scores[STOCK]).filter((pair) => !pair.includes(null));
  const dots = all.length > 1 ? [] : scored.map((pair) => at(...pair));
  // Values that hardly differ must not be stretched from side to side.
  const [xs, ys] = d3
    .transpose([...means.map(({ pair }) => pair), ...dots])
    .map((values) => span([...values, 0.7 * d3.max(values)], 0.12));
  const svg = canvas(width, height);
  const [sides, bottom] = [[56, width - 4], height - 38];
  const [x, y] = [d3.scaleLinear(xs, [70, width - 14]), d3.scaleLinear(ys, [bottom, 8])];
  for (const tick of y.ticks(Math.max(3, height / 55))) {
    across(svg, sides, y(tick), { stroke: GRID });
    text(svg, sides[0] - 4, y(tick) + 4, brief(tick), "end");
  }
  across(svg, sides, bottom, { stroke: SOFT });
  for (const tick of x.ticks(width / 90)) {
    add(svg, "line", { x1: x(tick), x2: x(tick), y1: bottom, y2: bottom + 4, stroke: SOFT });
    text(svg, Math.min(x(tick), width - 20), bottom + 16, brief(tick));
  }
  text(svg, (width + 56) / 2, height - 4, `Average catch (${unitName("kt")} a year)`, "middle", { fill: INK });
  text(svg, 0, 0, `Stock (${unitName("kt")})`, "middle", {
    fill: INK,
    transform: `translate(10,${Math.max(72, bottom / 2)}) rotate(-90)`,
  });
  for (const [kt, stock] of dots) add(svg, "circle", { cx: x(kt), cy: y(stock), r: 2, fill: BLUE, opacity: 0.6 });
  const points = means.map(({ rule, pair }) => ({ rule, x: x(pair[0]), y: y(pair[1]) }));
  if (points.length > 1 && points[0].rule === base) {
    const guide = { stroke: SOFT, "stroke-dasharray": "2 3" };
    across(svg, sides, points[0].y, guide);
    add(svg, "line", { x1: points[0].x, x2: points[0].x, y1: 2, y2: bottom, ...guide });
  }
  numberedPoints(svg, points, base, [x.range(), y.range()]);
  return finished(svg, "Each rule’s catch against its stock, as in the table of rules");
}

export const tradeOff = (view, caption, write, room) =>
  h(
    "div",
    { class: "beside" },
    forBoth(room, (width) => (width === PAPER ? scatter(view, 420, room.picture) : scatter(view, width, 260))),
    h(
      "div",
      {},
      h(
        "ul",
        { class: "key" },
        view.rules.map((rule) => h("li", {}, write.parts(named(rule)))),
      ),
      caption,
    ),
  );

/** The top of the panels, in kt. A long upper tail would flatten the years near the overfished line, so it is cut off. */
export function ceiling(rules, { index }) {
  const cells = rules.map((rule) => rule.cells[index]);
  const target = d3.max(cells.flatMap((cell) => cell.bmsy_kt)) ?? 1;
  const years = cells.flatMap((cell) => cell.spawning_kt);
  const [middle = 0, high = 0] = [1, 2].map((at) => d3.max(years, (year) => year[at]));
  const top = Math.max(1.25 * target, Math.min(1.03 * high, Math.max(2.5 * target, 1.4 * middle)));
  return { top, clipped: high > top };
}

function fan({ data, base }, rule, { index }, { width, height, top }) {
  const svg = canvas(width, height);
  const cell = rule.cells[index];
  const [first, last] = [0, cell.spawning_kt.length - 1].map((place) => yearAt(data, place));
  const x = d3.scaleLinear([first, last], [40, width - 6]);
  const y = d3.scaleLinear([0, top], [height - 18, 6]).clamp(true);
  const [left, right] = x.range();
  // A lone year is drawn across the panel.
  const path = (shape, values, style) =>
    add(svg, "path", {
      d: shape
        .x((_, place) => (last > first ? x(yearAt(data, place)) : x.range()[place]))
        .defined((value) => [value].flat()[0] != null)(last > first ? values : [...values, ...values]),
      fill: "none",
      "stroke-linejoin": "round",
      ...style,
    });
  const curve = (values, style) => path(d3.line().y(y), values, style);
  const band = (pairs, style) =>
    path(
      d3
        .area()
        .y0(([low]) => y(low))
        .y1((pair) => y(pair.at(-1))),
      pairs,
      style,
    );
  const middle = (of) => of.spawning_kt.map((year) => year[1]);
  const msst = cell.bmsy_kt.map((kt) => (kt == null ? null : kt * data.msst_share));
  band(
    msst.map((kt) => [kt, 0]),
    { fill: DANGER },
  );
  band(cell.spawning_kt, { fill: BAND, stroke: "#6fa8c9", "stroke-width": 0.6 });
  across(svg, x.range(), y(0), { stroke: SOFT });
  curve(cell.bmsy_kt, TARGET);
  curve(msst, OVERFISHED_LINE);
  curve(middle(cell), MIDDLE_LINE);
  if (rule !== base && hasResults(cell)) curve(middle(base.cells[index]), BASE_LINE);
  if (y(0) - y(msst.at(-1) ?? 0) >= 15) text(svg, right - 3, y(0) - 4, "Overfished", "end");
  const perKt = convert(1, "kt");
  for (const tick of d3.ticks(0, top * perKt, Math.max(2, height / 45)))
    text(svg, left - 3, y(tick / perKt) + 4, brief(tick), "end");
  for (const tick of last > first ? x.ticks(width / 90) : [])
    if (Number.isInteger(tick) && x(tick) > left + 50 && x(tick) < right - 50) text(svg, x(tick), height - 4, tick);
  text(svg, left, height - 4, first, "start");
  if (last > first) text(svg, right, height - 4, last, "end");
  return finished(svg, `The stock over the years under rule ${rule.number}`);
}

function swatch(style, words) {
  const svg = canvas(24, 12).attr("aria-hidden", true);
  const zone = style === OVERFISHED_LINE;
  if (zone) add(svg, "rect", { x: 1, y: 2, width: 22, height: 10, fill: DANGER });
  across(svg, [1, 23], zone ? 2 : 6, style);
  return h("li", {}, svg.node(), words);
}

export function futures(view, rules, scenario, write, room) {
  const { top } = ceiling(rules, scenario);
  const panels = (width) => {
    const columns = width === PAPER ? Math.ceil(rules.length / Math.ceil(rules.length / 5)) : Math.min(2, rules.length);
    const size = { width: Math.floor(width / columns), height: width === PAPER ? room.panel : 130, top };
    return h(
      "div",
      { class: "panels", style: `grid-template-columns: repeat(${columns}, minmax(0, 1fr))` },
      rules.map((rule) => h("div", {}, h("p", {}, write.parts(named(rule))), fan(view, rule, scenario, size))),
    );
  };
  const several = view.data.detail.replicates > 1;
  return [
    forBoth(room, panels),
    h(
      "ul",
      { class: "legend" },
      swatch(MIDDLE_LINE, several ? "Middle future" : "The one future"),
      several && swatch({ stroke: BAND, "stroke-width": 10 }, "9 in 10 futures"),
      rules.length > 1 && swatch(BASE_LINE, `Rule ${view.base.number}`),
      swatch(TARGET, view.data.today.tier === 5 ? "Target (a stand-in)" : "Target (BMSY)"),
      swatch(OVERFISHED_LINE, "Overfished line"),
    ),
  ];
}
