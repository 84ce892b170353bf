"use strict";

// The planner's part of a report on a plant's day.

const OBJECTIVES = {
  high_priority: "Excess cars, high priority",
  low_priority: "Excess cars, low priority",
  colour_changes: "Colour changes",
  score: "Score",
};

/** For each position, the cars with the option in the window that ends there. */
function loads(marks, { previous, q }) {
  const line = previous + marks;
  const all = [];
  for (let i = 0, load = 0; i < line.length; i++) {
    load += (line[i] === "1") - (line[i - q] === "1");
    all.push(load);
  }
  return all.slice(previous.length);
}

/** For each option and position, whether that car has the option and stands in an overloaded window. */
function culprits({ options, overloads }) {
  const marked = options.map(() => new Set());
  overloads.forEach(({ option, first, last }) => {
    for (let x = Math.max(0, first - 1); x < last; x++) if (options[option - 1].cars[x] === "1") marked[option - 1].add(x);
  });
  return marked;
}

function describeCar({ line, plan }, x) {
  const options = line.options.filter((option) => option.cars[x] === "1").map((option) => option.name);
  return `Position ${x + 1}: ${plan.idents[x]}, ${[line.colourNames[line.colours[x]], ...options].join(", ")}`;
}

function drawAgainstPlant({ line, plan, status, bound }) {
  add(main, "p", `${plan.date}: ${plain(line.cars)} cars. ` + (status === "OPTIMAL" ? "No plan has a lower score." : bound == null ? "" : `No plan can score below ${plain(bound)}.`));
  add(main, "h2", "This plan against the plant's order");
  const change = ({ value, plantOrder }) => (value === plantOrder ? "same" : (value < plantOrder ? "−" : "+") + plain(Math.abs(value - plantOrder)));
  table(["lower is better", "this plan", "plant's order", "change"], line.objectives.map((part) => [OBJECTIVES[part.name], part.value, part.plantOrder, change(part)]));
  if (plan.plantFaults) add(main, "p", `The plant's order breaks the hard rules in ${plain(plan.plantFaults)} ${plan.plantFaults === 1 ? "place" : "places"}.`);
  plan.notes.forEach((note) => add(main, "p", "Note: " + note + "."));
}

function drawChanges({ moves, added, cancelled }) {
  add(main, "h2", "What moved");
  add(main, "p", `Against the start: ${moves.length} moved, ${added.length} new, ${cancelled.length} cancelled. All other cars keep their order.`);
  const rows = [[moves, "moved"], [added, "new"], [cancelled, "cancelled"]].flatMap(([cars, what]) => cars.map((car) => [car.ident, what, car.from, car.to]));
  if (rows.length) table(["car", "change", "from position", "to position"], rows).classList.add("tall");
}

function drawLoad(box, details, option) {
  const station = details.plan.stations[option];
  const { name, ratio, cars: marks } = details.line.options[option];
  const [planned, own] = [loads(marks, station), loads(station.plantOrder, station)];
  const top = Math.max(station.p + 1, ...planned, ...own);
  add(box, "div", `${name} (${ratio})`);
  const canvas = add(box, "canvas");
  [canvas.width, canvas.height] = [2400, 96];
  const pen = canvas.getContext("2d");
  const step = canvas.width / marks.length;
  const y = (load) => Math.round(canvas.height * (1 - load / top));
  const bars = (values, colour, wanted) => {
    pen.fillStyle = colour;
    // An overload is drawn wide enough to be seen on a long day.
    values.forEach((load, x) => wanted(load) && pen.fillRect(Math.floor(x * step), y(load), Math.max(load > station.p ? 4 : 1, Math.ceil(step)), y(load > station.p ? station.p : 0) - y(load)));
  };
  bars(own, "#f0d9a8", (load) => load > station.p);
  bars(planned.map((load) => Math.min(load, station.p)), "#8fa6bd", () => true);
  bars(planned, "#b71c0c", (load) => load > station.p);
  pen.fillStyle = "#1d2530";
  pen.fillRect(0, y(station.p) - 1, canvas.width, 2);
  onHover(canvas, (share) => {
    const x = Math.floor(share * marks.length);
    return `${describeCar(details, x)}. ${name}: ${planned[x]} of the last ${station.q} cars`;
  });
}

function drawStations(details) {
  const { line, plan } = details;
  add(main, "h2", "Stations");
  add(main, "p", "The cars in excess of each ratio, added up over its windows. No order of these cars can go below the last column, even one that cares for that station alone.");
  table(
    ["station", "ratio", "priority", "cars", "excess: this plan", "plant's order", "unavoidable"],
    plan.stations.map((station, i) => {
      const { name, ratio, cars } = line.options[i];
      return [name, ratio, station.priority, cars.replaceAll("0", "").length, station.excess, station.plantExcess, station.unavoidable];
    }),
  );
  add(main, "h2", "Load along the line");
  const legend = add(main, "p", "The cars with the option in the window that ends at each position; the black line is the capacity. Point at a chart to see the car.");
  [["#8fa6bd", "this plan"], ["#b71c0c", "its overloads"], ["#f0d9a8", "those of the plant's order"]].forEach(([colour, text]) => {
    const entry = add(legend, "span", null, "entry");
    add(entry, "span", null, "swatch").style.background = colour;
    add(entry, "span", text);
  });
  const box = add(main, "div", null, "loads");
  plan.stations.forEach((_, option) => drawLoad(box, details, option));
  add(box, "div", "position");
  const axis = add(box, "div", null, "axis");
  const every = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].find((size) => 12 * size >= line.cars);
  for (let x = every; x <= 0.98 * line.cars; x += every) add(axis, "span", x).style.left = (100 * (x - 0.5)) / line.cars + "%";
}

function drawBuildList({ line, plan }) {
  add(main, "h2", "Build list", "new-page");
  add(main, "p", "An option in bold with a ! is in an overloaded window. Printing this page gives the whole list.");
  const marked = culprits(line);
  const was = new Map([...(plan.moves ?? []).map((car) => [car.to, "from " + car.from]), ...(plan.added ?? []).map((car) => [car.to, "new"])]);
  const box = table(
    ["position", "car", "colour", "options", ...(plan.moves ? ["change"] : [])],
    plan.idents.map((ident, x) => [String(x + 1), ident, line.colourNames[line.colours[x]], "", ...(plan.moves ? [was.get(x + 1) ?? ""] : [])]),
  );
  box.classList.add("tall", "build");
  box.querySelectorAll("tbody tr").forEach((row, x) =>
    line.options.forEach((option, i) => {
      if (option.cars[x] === "1") add(row.cells[3], marked[i].has(x) ? "strong" : "span", option.name + (marked[i].has(x) ? "! " : " "));
    }),
  );
}

function drawPlan(run) {
  drawAgainstPlant(run.details);
  if (run.details.plan.moves) drawChanges(run.details.plan);
  drawStations(run.details);
  onScreenOnly(() => drawLine(run, false));
  drawBuildList(run.details);
}
