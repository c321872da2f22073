import type { Interval } from '../approximation/interval';
import { unresolved, type Integrand, type Smoothness } from './integrand';
import { anchorsOf, RayRules, type Anchor, type Ray } from './rays';

/** The error allowed in one panel, relative to the integrand's magnitude. */
const TOLERANCE = 2e-14;
/** A panel that still fails its check at this share of the range is kept if it is this close. */
const NARROWEST = 2 ** -36;
const LAST_RESORT = 1e-8;
/** Near here a product has lost digits, and no halving brings them back. */
const UNDERFLOW = 1e-305;
const MOST_CHECKS_IN_A_ROW = 20_000;
/** How far rounding may move the nodes, as a share of s; and the least gain of a halving that converges. Both empirical. */
const [ROUNDED_NODES, STALLED] = [16 * Number.EPSILON, 100];
/** No check is trusted on a panel wider than this share of the range: a peak could slip between its nodes. A search of the formula has found the narrow ones. */
const WIDEST_CHECKED = { sampled: 1 / 16, searched: 1 / 4 };

/** Receives the rule that was just applied along `ray`. */
export type PanelVisitor = (rules: RayRules, ray: Ray) => void;

/**
 * Covers a stretch of s with panels that resolve g(t, ·): graded next to each singular point, doubling in
 * width away from it, and halved under error control where they are wider than the integrand's scale.
 */
export class PanelWalk {
  anchors: Anchor[] = [];
  /** The narrowest panel that has failed its check, or that holds a narrow feature. */
  narrowestFailure = Infinity;
  private readonly rules: RayRules;
  private t = 0;
  private range: Interval = [0, 1];
  private checks = 0;
  /** No panel reaches across one of these. */
  private cuts: number[] = [];
  private widest = 0;

  constructor(
    private readonly integrand: Integrand,
    private readonly smoothness: Smoothness,
    private readonly visit: PanelVisitor,
  ) {
    this.rules = new RayRules(integrand, 1e-13 * smoothness.magnitude);
  }

  begin(t: number, range: Interval): void {
    const breaks = this.integrand.breaks(t, range);
    this.anchors = anchorsOf(t, [...range.slice(0, this.smoothness.roughEnds), ...breaks], range);
    this.t = t;
    this.range = range;
    this.checks = 0;
    const detail = this.integrand.detail?.();
    this.widest = WIDEST_CHECKED[detail?.isSearched ? 'searched' : 'sampled'] * (range[1] - range[0]);
    const cells = detail?.ofRow?.(t, range) ?? [];
    this.cuts = cells.flat();
    for (const [from, to] of cells) this.narrowestFailure = Math.min(this.narrowestFailure, to - from);
  }

  /** Covers from ≤ s − range[0] ≤ to. In that coordinate, neighbouring cells share their ends exactly. */
  cover(from: number, to: number): void {
    const { t, range } = this;
    for (const { position, floor, gapBelow, gapAbove } of this.anchors) {
      const centre = position - range[0];
      // A cell's end within rounding of a break is at the break.
      const snap = (d: number): number => (d > floor * 2 ** -9 ? d : 0);
      const room = Math.min(gapBelow, gapAbove) / 2;
      const above: Ray = { t, anchor: position, direction: 1, floor, range };
      this.along(above, snap(from - centre), Math.min(snap(to - centre), gapAbove / 2), room);
      const below: Ray = { t, anchor: position, direction: -1, floor, range };
      this.along(below, snap(centre - to), Math.min(snap(centre - from), gapBelow / 2), room);
    }
  }

  private along(ray: Ray, near: number, far: number, room: number): void {
    while (near < far) {
      let next = Math.min(far, near > 0 ? 2 * near : room);
      for (const cut of this.cuts) {
        const distance = ray.direction * (cut - ray.anchor);
        if (distance > near + 2 ** -46 * Math.abs(cut) && distance < next) next = distance;
      }
      this.resolve(ray, near, next);
      near = next;
    }
  }

  /** `before` is the error of the panel that this one is half of. */
  private resolve(ray: Ray, near: number, far: number, before = Infinity): void {
    const { scale } = this.smoothness;
    const width = far - near;
    if (width <= scale) return this.emit(ray, near, far);
    const middle = (near + far) / 2;
    // When only a few halvings remain, they cost less than the check.
    const error = width > 8 * scale ? this.errorOf(ray, near, far, before) : Infinity;
    if (error === 0 && width <= this.widest) return this.emit(ray, near, far);
    this.resolve(ray, near, middle, error || Infinity);
    this.resolve(ray, middle, far, error || Infinity);
  }

  /** 0 if the panel passes its check. */
  private errorOf(ray: Ray, near: number, far: number, before: number): number {
    const middle = (near + far) / 2;
    const whole = this.apply(ray, near, far).tiltedSum(far);
    const halves = this.apply(ray, near, middle).tiltedSum(far) + this.apply(ray, middle, far).tiltedSum(far);
    const error = Math.abs(whole - halves) / Math.max(this.smoothness.magnitude, Math.abs(halves)) || 0;
    // Off the diagonal, the rounding of s limits what a rule can know about a singular point.
    // Below the floor g is taken for a pure power, which it is not when the diagonal is near.
    const tail = Math.max(1e-11, ray.anchor === ray.t ? 0 : ray.floor / Math.abs(ray.t - ray.anchor));
    const noise =
      ray.floor > 0 ? (near > 0 ? 1e-3 * ray.floor * Math.abs(halves / near) : tail * Math.abs(halves)) : 0;
    if (error <= TOLERANCE || Math.abs(whole - halves) <= noise + UNDERFLOW) return 0;
    // On a narrow feature the rounding of s shows in g, and halving gains nothing against that.
    const blur = (ROUNDED_NODES * (Math.abs(ray.anchor) + far) * Math.abs(halves)) / (far - near);
    if (Math.abs(whole - halves) <= blur && error > before / STALLED && error < LAST_RESORT) return 0;
    const tooNarrow = far - near <= NARROWEST * (this.range[1] - this.range[0]);
    if (++this.checks > MOST_CHECKS_IN_A_ROW || (tooNarrow && error > LAST_RESORT))
      throw unresolved(this.integrand, ray.t, ray.anchor + ray.direction * middle);
    this.narrowestFailure = Math.min(this.narrowestFailure, far - near);
    return tooNarrow ? 0 : error;
  }

  private apply(ray: Ray, near: number, far: number): RayRules {
    if (near > 0) this.rules.panel(ray, near, far);
    else this.rules.graded(ray, far);
    return this.rules;
  }

  private emit(ray: Ray, near: number, far: number): void {
    this.visit(this.apply(ray, near, far), ray);
  }
}
