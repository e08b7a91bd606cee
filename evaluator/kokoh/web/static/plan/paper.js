// The grid on the page: between metres and pixels, and its lines, names and widths.

import { figure, line, shape, text } from "./svg.js";

const [LEFT, TOP, MARGIN, TALLEST, MOST_TO_A_METRE] = [54, 58, 26, 460, 50]; // pixels
const ROOM_FOR_TEXT = 22;

export class Paper {
  constructor(scene, width, zoom) {
    this.scene = scene;
    const ends = [0, 1].map((axis) => {
      const all = [...scene.lines[axis].map(([, at]) => at), ...scene.points.map(([, spot]) => spot[axis])];
      return [Math.min(...all), Math.max(...all)];
    });
    const [across, up] = ends.map(([low, high]) => Math.max(high - low, 1));
    this.scale = zoom * Math.min((width - LEFT - MARGIN) / across, TALLEST / up, MOST_TO_A_METRE);
    this.size = [LEFT + across * this.scale + MARGIN, TOP + up * this.scale + MARGIN];
    this.corner = [ends[0][0], ends[1][1]];
    this.lines = scene.lines.map((lines, axis) => lines.map(([, at]) => this.pixel([at, at])[axis]));
  }

  pixel([x, y]) {
    return [LEFT + (x - this.corner[0]) * this.scale, TOP + (this.corner[1] - y) * this.scale];
  }

  /** Of where the lines i and j cross. */
  crossing([i, j]) {
    return [this.lines[0][i], this.lines[1][j]];
  }

  /** Where a pixel lies among the lines each way: 1.5 is midway between the second and the third. */
  among(pixel) {
    return this.lines.map((lines, axis) => {
      const shares = lines.slice(1).map((next, n) => (pixel[axis] - lines[n]) / (next - lines[n]));
      return shares.reduce((sum, share) => sum + Math.min(Math.max(share, 0), 1), 0);
    });
  }

  draw(...layers) {
    const [width, height] = this.size;
    const [xs, ys] = this.lines;
    const rules = [
      ...xs.map((x) => line([x, TOP - 14], [x, height - 10], "rule")),
      ...ys.map((y) => line([LEFT - 12, y], [width - MARGIN + 12, y], "rule")),
    ];
    const points = this.scene.points.slice(0, 40).map(([name, spot]) => {
      const [x, y] = this.pixel(spot);
      return text([x + 8, y - 10], name, "width start");
    });
    const groups = [rules, ...layers, [...this.margin(0), ...this.margin(1), ...points]];
    return shape("svg", { width, height, "aria-hidden": true }, ...groups.map((each) => shape("g", {}, ...each)));
  }

  *margin(axis) {
    const at = (along, out) => (axis ? [out, along] : [along, out]);
    let named = Infinity;
    for (const [n, [name, position]] of this.scene.lines[axis].entries()) {
      const [here, before] = [this.lines[axis][n], this.lines[axis][n - 1]];
      if (Math.abs(here - named) >= 14) yield text(at((named = here), 12), name, "name");
      if (Math.abs(here - before) >= ROOM_FOR_TEXT - 8 * axis) {
        yield text(at((here + before) / 2, 29), figure(position - this.scene.lines[axis][n - 1][1]), "width");
      }
    }
  }
}
