import type { ExperimentDocument } from '../../../document/schema';
import { probePoints, uniformPoints } from '../../../numerics/approximation/interval';
import { maxNorm } from '../../../numerics/linalg/vector';
import { LARGEST_DEFECT } from '../../../numerics/nonlinear/starts';
import type { RectangleEquation, RectangleProblem } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { readRectangle } from '../../../problems/plane/rectangle/read';
import { Failure } from '../../../support/failure';
import { formatError, formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import { denseArtifact, type Artifacts } from '../../descriptor/artifacts';
import type { FigureArtifact, FigureSeries } from '../../descriptor/figure';
import { defineApplication } from '../../descriptor/solver';
import { collocateOnRectangle, cornerResidual } from './collocate';
import { rectangleJacobiDescriptor, type RectangleJacobiOptions } from './descriptors';
import {
  describeRectangle,
  errorOnGrid,
  planeAxes,
  planeOf,
  roughKernelWarnings,
  surfaceFigures,
} from './result';
import type { TensorSystem } from './tensor-system';

/** One polynomial of degree N in each variable, collocated at Gauss–Jacobi nodes. O(N⁶). Chen and Tang (2009). */
export const rectangleJacobi = defineApplication(rectangleJacobiDescriptor, volterraProblem, {
  order: edgeOrder,
  cost(options, { terms, samples, isLinear }) {
    const size = options.degree + 1;
    const n = size * size;
    const passes = (isLinear ? 1 : 7) * (n ** 3 + terms.length * n * n * (30 * size + 200));
    return {
      n,
      entries: n * n,
      bytes: 8 * n * n * (3 + terms.length),
      operations: 1e7 + 100 * samples * (n + 25) + passes,
    };
  },

  solve(equation, { degree, family }, monitor) {
    const { domain, terms, isLinear } = equation;
    const { system, U, residuals, ...root } = collocateOnRectangle(equation, degree, family, monitor);
    const u = system.polynomial(U);
    // The second rule has an error of its own, so only a large residual from it counts.
    const atCorner = monitor.stage('estimate', () => Math.abs(cornerResidual(equation, u)) / maxNorm(U));
    const defect = atCorner > LARGEST_DEFECT ? Math.max(atCorner, root.defect) : root.defect;
    const isDoubtful = !(defect <= LARGEST_DEFECT);
    const doubt = warn(
      'spurious-root',
      `Between the nodes the residual is ${formatError(defect)} times the solution, which may blow up or need a higher degree: do not rely on this result.`,
    );
    const [alpha, beta] = [0, 1].map((k) =>
      formatNumber(Math.max(...terms.map(({ lines }) => lines[k] ?? 0))),
    );
    const matrix = {
      id: 'integral',
      label: 'Integral operator A',
      caption: `The integrals of the Lagrange polynomials at the nodes${isLinear ? '' : ', linearised at the solution'}, numbered row by row; the system is I − A. The operator is causal, and yet A is full.`,
    };
    const artifacts = (exact?: Surface): Artifacts => ({
      matrices: [denseArtifact(matrix, U.length, () => system.integralMatrix(U))],
      iterations: isLinear ? undefined : [{ label: 'Newton', residuals }],
      figures: [
        ...surfaceFigures(
          equation,
          u,
          exact,
          domain.map((side) => uniformPoints(side, 65)),
          {
            solution:
              'One polynomial on the whole rectangle. Along the two near edges the integral vanishes, and the solution is the right side.',
            error:
              'The polynomial minus the exact solution. It changes sign near the nodes, and peaks at the edges.',
          },
        ),
        nodesFigure(equation, system),
      ],
    });
    return {
      n: U.length,
      nonzeros: U.length ** 2,
      converged: !isDoubtful,
      account: `Exponents α = ${alpha} and β = ${beta} on ${describeRectangle(domain)}: degree ${degree} in each variable.`,
      warnings: [...roughKernelWarnings(equation), ...(isDoubtful ? [doubt] : [])],
      chosen: { firstEnd: domain[0][1], secondEnd: domain[1][1] },
      measures: [{ name: 'residual', label: 'Relative residual between nodes', value: defect }],
      solution: [],
      plane: planeOf(equation, u),
      artifacts: artifacts(),
      against: (exact: Surface) => ({
        error: errorOnGrid(equation, u, exact, 101),
        artifacts: artifacts(exact),
      }),
    };
  },
});

function volterraProblem(options: RectangleJacobiOptions, document: ExperimentDocument): RectangleProblem {
  const read = readRectangle('volterra', options, document);
  for (const {
    nu,
    lines: [alpha = 0, beta = 0],
    hasLog,
  } of read.problem.terms)
    if (hasLog || nu > Math.max(0, alpha) + Math.max(0, beta) + 1e-9)
      throw new Failure(
        'not-applicable',
        `The kernel ${hasLog ? 'has a logarithm' : 'is singular at a point'}, so no Gauss–Jacobi rule fits it. It must be a power of each difference times a smooth function.`,
        { option: 'equation' },
      );
  return read;
}

/**
 * Smooth data make the solution begin like x^(1−α), unless the integrand vanishes on that edge. Polynomials follow
 * it with the error degree^−2(1−α), and N is the square of the degree.
 */
function edgeOrder({ terms, domain, g, hasSmoothData }: RectangleEquation): number | undefined {
  if (!hasSmoothData) return undefined;
  const [[nearX, x], [nearY, y]] = domain.map((side) => probePoints(side, 2));
  const edges = [
    [domain[0][0], nearY],
    [nearX, domain[1][0]],
  ];
  const orders = terms.flatMap(({ lines, kernel, density }) =>
    edges.flatMap(([p, q], k) =>
      lines[k] && kernel(x, y, p, q, x - p, y - q) * density(x, y, p, q, g(p, q)) !== 0 ? [1 - lines[k]] : [],
    ),
  );
  return orders.length > 0 ? Math.min(...orders) : undefined;
}

function nodesFigure(equation: RectangleEquation, { nodes, axes, samplesOf }: TensorSystem): FigureArtifact {
  const points = (label: string, pairs: [number, number][]): FigureSeries => ({
    label,
    x: pairs.map(([x]) => x),
    y: pairs.map(([, y]) => y),
    style: 'points',
  });
  return {
    id: 'nodes',
    view: 'Mesh',
    title: 'Nodes, and the quadrature points of one',
    caption:
      'The rule of each node is the whole grid again, shrunk into the rectangle below and to the left of it.',
    draw() {
      const node = Math.floor(axes[0].length / 2) * (axes[0].length + 1);
      const series = [
        points('nodes', nodes),
        points('quadrature points', samplesOf(node)),
        points('their node', [nodes[node]]),
      ];
      return { ...planeAxes(equation), series };
    },
  };
}
