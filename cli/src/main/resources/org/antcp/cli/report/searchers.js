"use strict";

const SEARCHER_COLOURS = {
  "complete-search": "#6b5b95",
  "learning-search": "#8c564b",
  "learning-ants": "#7fbf7b",
  "feasibility-jump": "#e377c2",
  "linear-relaxation": "#17becf",
  "core-search": "#7f7f7f",
  "lower-bound": "#17becf",
};

/** A colony has the colour of its curves. */
function searcherColour(name) {
  const colony = /^colony-(\d+)$/.exec(name);
  return colony ? COLOURS[colony[1] % COLOURS.length] : (SEARCHER_COLOURS[name] ?? "#d9c82e");
}

/** A bar that is divided among the searchers by one of their figures. */
function shareBar(parent, searchers, figure) {
  const bar = add(parent, "div", null, "bar");
  const all = searchers.reduce((sum, searcher) => sum + searcher[figure], 0);
  searchers.filter((searcher) => searcher[figure] > 0).forEach((searcher) => {
    const part = add(bar, "span");
    part.title = `${searcher.name}: ${percent(searcher[figure] / all)}`;
    Object.assign(part.style, { width: (100 * searcher[figure]) / all + "%", background: searcherColour(searcher.name) });
  });
}

/** For each run or setting, its bars and then its figures. */
function searcherTotals(groups, heading) {
  const legend = add(main, "p", "Searchers:");
  new Set(groups.flatMap((group) => group.searchers.map(({ name }) => name))).forEach((name) => {
    add(legend, "span", null, "swatch").style.background = searcherColour(name);
    add(legend, "span", name);
  });
  const bars = add(main, "div", null, "bars");
  [heading, "share of the work", "share of the improvements"].forEach((text) => add(bars, "h3", text));
  groups.forEach(({ label, searchers }) => {
    add(bars, "div", label);
    ["share", "improvements"].forEach((figure) => shareBar(bars, searchers, figure));
  });
  table(
    [heading, "searcher", "work", "solutions", "improvements"],
    groups.flatMap(({ label, searchers }) => searchers.map((one, i) => [i ? "" : label, one.name, percent(one.share), one.solutions, one.improvements])),
  );
}

function overTime(parent, title, end, { axis, scale, series, data }) {
  const box = add(parent, "div");
  add(box, "h3", title);
  const options = {
    width: box.clientWidth,
    height: 250,
    scales: { x: { time: false, range: [0, end] }, y: scale },
    axes: [{ label: "seconds", labelSize: 18, size: 32 }, { size: 76, values: (_, ticks) => ticks.map(axis) }],
    series: [{ label: "seconds" }, ...series],
  };
  return new uPlot(options, data, box);
}

/** The shares of each interval, stacked. Searchers work in bursts, so short intervals are joined. */
function workChart(parent, title, { searchers, workSoFar, seconds }) {
  const INTERVALS = 40;
  const moments = [{ seconds: 0, work: {} }];
  workSoFar.forEach((moment, i) => {
    if (i === workSoFar.length - 1 || moment.seconds - moments.at(-1).seconds >= seconds / INTERVALS) moments.push(moment);
  });
  if (moments.length < 2) return null;
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const shares = moments.map((_, i) => {
    const [from, to] = [moments[Math.max(i, 1) - 1], moments[Math.max(i, 1)]];
    const spent = searchers.map(({ name }) => (to.work[name] ?? 0) - (from.work[name] ?? 0));
    return spent.map((work) => work / sum(spent));
  });
  // Each band is filled down to zero, and the next one covers its lower part.
  return overTime(parent, title, seconds, {
    axis: percent,
    scale: { range: [0, 1] },
    series: searchers.map(({ name }, k) => ({
      label: name,
      fill: searcherColour(name),
      stroke: searcherColour(name),
      width: 0,
      points: { show: false },
      paths: uPlot.paths.stepped({ align: -1 }),
      value: (_, value, __, i) => (value == null ? "" : percent(shares[i][k])),
    })),
    data: [moments.map((moment) => moment.seconds), ...searchers.map((_, k) => shares.map((row) => sum(row.slice(k))))],
  });
}

function improvementChart(parent, title, { searchers, improvements, seconds }) {
  const found = improvements.filter((one) => one.objective != null).sort((a, b) => a.seconds - b.seconds);
  if (!found.length) return null;
  const finders = searchers.filter(({ name }) => found.some((one) => one.by === name));
  const all = searchers.reduce((sum, searcher) => sum + searcher.improvements, 0);
  const value = (_, objective) => (objective == null ? "" : plain(objective));
  return overTime(parent, found.length < all ? `${title} (${plain(found.length)} of ${plain(all)})` : title, 1.02 * seconds, {
    axis: plain,
    scale: {},
    series: finders.map(({ name }) => ({
      label: name,
      stroke: searcherColour(name),
      paths: () => null,
      points: { show: true, size: 8, fill: searcherColour(name) },
      value,
    })),
    data: [found.map((one) => one.seconds), ...finders.map(({ name }) => found.map((one) => (one.by === name ? one.objective : null)))],
  });
}

/** The optimum lies between the two lines. */
function boundChart(parent, title, { workSoFar, seconds }) {
  const moments = workSoFar.filter((moment) => moment.objective != null && moment.bound != null);
  if (!moments.length) return null;
  const { objective, bound } = moments.at(-1);
  const gap = percent(Math.abs(objective - bound) / Math.max(1, Math.abs(objective)));
  const line = (label, stroke) => ({ label, stroke, width: 1.5, points: { show: moments.length < 3 }, paths: uPlot.paths.stepped({ align: 1 }) });
  return overTime(parent, `${title}: a gap of ${gap} at the end`, 1.02 * seconds, {
    axis: plain,
    scale: {},
    series: [line("best solution", COLOURS[0]), line("bound", COLOURS[1])],
    data: ["seconds", "objective", "bound"].map((field) => moments.map((moment) => moment[field])),
  });
}

function drawSearchers(runs) {
  if (!runs.length) return;
  add(main, "h2", "Searchers");
  add(main, "p", "A searcher is one method of search. An improvement is a solution that was the best of the run when it came.");
  const labelOf = ({ name, details }) => (details.without?.length ? `${name}, without ${details.without.join(", ")}` : name);
  searcherTotals(runs.map((run) => ({ label: labelOf(run), searchers: run.details.searchers })), "run");
  const grid = add(main, "div", null, "grid");
  const of = (run, what) => (runs.length > 1 ? `${run.name}: ${what}` : what);
  let plots = [];
  const draw = () => {
    plots.forEach((plot) => plot?.destroy());
    grid.replaceChildren();
    plots = runs.flatMap((run) => [
      workChart(grid, of(run, "Who had the work"), run.details),
      improvementChart(grid, of(run, "Who found each improvement"), run.details),
      boundChart(grid, of(run, "The solution and the bound"), run.details),
    ]);
  };
  window.addEventListener("resize", draw);
  draw();
}
