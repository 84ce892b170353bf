"use strict";

/** The share of a setting's runs that had succeeded by each moment, on a logarithmic time axis. */
function timeToTarget(settings) {
  const shown = settings.filter((setting) => setting.times.length);
  if (!shown.length) return;
  add(main, "h2", "Time to target");
  const box = add(main, "div");
  const steps = ({ times, runs }) => {
    const share = new Map(times.map((time, i) => [Math.max(time, 1e-4), (i + 1) / runs]));
    return [[...share.keys()], [...share.values()]];
  };
  const options = {
    width: box.clientWidth,
    height: 320,
    scales: { x: { time: false, distr: 3 }, y: { range: [0, 1.03] } },
    axes: [
      { label: "seconds", labelSize: 18, size: 32, values: (_, ticks) => ticks.map((tick) => tick && +tick.toPrecision(2)) },
      { size: 60, values: (_, ticks) => ticks.map(percent) },
    ],
    series: [{ label: "seconds" }].concat(
      shown.map(({ label, times }, i) => ({
        label,
        ...lineStyle(i),
        width: 1.5,
        spanGaps: true,
        paths: uPlot.paths.stepped({ align: 1 }),
        points: { show: times.length < 30 },
        value: (_, value) => (value == null ? "" : percent(value)),
      })),
    ),
  };
  new uPlot(options, uPlot.join(shown.map(steps)), box);
}

function drawBatch({ settings, rows, errors, comparison }) {
  add(main, "h2", "Settings");
  add(main, "p", "A run succeeds if it reaches its target. Without one: if it proves infeasibility, or reaches the best value that any run has reached on its instance.");
  const at = ({ times, runs }, share) => times[Math.ceil(runs * share) - 1];
  table(
    ["setting", "runs", "success rate", "proved", "p50, s", "p90, s", "p99, s"],
    settings.map((one) => [one.label, one.runs, percent(one.times.length / one.runs), one.proved, ...[0.5, 0.9, 0.99].map((share) => at(one, share)?.toFixed(4))]),
  );
  if (comparison) drawComparison(comparison);
  if (report.averages.length) drawAverages(report.averages);
  timeToTarget(settings);
  const known = settings.filter((setting) => setting.searchers.length);
  if (known.length) {
    add(main, "h2", "Searchers, over all runs");
    add(main, "p", "A share of the work is the mean over a setting's runs. Solutions and improvements are sums.");
    searcherTotals(known, "setting");
  }
  add(main, "h2", "Instances");
  table(rows[0].map((heading) => heading.replace("_seconds", ", s").replace("_", " ")), rows.slice(1).map((row) => row.map((cell) => cell || null)));
  if (errors.length) add(main, "h2", "Errors");
  errors.forEach((error) => add(main, "p", error));
}
