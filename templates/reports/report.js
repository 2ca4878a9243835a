// Ties the list of findings to the two views.

const STATUS = { fail: [229, 35, 35], warn: [240, 130, 0], unchecked: [20, 110, 235], waived: [150, 60, 200], pass: [20, 160, 60] };
const ROLE = { "gear-model": [226, 206, 150], fastener: [150, 155, 162], seal: [90, 90, 96], bearing: [200, 204, 214] };
const STRUCTURE = [[196, 208, 222], [206, 216, 202], [222, 210, 204], [208, 204, 222], [190, 214, 214], [218, 218, 218]];
const element = (id) => document.getElementById(id);
const data = JSON.parse(element("data").textContent);
const view = { angle: 0, cut: true, colour: STATUS.fail, points: [], mounting: 0 };
let frame = 0;

async function unpacked(text, Type) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Type(await new Response(stream).arrayBuffer());
}

function boundsOf(parts) {
  let low = Infinity, high = -Infinity, radius = 0;
  for (const { vertices } of parts) {
    for (let at = 0; at < vertices.length; at += 3) {
      low = Math.min(low, vertices[at + 2]);
      high = Math.max(high, vertices[at + 2]);
      radius = Math.max(radius, Math.hypot(vertices[at], vertices[at + 1]));
    }
  }
  return { low, high, radius };
}

// A long arm or a large frame must not shrink the gear to a speck.
function showMounting(index) {
  const parts = data.mountings[index], all = boundsOf(parts);
  const gear = boundsOf(parts.filter((part) => part.role === "gear-model")), reach = 1.5 * gear.radius;
  const near = { low: Math.max(all.low, gear.low - reach), high: Math.min(all.high, gear.high + reach) };
  Object.assign(view, { mounting: index, bounds: reach ? { ...near, radius: Math.min(all.radius, reach) } : all });
  resetViews();
}

function resetViews() {
  Object.assign(view, { section: { zoom: 1, x: 0, y: 0 }, solid: { yaw: -0.3, pitch: 0.45, zoom: 1 } });
}

function draw() {
  const shown = (part) => element("gear").checked || part.role !== "gear-model";
  Object.assign(view, { parts: data.mountings[view.mounting].filter(shown), cut: element("cut").checked });
  element("degrees").value = `${((view.angle * 180) / Math.PI).toFixed(1)}°`;
  for (const [id, drawing] of [["section", drawSection], ["solid", drawSolid]]) {
    const canvas = element(id);
    canvas.width = Math.max(1, canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.max(1, canvas.clientHeight * devicePixelRatio);
    drawing(canvas, view);
  }
}

function redraw() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(draw);
}

function choose(article) {
  const { mounting, status, places, angle } = data.findings[article.dataset.index];
  document.querySelector("[aria-current]")?.removeAttribute("aria-current");
  article.setAttribute("aria-current", "true");
  if (mounting !== view.mounting) showMounting(mounting);
  const names = [];
  data.mountings[mounting].forEach((part, index) => {
    const own = places.filter((place) => place.part === index), faces = new Set(own.flatMap((place) => place.faces));
    const whole = own.some((place) => !place.faces.length && !place.point);
    part.marked = own.length ? (face) => whole || faces.has(face) : null;
    if (own.length) names.push(part.name);
  });
  Object.assign(view, { colour: STATUS[status], points: places.map((place) => place.point).filter(Boolean) });
  if (angle !== null) {
    view.angle = (angle * Math.PI) / 180;
    element("angle").value = angle;
  }
  const nowhere = places.length ? "At the ring." : "This finding has no place on the parts.";
  element("where").textContent = names.length ? `On ${names.join(", ")}` : nowhere;
  redraw();
}

function listen(canvas, drag, zoom) {
  let last;
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    last = event;
  };
  canvas.onpointermove = (event) => {
    if (!last) return;
    drag(event.clientX - last.clientX, event.clientY - last.clientY);
    [last, view.dragging] = [event, true];
    redraw();
  };
  canvas.onpointerup = canvas.onpointercancel = () => {
    [last, view.dragging] = [null, false];
    redraw();
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2);
    redraw();
  };
  canvas.ondblclick = () => {
    resetViews();
    redraw();
  };
}

function turn(dx, dy) {
  view.solid.yaw += dx / 120;
  view.solid.pitch = Math.max(-1.57, Math.min(1.57, view.solid.pitch + dy / 120));
}

async function start() {
  await Promise.all(data.mountings.flatMap((parts) => parts.map(async (part, index) => {
    part.vertices = await unpacked(part.vertices, Float32Array);
    part.triangles = await unpacked(part.triangles, Uint32Array);
    part.faces = await unpacked(part.faces, Uint32Array);
    part.colour = ROLE[part.role] ?? STRUCTURE[index % STRUCTURE.length];
  })));
  showMounting(0);
  const articles = [...document.querySelectorAll(".finding")];
  for (const article of articles) article.onclick = article.onfocus = () => choose(article);
  listen(element("solid"), turn, (factor) => (view.solid.zoom = Math.max(0.3, Math.min(20, view.solid.zoom * factor))));
  listen(
    element("section"),
    (dx, dy) => Object.assign(view.section, { x: view.section.x + dx, y: view.section.y + dy }),
    (factor, x, y) => {
      const old = view.section;
      view.section = { zoom: old.zoom * factor, x: x + (old.x - x) * factor, y: y + (old.y - y) * factor };
    },
  );
  element("solid").onkeydown = (event) => {
    const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
    if (!step) return;
    event.preventDefault();
    turn(...step);
    redraw();
  };
  element("angle").oninput = (event) => {
    view.angle = (event.target.value * Math.PI) / 180;
    redraw();
  };
  element("cut").onchange = element("gear").onchange = window.onresize = redraw;
  const worst = articles.find((article) => data.findings[article.dataset.index].places.length);
  if (worst && !worst.matches(".pass")) choose(worst);
  redraw();
  document.body.dataset.ready = "true";
}

start();
