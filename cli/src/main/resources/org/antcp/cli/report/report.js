"use strict";

const report = JSON.parse(document.getElementById("data").textContent);
// What is drawn goes here.
let main = document.querySelector("main");
// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const lineStyle = (i) => ({ stroke: COLOURS[i % COLOURS.length], dash: i < COLOURS.length ? [] : [6, 4] });
const percent = (value) => +(100 * value).toPrecision(3) + "%";
const plain = (value) => value.toLocaleString("en", { maximumFractionDigits: 6 });

/** Names come from users' files, so they are only ever set as text. */
function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  if (text != null) element.textContent = text;
  if (className) element.className = className;
  return element;
}

function table(headings, rows) {
  const box = add(main, "div", null, "scroll");
  const element = add(box, "table");
  const [head, body] = [add(element, "thead"), add(element, "tbody")];
  [headings, ...rows].forEach((cells, i) => {
    const row = add(i ? body : head, "tr");
    cells.forEach((cell) => add(row, i ? "td" : "th", cell == null ? "–" : plain(cell)));
  });
  return box;
}

/** Draws into a part of the page that is not printed. */
function onScreenOnly(draw) {
  const page = main;
  main = add(page, "div", null, "screen");
  draw();
  main = page;
}

/** Shows a text beside the pointer. `text` gets the pointer's place across the canvas and down it, each from 0 to 1. */
function onHover(canvas, text) {
  const tip = document.querySelector(".tip") ?? add(main, "div", null, "tip");
  canvas.onpointermove = (event) => {
    const box = canvas.getBoundingClientRect();
    tip.textContent = text(Math.min(0.999999, Math.max(0, (event.clientX - box.left) / box.width)), (event.clientY - box.top) / box.height);
    tip.style.left = Math.max(0, Math.min(event.clientX + 12, document.documentElement.clientWidth - 340)) + "px";
    tip.style.top = event.clientY + 16 + "px";
  };
  canvas.onpointerleave = () => (tip.textContent = "");
}

function label(run, colony) {
  if (report.runs.length === 1) return "colony " + colony;
  return run.colonies.length > 1 ? `${run.name}, colony ${colony}` : run.name;
}

function chart(parent, curves, x, { column, title, format = plain, fromZero = true }) {
  const shown = curves.filter((curve) => curve.data[column].some((value) => value != null));
  if (!shown.length) return null;
  const box = add(parent, "div");
  add(box, "h3", title);
  const options = {
    width: box.clientWidth,
    height: 250,
    scales: {
      x: { time: false },
      y: fromZero ? { range: (_, low, high) => [0, high > 0 ? 1.05 * high : 1] } : {},
    },
    axes: [{ label: x, labelSize: 18, size: 32 }, { size: 76, values: (_, ticks) => ticks.map(format) }],
    series: [{ label: x }].concat(
      shown.map((curve) => ({
        label: curve.label,
        ...curve.style,
        width: 1.5,
        spanGaps: true,
        points: { show: curve.data.cycle.length < 20 },
        value: (_, value) => (value == null ? "" : format(value)),
      })),
    ),
  };
  return new uPlot(options, uPlot.join(shown.map((curve) => [curve.data[x], curve.data[column]])), box);
}

function charts() {
  const curves = report.runs
    .flatMap((run) => run.colonies.map((data) => ({ data, label: label(run, data.colony[0]) })))
    .map((curve, i) => ({ ...curve, style: lineStyle(i) }));
  add(main, "h2", "The search");
  if (!curves.length) {
    add(main, "p", "No cycle was completed.");
    return;
  }
  const sizes = curves.every(({ data }) => data.best.every((best, i) => best === data.assigned[i]));
  const choice = add(add(main, "label", "Plot against "), "select");
  ["cycle", "seconds"].forEach((name) => add(choice, "option", name));
  const grid = add(main, "div", null, "grid");
  let plots = [];
  const draw = () => {
    plots.forEach((plot) => plot?.destroy());
    grid.replaceChildren();
    plots = [
      { column: "best", title: sizes ? "Convergence: largest assignment" : "Convergence: best so far", fromZero: false },
      { column: "similarity", title: "Similarity ratio", format: percent },
      { column: "resampling", title: "Re-sampling ratio, whole run", format: percent },
      { column: "recent_resampling", title: "Re-sampling ratio, last 10 cycles", format: percent },
      { column: "alpha", title: "α, the weight of the trails" },
      { column: "rho", title: "ρ, the evaporation", format: percent },
    ].map((spec) => chart(grid, curves, choice.value, spec));
  };
  choice.onchange = window.onresize = draw;
  draw();
}

function heatMap(parent, title, trails, { tauMin, tauMax }) {
  const box = add(parent, "div");
  add(box, "h3", title);
  const canvas = add(box, "canvas", null, "map");
  [canvas.width, canvas.height] = [trails.length, trails[0].length];
  const pen = canvas.getContext("2d");
  trails.forEach((values, x) =>
    values.forEach((tau, y) => {
      const strength = tauMax > tauMin ? Math.log(tau / tauMin) / Math.log(tauMax / tauMin) : 1;
      pen.fillStyle = tau == null ? "#ccc" : `hsl(208 75% ${97 - 77 * strength}%)`;
      pen.fillRect(x, y, 1, 1);
    }),
  );
}

/** A colour that the browser knows by name is drawn as itself; the others are spread by the golden angle. */
function paint(name, number) {
  const known = /^[a-z]+$/i.test(name) && CSS.supports("color", name);
  return known ? name : `hsl(${number * 137.5} 65% ${40 + 15 * (number % 3)}%)`;
}

function drawLine(run, withObjectives) {
  const { cars, options, overloads, colours, colourNames, objectives } = run.details.line;
  const rows = options.length + (colours ? 1 : 0);
  const ROW = 22;
  const STEP = Math.max(1, Math.min(12, Math.floor(30000 / cars), Math.max(4, Math.floor((main.clientWidth - 150) / cars))));
  add(main, "h2", report.runs.length > 1 ? "The line: " + run.name : "The line");
  if (withObjectives && objectives.length) {
    const parts = objectives.map((part) => [part.name.replace("_", " "), part.value, part.plantOrder]);
    table(["objective", "this sequence", "plant's order"], parts);
  }
  add(main, "p", "Cars across, options down. A mark is a car with the option; red is an overloaded window.");
  const box = add(main, "div", null, "line");
  const names = add(box, "div");
  const canvas = add(add(box, "div", null, "scroll"), "canvas");
  [canvas.width, canvas.height] = [cars * STEP + 20, (rows + 1) * ROW];
  const pen = canvas.getContext("2d");
  const overloaded = options.map(() => new Array(cars).fill(false));
  overloads.forEach(({ option, first, last }) => overloaded[option - 1].fill(true, Math.max(0, first - 1), last));
  options.forEach((option, y) => {
    add(names, "div", `${option.name} (${option.ratio})`);
    for (let x = 0; x < cars; x++) {
      pen.fillStyle = overloaded[y][x] ? "#f7b9ad" : "#f1f4f7";
      pen.fillRect(x * STEP, y * ROW + 1, STEP, ROW - 2);
      if (option.cars[x] === "1") {
        pen.fillStyle = overloaded[y][x] ? "#b71c0c" : "#4b6580";
        pen.fillRect(x * STEP, y * ROW + 5, Math.max(1, STEP - 1), ROW - 10);
      }
    }
  });
  if (colours) {
    add(names, "div", "colour");
    colours.forEach((colour, x) => {
      pen.fillStyle = paint(colourNames[colour], colour);
      pen.fillRect(x * STEP, options.length * ROW + 3, STEP, ROW - 6);
    });
    pen.strokeStyle = "#8a94a0";
    pen.strokeRect(0.5, options.length * ROW + 2.5, cars * STEP, ROW - 5);
    const legend = add(main, "p", "Colours:");
    colourNames.forEach((name, colour) => {
      add(legend, "span", null, "swatch").style.background = paint(name, colour);
      add(legend, "span", name);
    });
  }
  if (run.details.plan) onHover(canvas, (share) => describeCar(run.details, Math.min(cars - 1, Math.floor((share * canvas.width) / STEP))));
  pen.fillStyle = "#55606e";
  pen.font = "11px system-ui, sans-serif";
  for (let x = 0; x < cars; x += 10 * Math.ceil(5 / STEP)) pen.fillText(x + 1, x * STEP, rows * ROW + 13);
}

function drawTrails(detailed) {
  add(main, "h2", "Trails at the end");
  add(main, "p", (detailed.some((run) => run.details.kind === "model") ? "Variables across, values down." : "Positions across, classes down.") + " From white at τmin to dark blue at τmax, on a log scale.");
  const maps = add(main, "div", null, "grid");
  detailed.forEach((run) => run.details.trails.forEach((trails, i) => heatMap(maps, label(run, i), trails, run.details)));
  add(main, "h2", "Cycles and ants");
  const of = (run, what) => (detailed.length > 1 ? `${run.name}: ${what}` : what);
  table(
    ["percentile", ...detailed[0].details.percentiles],
    detailed.flatMap((run) => [
      [of(run, "cycle time, µs"), ...run.details.cycleMicros],
      [of(run, "assignment size"), ...run.details.assignmentSizes],
    ]),
  );
}

function drawParts({ name, details: { costs, changed } }) {
  if (changed != null) add(main, "p", `${name}: ${plain(changed)} decision ${changed === 1 ? "variable differs" : "variables differ"} from the start.`);
  if (!costs) return;
  add(main, "h2", report.runs.length > 1 ? "Costs: " + name : "Costs");
  const all = costs.reduce((sum, { cost }) => sum + Math.abs(cost), 0);
  table(["name", "count", "cost", "share"], costs.map(({ name, count, cost }) => [name, count, cost, all ? percent(Math.abs(cost) / all) : null])).classList.add("tall");
}

/** A solution that was given, and not searched for. */
function drawCheck(run) {
  const { faults, objective, plan, line, resources } = run.details;
  add(main, "h2", faults.length ? `Not valid: ${plain(faults.length)} ${faults.length === 1 ? "fault" : "faults"}` : "Valid", faults.length ? "faulty" : null);
  const list = faults.length ? add(main, "ul", null, "tall scroll") : null;
  faults.forEach((fault) => add(list, "li", fault));
  if (plan) return drawPlan(run);
  if (objective != null) add(main, "p", `The objective is ${plain(objective)}.`);
  drawParts(run);
  if (line) drawLine(run, true);
  if (resources) drawGantt(run);
}

function drawRuns(detailed, withLines) {
  if (detailed.length) {
    table(
      ["run", "status", "objective", "bound", "seconds", "cycles", "ants"],
      detailed.map(({ name, details: d }) => [name, d.status, d.objective, d.bound, d.seconds, d.cycles, d.ants]),
    );
  }
  detailed.filter((run) => run.details.reason).forEach((run) => add(main, "p", `${run.name}: ${run.details.reason}.`));
  detailed.forEach(drawParts);
  detailed.filter((run) => withLines && run.details.line).forEach((run) => drawLine(run, true));
  detailed.filter((run) => run.details.resources).forEach(drawGantt);
  if (report.batch) drawBatch(report.batch);
  else if (report.averages.length) drawAverages(report.averages);
  drawSearchers(detailed.filter((run) => run.details.searchers?.length));
  if (report.runs.length) charts();
  if (detailed.length) drawTrails(detailed);
}

const detailed = report.runs.filter((run) => run.details);
document.title = "Ant-CP: " + report.title;
add(main, "h1", document.title);
if (detailed[0]?.details.faults) {
  drawCheck(detailed[0]);
} else if (report.runs.length === 1 && detailed[0]?.details.plan && !report.batch) {
  drawPlan(detailed[0]);
  onScreenOnly(() => {
    add(main, "h2", "How the plan was found");
    drawRuns(detailed, false);
  });
} else {
  drawRuns(detailed, true);
}
document.body.dataset.drawn = "yes";
