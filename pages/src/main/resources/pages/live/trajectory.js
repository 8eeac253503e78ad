// One trajectory's years. Choosing a year shows its decision, as the recorded messages explain it.
import { keep, remember } from "address";
import { add, BLUE, INK, line, ORANGE, single, span } from "chart";
import { choice, control, h, note } from "dom";
import { describeDownloads, figure } from "figure";
import { call } from "live/api";
import { explanation } from "live/explanation";
import { PRINT_WIDTH, printing } from "print";
import { convert, unitName } from "units";

const NARROWEST = 280;

function chart(years, width, chosen, choose) {
  const kt = (value) => convert(value, "kt");
  const plot = single(width, 320, {
    xs: [years[0].year - 0.6, years.at(-1).year + 0.6],
    ys: span([0, ...years.flatMap((each) => [kt(each.mmb_mating_kt), kt(each.ofl_kt), kt(each.tac_kt)])]),
    xTitle: "Year",
    yTitle: `Weight (${unitName("kt")})`,
    years: true,
  });
  const { g, x, y, height } = plot;
  const step = x(1) - x(0);
  for (const { year, tac_kt } of years) {
    if (year === chosen) add(g, "rect", { x: x(year) - step / 2, width: step, height, fill: ORANGE, opacity: 0.15 });
    add(g, "rect", {
      x: x(year) - 0.35 * step,
      y: y(kt(tac_kt)),
      width: 0.7 * step,
      height: height - y(kt(tac_kt)),
      fill: year === chosen ? ORANGE : "#9aa6b2",
    });
  }
  for (const { year, retained_kt } of years)
    add(g, "circle", { cx: x(year), cy: y(kt(retained_kt)), r: 2.5, fill: INK });
  line(
    plot,
    years.map((each) => [each.year, kt(each.mmb_mating_kt)]),
    BLUE,
    2,
  );
  line(
    plot,
    years.map((each) => [each.year, kt(each.ofl_kt)]),
    INK,
    1.2,
  ).attr("stroke-dasharray", "4 4");
  for (const { year } of years) {
    add(g, "rect", {
      "data-year": year,
      x: x(year) - step / 2,
      width: step,
      height,
      fill: "transparent",
      cursor: "pointer",
    }).on("click", () => choose(year));
  }
  return figure({
    name: "trajectory",
    title: "One replicate, year by year",
    svg: plot.svg,
    caption:
      "Bars are the TAC, dots the catch taken, the dashed line the true OFL on all fishing deaths, and the blue line the true MMB at mating. The chosen year is orange.",
    rows: () => [
      ["year", "tac", "mmb_mating", "ofl", "unit", "catch"],
      ...years.map((each) => [
        each.year,
        kt(each.tac_kt),
        kt(each.mmb_mating_kt),
        kt(each.ofl_kt),
        unitName("kt"),
        kt(each.retained_kt),
      ]),
    ],
  });
}

/** A whole number that the address keeps. It has none until the reader chooses one. */
function keptNumber(name) {
  const kept = control(
    { chosen: null },
    {
      name,
      get saved() {
        return this.chosen == null ? [] : [String(this.chosen)];
      },
      set saved([text]) {
        this.chosen = /^\d+$/.test(text) ? Number(text) : null;
      },
    },
  );
  return keep(kept);
}

const within = (value, least, most) => Math.max(least, Math.min(most, Math.round(value ?? least)));

export function trajectory(path, design, scenario, study) {
  const rule = keep(choice("rule", "Rule", design.rules));
  const [replicate, year] = [keptNumber("replicate"), keptNumber("year")];
  const field = h("input", {
    type: "number",
    name: "replicate",
    min: 1,
    max: design.replicates,
    change: chooseReplicate,
  });
  const slider = h("input", { type: "range", name: "year", input: () => chooseYear(Number(slider.value)) });
  const yearShown = h("b", { id: "year" });
  const yearLabel = h("label", {}, h("span", {}, "Year ", yearShown), slider);
  const [picture, words] = [h("div"), h("div", { id: "explanation" })];

  /** The years on show are those of `loaded.number`, and never another trajectory's. */
  let loaded = { number: null, years: [] };

  const replicateChosen = () => within(replicate.chosen, 1, design.replicates);
  const number = () =>
    ((replicateChosen() - 1) * design.scenarios.length + design.scenarios.indexOf(scenario.chosen)) *
      design.rules.length +
    design.rules.indexOf(rule.chosen);

  function chooseReplicate() {
    replicate.chosen = within(Number(field.value), 1, design.replicates);
    follow();
  }

  function chooseYear(chosen) {
    year.chosen = chosen;
    show();
  }

  function show() {
    const { years, absent } = loaded;
    if (years.length === 0) {
      yearShown.textContent = "";
      slider.disabled = true;
      words.replaceChildren();
      return picture.replaceChildren(note(absent));
    }
    const chosen = within(year.chosen, years[0].year, years.at(-1).year);
    Object.assign(slider, { disabled: false, min: years[0].year, max: years.at(-1).year, value: chosen });
    yearShown.textContent = chosen;
    const click = (clicked) => {
      chooseYear(clicked);
      remember();
    };
    picture.replaceChildren(
      chart(years, printing ? PRINT_WIDTH : Math.max(NARROWEST, picture.clientWidth), chosen, click),
    );
    const where = design.scenarios.length > 1 ? `, scenario ${scenario.chosen}` : "";
    words.replaceChildren(
      h("h4", {}, `Rule ${rule.chosen}${where}, replicate ${replicateChosen()}, year ${chosen}`),
      ...explanation(years.find((each) => each.year === chosen)?.parts ?? []),
    );
  }

  async function load() {
    const asked = number();
    let found;
    try {
      const years = await call(`${path}/trajectories/${asked}`);
      found = { years, absent: "This replicate has no years on record.", final: years.length === design.years };
    } catch (error) {
      const lasting = error.status === 404;
      const absent = lasting ? error.message : `${error.message} This page will try again.`;
      found = { years: loaded.years, absent, final: lasting, failed: !lasting };
    }
    if (asked !== number()) return;
    const same = found.years.length === loaded.years.length && found.absent === loaded.absent;
    loaded = { number: asked, ...found };
    if (!same) show();
  }

  /** Shows what the controls say. */
  function follow() {
    field.value = replicateChosen();
    if (loaded.number === number()) return show();
    loaded = { number: number(), years: [], absent: "Reading this replicate…" };
    show();
    return load();
  }

  describeDownloads(() => ({
    about: { study, scenario: scenario.chosen, rule: rule.chosen, replicate: replicateChosen() },
  }));
  rule.addEventListener("change", follow);
  return {
    node: h(
      "div",
      {},
      h("h3", {}, "Why was a TAC set?"),
      h("p", { class: "note screen" }, "Click a year in the chart, or use the slider."),
      h("div", { class: "controls" }, rule, h("label", {}, "Replicate", field), yearLabel),
      picture,
      words,
    ),
    follow,
    /** `changed` is whether the study has moved on. */
    update(changed) {
      if (loaded.number === null) return follow();
      return (loaded.failed || (changed && !loaded.final)) && load();
    },
  };
}
