import type { Hierarchy } from '../../../discretisation/multigrid/cycle';
import { pairTransfer } from '../../../discretisation/multigrid/transfer';
import { resolvent } from '../../../discretisation/nodal/operator';
import type { Complex } from '../../../numerics/complex';
import { DenseMatrix } from '../../../numerics/linalg/dense';
import { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { dot, type LinearMap, type Vector } from '../../../numerics/linalg/vector';
import { pointsOn, type Body, type Contour } from '../../../problems/applications/aerofoil/body';
import { once } from '../../../support/cache';
import type { Cost } from '../../descriptor/cost';
import type { Monitor } from '../../descriptor/monitor';

/** The equation μ = g + Kμ − β(μ_N − μ₁) for a doublet density that is constant on each of N panels. */
export interface Panels {
  /** Panel j runs from node j to the next. */
  nodes: Complex[];
  /** The collocation points, on the curve itself. */
  centres: Complex[];
  /** Without the wake. */
  matrix: RowMatrix;
  /** β: the angle of the wake over π, and zero without lift. */
  wake: Vector;
  g: Vector;
  /** With the wake. */
  K: LinearMap;
  solve: LinearMap;
}

/** The angle over π under which each panel is seen from the centre of panel i. Its own has the jump taken off. */
function anglesFrom({ re, im }: Complex, i: number, nodes: Complex[]): Vector {
  const row = new Float64Array(nodes.length);
  let x = nodes[0].re - re;
  let y = nodes[0].im - im;
  for (let j = 0; j < row.length; j++) {
    const next = nodes[(j + 1) % row.length];
    const nextX = next.re - re;
    const nextY = next.im - im;
    const sign = j === i ? -1 : 1;
    row[j] = Math.atan2(sign * (x * nextY - y * nextX), sign * (x * nextX + y * nextY)) / Math.PI;
    x = nextX;
    y = nextY;
  }
  return row;
}

/** The panels of one body on every level, each built when it is first needed. */
export class PanelGrids {
  /** Multiplications so far, in products with K. */
  work = 0;
  private readonly built: Panels[] = [];

  constructor(
    readonly body: Body,
    readonly hasLift: boolean,
    private readonly monitor?: Monitor,
  ) {}

  at(level: number): Panels {
    return (this.built[level] ??= this.build(2 ** level));
  }

  /** Hackbusch's cycle B̃3, with `visits(p)` cycles below the p-th level above the coarsest. */
  hierarchy(coarse: number, level: number, visits: (p: number) => number = () => 2): Hierarchy {
    const levels = Array.from({ length: level - coarse }, (_, i) => ({
      K: this.at(coarse + i + 1).K,
      transfer: pairTransfer,
      visits: visits(i + 1),
    }));
    return { solveCoarsest: this.at(coarse).solve, levels, shiftsStart: false };
  }

  private build(n: number): Panels {
    const { outline, map, incidence } = this.body;
    const contour: Contour = map ? (s) => map(outline(s)).w : outline;
    const [nodes, centres] = [pointsOn(contour, n), pointsOn(contour, n, 0.5)];
    const rows = centres.map((centre, i) => {
      if (i % 64 === 63) this.monitor?.progress(i / n);
      return anglesFrom(centre, i, nodes);
    });
    const matrix = new RowMatrix(rows);
    const wake = Float64Array.from(centres, ({ re, im }) =>
      this.hasLift ? Math.atan2(nodes[0].im - im, nodes[0].re - re) / Math.PI : 0,
    );
    const inverse = once(() => {
      const whole = rows.map((row, i) => row.with(0, row[0] + wake[i]).with(n - 1, row[n - 1] - wake[i]));
      return resolvent(DenseMatrix.ofRows(whole), 'the coarse level');
    });
    return {
      nodes,
      centres,
      matrix,
      wake,
      g: Float64Array.from(
        centres,
        ({ re, im }) => -2 * (re * Math.cos(incidence) + im * Math.sin(incidence)),
      ),
      K: (mu) => {
        this.work += n * n;
        return wake.map((beta, i) => dot(rows[i], mu) - beta * (mu[n - 1] - mu[0]));
      },
      solve: (b) => inverse()(b),
    };
  }
}

/** An arctangent for each entry, some dozens of cycles, and the coarsest grid's LU. */
export function panelCost(level: number, coarse: number, cycles: number): Cost {
  const [n, direct] = [2 ** level, 2 ** Math.min(level, coarse)];
  const entries = (4 / 3) * n * n;
  return {
    n,
    entries: Math.round(entries),
    bytes: 8 * (entries + 2 * direct ** 2 + cycles * n),
    operations: 100 * entries + 12 * cycles * n * n + (2 / 3) * direct ** 3,
  };
}
