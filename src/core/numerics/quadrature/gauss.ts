/** A quadrature rule on [0, 1]. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules = new Map<number, Rule>();

/** The n-point Gauss–Legendre rule, exact to degree 2n − 1, by Newton's method on Pₙ. Do not modify it. */
export function gaussLegendre(n: number): Rule {
  let rule = rules.get(n);
  if (rule) return rule;
  rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [previous, current] = [1, x];
      for (let k = 2; k <= n; k++)
        [previous, current] = [current, ((2 * k - 1) * x * current - (k - 1) * previous) / k];
      slope = (n * (previous - x * current)) / (1 - x * x);
      x -= current / slope;
    }
    rule.nodes[i] = (1 + x) / 2;
    rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  rules.set(n, rule);
  return rule;
}
