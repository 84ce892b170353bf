"use strict";

// The Gantt chart of a schedule: a row for each resource.

/** Takes `height` units from some free ranges: in one piece if there is room, and else the lowest. Returns the ranges taken. */
function takeUnits(free, height) {
  const taken = [];
  for (let i = Math.max(0, free.findIndex(([low, high]) => high - low >= height)); height > 0; ) {
    const [low, high] = free[i];
    const top = Math.min(high, low + height);
    taken.push([low, top]);
    height -= top - low;
    free.splice(i, 1, ...(top < high ? [[top, high]] : []));
  }
  return taken;
}

function releaseUnits(free, ranges) {
  free.push(...ranges);
  free.sort((a, b) => a[0] - b[0]);
  for (let i = free.length - 1; i > 0; i--) {
    if (free[i - 1][1] === free[i][0]) free.splice(i - 1, 2, [free[i - 1][0], free[i][1]]);
  }
}

/** Gives each task units of its resource for all of its time. Tasks that fit may not fit as rectangles, so some get several bands. */
function stack({ capacity, tasks: rows }) {
  const tasks = rows.map(([name, start, length, height]) => ({ name, start, end: start + length, height }));
  const events = tasks.flatMap((task) => [{ task, time: task.start, order: task.height }, { task, time: task.end, order: Infinity }]);
  const free = [[0, capacity]];
  // At one time, tasks end before others start, and the tallest start first.
  events.sort((a, b) => a.time - b.time || (a.order < b.order) - (a.order > b.order));
  events.forEach(({ task }) => (task.bands ? releaseUnits(free, task.bands) : (task.bands = takeUnits(free, task.height))));
  return tasks;
}

/** The tasks of one row of a matrix, which is usually a job, share a colour. */
function colourTasks(tasks) {
  const groups = new Map();
  tasks.forEach((task) => {
    const group = task.name.replace(/,.*/, "");
    if (!groups.has(group)) groups.set(group, groups.size);
    task.colour = `hsl(${groups.get(group) * 137.5} 60% ${70 + 6 * (groups.get(group) % 3)}%)`;
  });
}

function drawTasks({ canvas, capacity, tasks }, { from, span }) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: "11px system-ui, sans-serif", textAlign: "center", textBaseline: "middle", strokeStyle: "#55606e", lineWidth: 0.5 });
  const x = (time) => Math.max(-1, Math.min(width + 1, ((time - from) / span) * width));
  for (const task of tasks.filter(({ start, end }) => end > from && start < from + span)) {
    const [left, wide] = [x(task.start), x(task.end) - x(task.start)];
    for (const [low, high] of task.bands) {
      const [top, tall] = [height * (1 - high / capacity), (height * (high - low)) / capacity];
      pen.fillStyle = task.colour;
      pen.fillRect(left, top, Math.max(0.5, wide), tall);
      if (Math.min(wide, tall) > 3) pen.strokeRect(left, top, wide, tall);
      const labels = wide > 10 && tall > 11 ? [task.name, task.name.replace(/^.*\[|]$/g, "")] : [];
      const label = labels.find((text) => pen.measureText(text).width < wide - 2);
      pen.fillStyle = "#1d2530";
      if (label) pen.fillText(label, left + wide / 2, top + tall / 2);
    }
  }
}

function describeTask({ capacity, tasks }, time, level) {
  const running = tasks.filter(({ start, end }) => start <= time && time < end);
  const task = running.find(({ bands }) => bands.some(([low, high]) => low <= level && level <= high));
  const what = task ? `${task.name}: from ${plain(task.start)} to ${plain(task.end)}` : "";
  if (capacity === 1) return what;
  const load = running.reduce((sum, { height }) => sum + height, 0);
  return (task ? `${what}, takes ${plain(task.height)}. ` : "") + `In use at ${plain(Math.floor(time))}: ${plain(load)} of ${plain(capacity)}`;
}

function drawTimes(axis, { from, span }) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 10)));
  const every = [1, 2, 5, 10].map((factor) => factor * power).find((step) => 10 * step >= span);
  axis.replaceChildren();
  for (let time = Math.ceil(from / every) * every; time <= from + 0.98 * span; time += every) {
    add(axis, "span", plain(time + 0)).style.left = (100 * (time - from)) / span + "%";
  }
}

function slider(parent, name) {
  return Object.assign(add(add(parent, "label", name + " "), "input"), { type: "range", min: 0, max: 1, step: 0.0001, value: 0 });
}

function drawGantt(run) {
  const rows = run.details.resources.map((resource) => ({ capacity: resource.capacity, tasks: stack(resource) }));
  const all = rows.flatMap((row) => row.tasks);
  if (!all.length) return;
  colourTasks(all);
  const first = all.reduce((least, task) => Math.min(least, task.start), Infinity);
  const last = all.reduce((most, task) => Math.max(most, task.end), -Infinity);
  const shortest = all.reduce((least, task) => Math.min(least, task.end - task.start), Infinity);
  add(main, "h2", report.runs.length > 1 ? "The schedule: " + run.name : "The schedule");
  add(main, "p", `Time across, from ${plain(first)} to ${plain(last)}; resources down, in the order of their constraints. Point at a task to see its times.`);
  const controls = add(main, "p", null, "sliders screen");
  const [zoom, pan] = [slider(controls, "Zoom"), slider(controls, "Time")];
  const box = add(main, "div", null, "loads gantt");
  const view = {};
  rows.forEach((row, i) => {
    add(box, "div", row.capacity === 1 ? `machine ${i + 1}` : `resource ${i + 1}, capacity ${plain(row.capacity)}`);
    row.canvas = add(box, "canvas");
    row.canvas.style.height = Math.min(180, 12 + 12 * row.capacity) + "px";
    onHover(row.canvas, (across, down) => describeTask(row, view.from + across * view.span, (1 - down) * row.capacity));
  });
  add(box, "div", "time", "foot");
  const axis = add(box, "div", null, "axis foot");
  const draw = () => {
    // At the closest, the shortest task takes a tenth of the width.
    view.span = (last - first) * Math.min(1, (10 * shortest) / (last - first)) ** zoom.value;
    view.from = first + pan.value * (last - first - view.span);
    rows.forEach((row) => drawTasks(row, view));
    drawTimes(axis, view);
  };
  zoom.oninput = pan.oninput = draw;
  addEventListener("resize", draw);
  draw();
}
