// The section through the gear's axis: z runs up, and the half at the chosen angle is on the right.

function css(colour, shade = 1) {
  return `rgb(${colour.map((value) => Math.round(value * shade))})`;
}

// Segments [z0, r0, z1, r1, face], all with the material on the same hand.
function cutSegments(part, angle) {
  const cos = Math.cos(angle), sin = Math.sin(angle), points = part.vertices, segments = [];
  const side = (at) => points[at + 1] * cos - points[at] * sin;
  const crossing = (a, b) => {
    const share = side(a) / (side(a) - side(b));
    const mix = (k) => points[a + k] + share * (points[b + k] - points[a + k]);
    return [mix(2), mix(0) * cos + mix(1) * sin];
  };
  for (let triangle = 0; triangle < part.faces.length; triangle++) {
    let entry, exit;
    for (let k = 0; k < 3; k++) {
      const a = 3 * part.triangles[3 * triangle + k], b = 3 * part.triangles[3 * triangle + ((k + 1) % 3)];
      if (side(a) > 0 && side(b) <= 0) entry = crossing(a, b);
      if (side(b) > 0 && side(a) <= 0) exit = crossing(b, a);
    }
    if (entry) segments.push([...entry, ...exit, part.faces[triangle]]);
  }
  return segments;
}

function loopsOf(segments) {
  const starting = new Map(), loops = [];
  for (const segment of segments) {
    const key = `${segment[0]} ${segment[1]}`;
    starting.set(key, [...(starting.get(key) ?? []), segment]);
  }
  for (const waiting of starting.values()) {
    while (waiting.length) {
      const loop = [];
      for (let next = waiting.pop(); next; next = starting.get(`${next[2]} ${next[3]}`)?.pop()) loop.push(next);
      loops.push(loop);
    }
  }
  return loops;
}

function drawSection(canvas, view) {
  const pen = canvas.getContext("2d"), { width, height } = canvas, dot = devicePixelRatio;
  const { low, high, radius } = view.bounds, { zoom, x, y } = view.section;
  const scale = 0.92 * zoom * Math.min(height / (high - low), width / (2 * radius));
  const at = (z, r) => [width / 2 + x * dot + r * scale, height / 2 + y * dot - (z - (low + high) / 2) * scale];
  const stroke = (segments, colour, thickness) => {
    pen.beginPath();
    for (const [z0, r0, z1, r1] of segments) {
      pen.moveTo(...at(z0, r0));
      pen.lineTo(...at(z1, r1));
    }
    Object.assign(pen, { strokeStyle: colour, lineWidth: thickness * dot, lineCap: "round" });
    pen.stroke();
  };
  pen.clearRect(0, 0, width, height);
  const marked = [];
  for (const part of view.parts) {
    if (part.cutAngle !== view.angle) {
      Object.assign(part, { cutAngle: view.angle, loops: loopsOf(cutSegments(part, view.angle + 1e-4)) });
    }
    pen.beginPath();
    for (const loop of part.loops) {
      pen.moveTo(...at(loop[0][0], loop[0][1]));
      for (const segment of loop) pen.lineTo(...at(segment[2], segment[3]));
    }
    pen.fillStyle = css(part.colour).replace(")", ",0.85)"); // so that an overlap shows
    pen.fill();
    stroke(part.loops.flat(), "#30363d", 0.8);
    if (part.marked) marked.push(...part.loops.flat().filter((segment) => part.marked(segment[4])));
  }
  pen.setLineDash([14 * dot, 4 * dot, 2 * dot, 4 * dot]);
  stroke([[low - 4, 0, high + 4, 0]], "#57606a", 0.7);
  pen.setLineDash([]);
  stroke(marked, css(view.colour), 3.5);
  const cos = Math.cos(view.angle), sin = Math.sin(view.angle);
  for (const [px, py, pz] of view.points) {
    if (Math.abs(py * cos - px * sin) < 2) drawRing(pen, at(pz, px * cos + py * sin), view.colour);
  }
  drawScale(pen, scale, height);
}

function drawRing(pen, [x, y], colour) {
  for (const [style, thickness] of [["#fff", 3.5], [css(colour), 1.5]]) {
    pen.beginPath();
    pen.arc(x, y, 13 * devicePixelRatio, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: style, lineWidth: thickness * devicePixelRatio });
    pen.stroke();
  }
}

function drawScale(pen, scale, height) {
  const dot = devicePixelRatio;
  const length = [100, 50, 20, 10, 5, 2, 1, 0.5, 0.2].find((mm) => mm * scale < 90 * dot) ?? 0.1;
  Object.assign(pen, { fillStyle: "#57606a", font: `${12 * dot}px system-ui, sans-serif` });
  pen.fillRect(12 * dot, height - 10 * dot, length * scale, 2 * dot);
  pen.fillText(`${length} mm`, 12 * dot, height - 15 * dot);
}
