// The report of a study.
import { data, h } from "dom";
import { across } from "report/across";
import { assumptions } from "report/assumptions";
import { boxes } from "report/boxes";
import { errors, futures } from "report/fans";
import { filters } from "report/filters";
import { kobe } from "report/kobe";
import { matrix } from "report/matrix";
import { paired } from "report/paired";
import { rebuilding } from "report/rebuilding";
import { scorecard } from "report/scorecard";
import { settling } from "report/settling";
import { shapes } from "report/shapes";
import { opening, summary } from "report/summary";
import { tradeOff } from "report/trade-off";
import { contents, redraw } from "section";

const sections = [
  scorecard(),
  data.across.length > 0 && across(),
  data.settings.rules.length > 1 && matrix(),
  data.rebuilding && rebuilding(),
  tradeOff(),
  futures(),
  kobe(),
  boxes(),
  shapes(),
  paired(),
  errors(),
  settling(),
  assumptions(),
].filter(Boolean);
document.body.append(
  h("main", {}, h("h1", {}, data.settings.name), opening(), summary(), filters(), contents(sections), sections),
);
redraw();
