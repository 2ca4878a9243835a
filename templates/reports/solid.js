// The 3D view. It is drawn pixel by pixel, not with WebGL, which remote desktops and CI viewers often lack.

// Rows: right, down and towards the viewer, for a frame that is turned with the section.
function viewAxes(yaw, pitch, angle) {
  const along = [Math.cos(angle), Math.sin(angle), 0], up = [0, 0, 1], out = [along[1], -along[0], 0];
  const mix = (a, p, b, q) => a.map((value, k) => value * p + b[k] * q);
  const right = mix(along, Math.cos(yaw), out, Math.sin(yaw)), front = mix(out, Math.cos(yaw), along, -Math.sin(yaw));
  return [right, mix(up, -Math.cos(pitch), front, Math.sin(pitch)), mix(front, Math.cos(pitch), up, Math.sin(pitch))];
}

// Calls paint(pixel, depth) within a triangle. `p` holds x, y, depth and height above the cut for each vertex.
function scan(p, a, b, c, width, height, paint) {
  const area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
  if (!area || (p[a + 3] > 0 && p[b + 3] > 0 && p[c + 3] > 0)) return;
  const slope = (k) => [
    ((p[b + k] - p[a + k]) * (p[c + 1] - p[a + 1]) - (p[c + k] - p[a + k]) * (p[b + 1] - p[a + 1])) / area,
    ((p[c + k] - p[a + k]) * (p[b] - p[a]) - (p[b + k] - p[a + k]) * (p[c] - p[a])) / area,
  ];
  const top = Math.max(0, Math.ceil(Math.min(p[a + 1], p[b + 1], p[c + 1])));
  const bottom = Math.min(height, Math.ceil(Math.max(p[a + 1], p[b + 1], p[c + 1])));
  if (top >= bottom) return;
  const [depthX, depthY] = slope(2), [cutX, cutY] = slope(3), corners = [a, b, c, a];
  for (let y = top; y < bottom; y++) {
    let left = Infinity, right = -Infinity;
    for (let k = 0; k < 3; k++) {
      let from = corners[k], to = corners[k + 1];
      if (p[from + 1] > p[to + 1]) { from = to; to = corners[k]; }
      if (y < p[from + 1] || y >= p[to + 1]) continue;
      const x = p[from] + ((y - p[from + 1]) * (p[to] - p[from])) / (p[to + 1] - p[from + 1]);
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    for (let x = Math.max(0, Math.ceil(left)), end = Math.min(width, right); x < end; x++) {
      const dx = x - p[a], dy = y - p[a + 1];
      if (p[a + 3] + dx * cutX + dy * cutY <= 0) paint(y * width + x, p[a + 2] + dx * depthX + dy * depthY);
    }
  }
}

// The cosine between a triangle's normal and the line of sight; below 0 from behind.
function facing(p, a, b, c) {
  const ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
  const z = uy * vx - ux * vy;
  return z / (Math.hypot(uy * vz - uz * vy, uz * vx - ux * vz, z) || 1);
}

function drawSolid(canvas, view) {
  const fine = view.dragging ? 0.6 / Math.max(1, devicePixelRatio / 1.5) : Math.max(1, 2 / devicePixelRatio);
  const width = Math.ceil(canvas.width * fine), height = Math.ceil(canvas.height * fine);
  const { low, high, radius } = view.bounds, { yaw, pitch, zoom } = view.solid, middle = (low + high) / 2;
  const scale = 0.47 * zoom * Math.min(width / radius, height / (0.45 * (high - low) + 0.45 * radius));
  const axes = viewAxes(yaw, pitch, view.angle), origin = [width / 2, height / 2, 0];
  const project = (x, y, z, k) => origin[k] + scale * (axes[k][0] * x + axes[k][1] * y + axes[k][2] * (z - middle));
  const normal = [-Math.sin(view.angle), Math.cos(view.angle)];
  const towards = Math.sign(normal[0] * axes[2][0] + normal[1] * axes[2][1]) || 1; // the near half is taken away
  const image = new ImageData(width, height), colours = new Uint32Array(image.data.buffer);
  const depths = new Float32Array(colours.length).fill(-Infinity), owners = new Int32Array(colours.length);
  const hidden = new Uint8Array(colours.length);
  const packed = ([r, g, b], light) => (255 << 24) | ((b * light) << 16) | ((g * light) << 8) | (r * light);
  let colour, owner, nearer;
  const paint = (pixel, depth) => {
    if (depth + nearer <= depths[pixel]) return;
    depths[pixel] = depth + nearer;
    colours[pixel] = colour;
    owners[pixel] = owner;
  };
  const showThrough = (pixel) => (hidden[pixel] = 1);
  view.parts.forEach((part, number) => {
    const points = part.vertices, p = new Float32Array((points.length / 3) * 4);
    for (let from = 0, to = 0; from < points.length; from += 3, to += 4) {
      for (let k = 0; k < 3; k++) p[to + k] = project(points[from], points[from + 1], points[from + 2], k);
      p[to + 3] = view.cut ? towards * (normal[0] * points[from] + normal[1] * points[from + 1]) : -1;
    }
    for (let triangle = 0, corners = part.triangles; triangle < part.faces.length; triangle++) {
      const a = 4 * corners[3 * triangle], b = 4 * corners[3 * triangle + 1], c = 4 * corners[3 * triangle + 2];
      const light = facing(p, a, b, c), marked = part.marked?.(part.faces[triangle]);
      if (marked) scan(p, a, b, c, width, height, showThrough);
      if (light <= 0 && !view.cut) continue;
      // A back face is seen only through the cut, so it stands for the cut face, and wins over what it touches.
      colour = light > 0 ? packed(marked ? view.colour : part.colour, 0.55 + 0.45 * light) : packed(part.colour, 1);
      owner = number * 65536 + (light > 0 ? part.faces[triangle] + 2 : 1);
      nearer = light > 0 ? 0 : (0.06 * scale) / Math.max(0.15, -light);
      scan(p, a, b, c, width, height, paint);
    }
  });
  finish(image, owners, hidden, view.colour);
  const sheet = Object.assign(document.createElement("canvas"), { width, height }), pen = canvas.getContext("2d");
  sheet.getContext("2d").putImageData(image, 0, 0);
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(sheet, 0, 0, canvas.width, canvas.height);
  for (const point of view.points) drawRing(pen, [0, 1].map((k) => project(...point, k) / fine), view.colour);
}

// Marked faces show through what covers them, and a line is drawn where one face meets another.
function finish({ data, width }, owners, hidden, colour) {
  for (let pixel = 0; pixel < owners.length - width; pixel++) {
    const edge = owners[pixel] !== owners[pixel + 1] || owners[pixel] !== owners[pixel + width];
    if (!edge && !hidden[pixel]) continue;
    for (let k = 0; k < 3; k++) {
      data[4 * pixel + k] = edge ? 50 : 0.6 * data[4 * pixel + k] + 0.4 * colour[k];
    }
    data[4 * pixel + 3] = 255;
  }
}
