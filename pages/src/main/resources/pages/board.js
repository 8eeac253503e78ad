// summary.html: a study's result for a board, on two printed pages.
import { keep, whenRestored } from "address";
import { assumed, basis, futuresCaption, hasTradeOff, tableNotes, tradeOffCaption } from "board/assumed";
import { dependence } from "board/dependence";
import { findings, qualifications } from "board/findings";
import { fit } from "board/fit";
import { doubts, question, statusToday, stockToday } from "board/opening";
import { CATCH, figure, limited, outlook, spread } from "board/outlook";
import { ceiling, dial, futures, tradeOff } from "board/pictures";
import { rulesTable, scenariosTable } from "board/tables";
import { writer } from "board/writer";
import { button, choice, data, h } from "dom";
import { clip } from "names";
import { keptWeights, unitName } from "units";

const whole = outlook(data);
const weights = keptWeights(d3.max(data.cells, (cell) => figure(cell, CATCH)));
const heaviest = d3.greatest(whole.scenarios, ({ weight }) => weight);
const pictured = keep(choice("scenario", "Picture the futures of", whole.scenarios, ({ name }) => name, heaviest));

const block = (id, title, ...content) => h("section", { id }, h("h2", {}, title), content);

function opening(view, _room, write) {
  const status = statusToday(data);
  const when = data.settings.hindcast_from == null ? "today" : "at the start";
  return [
    h(
      "header",
      {},
      h("h1", {}, clip(data.settings.name, 160)),
      write.paragraph(question(view), "lead"),
      write.paragraph(doubts(view), "caution"),
    ),
    block(
      "today",
      `The stock ${when}, by its assessment of ${data.first_year}`,
      h(
        "div",
        { class: "status" },
        write.paragraph(stockToday(view)),
        status != null && h("div", { class: "dial" }, dial(status, data.msst_share)),
      ),
    ),
  ];
}

function comparison(view, room, write) {
  const { lead, points } = findings(view, room);
  const qualified = qualifications(view, room);
  const caption = write.paragraph(tradeOffCaption(view), "note");
  return [
    block(
      "found",
      "What the study found",
      write.paragraph(basis(view), "note"),
      write.paragraph(lead),
      points.length > 0 &&
        h(
          "ul",
          {},
          points.map((point) => h("li", {}, write.parts(point))),
        ),
      qualified.length > 0 && write.paragraph([{ strong: "† Read with care." }, ...qualified], "caution"),
    ),
    block("measures", "Catch, stability and risk", rulesTable(view, write), write.paragraph(tableNotes(view), "note")),
    block(
      "trade-off",
      "Catch against crab in the sea",
      hasTradeOff(view.rules) ? tradeOff(view, caption, write, room) : caption,
    ),
  ];
}

function ahead(view, room, write) {
  const scenario = pictured.chosen;
  const drawn = spread(view.rules, room.panels);
  const { sentences, rows } = dependence(view, room);
  return [
    block(
      "futures",
      "The years ahead",
      write.paragraph(futuresCaption(view, { scenario, drawn, clipped: ceiling(drawn, scenario).clipped }), "note"),
      futures(view, drawn, scenario, write, room),
    ),
    block(
      "dependence",
      "Does it depend on the scenario?",
      write.paragraph(sentences),
      rows.length > 0 && scenariosTable(view, rows, write),
    ),
  ];
}

const closing = (view, room, write) => [
  block(
    "assumed",
    "What was assumed",
    h(
      "dl",
      {},
      assumed(view, room).map(([topic, sentences]) => [h("dt", {}, topic), h("dd", {}, write.run(sentences))]),
    ),
  ),
  h(
    "footer",
    { class: "note" },
    `These simulations compare rules; they are neither a forecast nor a recommendation. Weights in ${unitName("kt")}. `,
    h("a", { href: "report.html" }, "report.html"),
    ` has the full names, figures and assumptions. Made by crab-mse ${data.version} from study ${data.hash.slice(0, 8)}.`,
  ),
];

const paper = h("article", {});

function draw() {
  const scrolled = scrollY;
  fit(paper, (room) => {
    const view = limited(whole, room.rules);
    const write = writer(view, room.letters);
    return [opening, comparison, ahead, closing].flatMap((part) => part(view, room, write));
  });
  scrollTo(0, scrolled);
}

document.body.append(
  h(
    "main",
    {},
    h(
      "div",
      { class: "controls", change: draw },
      weights,
      whole.scenarios.length > 1 && pictured,
      button("Print", () => print()),
      h("a", { href: "report.html" }, "Full report"),
    ),
    paper,
  ),
);
whenRestored(draw);
draw();
