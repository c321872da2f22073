import gamma from '@stdlib/math-base-special-gamma';
import { call, multiply, negate, number, ONE, product, subtract, sum, symbol } from '../../../language/build';
import { compile, compileRow } from '../../../language/compile';
import { differentiate } from '../../../language/differentiate';
import { constantValue, simplify } from '../../../language/simplify';
import { dependsOn, keyOf, mapArgs, replaceSymbol, type Expr } from '../../../language/syntax';
import {
  clamp,
  uniformPoints,
  type Interval,
  type RealFunction,
} from '../../../numerics/approximation/interval';
import { Failure } from '../../../support/failure';
import { breaksIn } from '../../kernel/breakpoints';
import { rulesFor } from '../../kernel/cheap-rules';
import { detailOf, type KernelDetail } from '../../kernel/kernel-detail';
import { integrable, knownFunction, notFiniteAt, numeric } from '../../normal-form/known-function';
import { normalEquation, type IntegralTerm, type NormalEquation } from '../../normal-form/normalise';
import {
  hasUnknown,
  isSymbol,
  isUnknown,
  OFFSET,
  ROW_VARIABLES,
  T,
  type Setting,
} from '../../normal-form/variables';
import type { Problem } from '../../problem';
import { shifted } from '../../rewrite/shift';
import { derivativeOrder } from '../initial-value';
import { shiftedSetting } from '../volterra';
import type { Field, Formula, IntegralOperator, KnownField } from './model';

/** Turns expressions of the normal form into fields and formulas. Equal parts share one field. */
export class Lowering {
  readonly fields: Field[] = [];
  readonly breaks: number[] = [];
  /** Narrow cells of the known functions, and what carries them elsewhere: kernels, and limits and arguments. */
  readonly detail: Interval[] = [];
  readonly kernels: KernelDetail[] = [];
  readonly maps: RealFunction[] = [];
  /** Whether any field at t reads an unknown after t, and before t. */
  looksAhead = false;
  looksBehind = false;
  readonly setting: Setting;
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly problem: Problem,
    private readonly orders: number[],
  ) {
    this.setting = shiftedSetting(problem);
  }

  /** Σ local + Σ integrals − data. */
  residual(equation: NormalEquation): Formula {
    return this.formula(this.residualOf(equation, 't'));
  }

  condition(expr: Expr): Formula {
    return this.formula(this.slotted(expr));
  }

  value(unknown: number, order: number, argument: Expr = T): number {
    return this.field(`value ${unknown} ${order} ${keyOf(argument)}`, () => {
      const gap = this.orders[unknown] - order;
      this.looksBehind ||= !Number.isInteger(order);
      const at = isSymbol(argument, 't')
        ? undefined
        : this.point(argument, `${this.problem.unknowns[unknown]} is taken at`);
      return { kind: 'value', unknown, order, argument: at, operator: gap > 0 ? this.abel(gap) : undefined };
    });
  }

  /** The residual with a symbol such as t3 or s3 for each field, after the variable at which it is taken. */
  private residualOf({ local, integrals, data }: NormalEquation, at: string): Expr {
    const renamed = (expr: Expr): Expr => this.slotted(replaceSymbol(expr, 't', symbol(at)));
    for (const expr of [...local.map(({ core }) => core), ...integrals.map(({ density }) => density)])
      this.searchNonlinearity(expr);
    const isOutside = (factor: Expr): boolean => !dependsOn(factor, 's');
    return sum([
      ...local.map(({ coefficient, core }) => multiply(renamed(coefficient), renamed(core))),
      ...integrals.map((term) => {
        const id = this.integral(term, product(term.factors.filter((factor) => !isOutside(factor))));
        return product([
          renamed(product(term.factors.filter(isOutside))),
          renamed(term.outside),
          symbol(at + id),
        ]);
      }),
      negate(this.data(replaceSymbol(data, 't', symbol(at)), at)),
    ]);
  }

  /** A peak in t or s may be hidden in a formula of the unknown. Where it lies seldom depends on the unknown, which is taken as 1. */
  private searchNonlinearity(expr: Expr): void {
    const atOne = (node: Expr): Expr =>
      isUnknown(node) || node.type === 'integral' ? ONE : mapArgs(node, atOne);
    const formula = atOne(expr);
    const variables = ['t', 's'].filter((name) => dependsOn(formula, name));
    if (variables.length === 1)
      this.detail.push(...detailOf(this.shifted(simplify(formula)), variables[0], this.setting.domain));
  }

  /** The right side may be unbounded, but a pole inside the interval leaves no integrable solution. */
  private data(expr: Expr, at: string): Expr {
    if (!dependsOn(expr, at)) return this.slotted(expr);
    const known = this.breaks.length;
    const id = this.known(replaceSymbol(expr, at, T), 'The right side');
    const { at: f } = this.fields[id] as KnownField;
    const [, length] = this.setting.domain;
    const mass = (point: number, share: number): number =>
      Math.abs(share * f(point + (point < length / 2 ? share : -share) * length));
    const pole = this.breaks.slice(known).find((point) => mass(point, 1e-11) > 0.9 * mass(point, 1e-7));
    if (pole !== undefined)
      throw notFiniteAt('The right side', this.problem.letters[0], this.problem.domain[0] + pole, Infinity);
    return symbol(at + id);
  }

  private slotted(expr: Expr): Expr {
    const variables = ['t', 's'].filter((name) => dependsOn(expr, name));
    const [at = 't'] = variables;
    const inT = (): Expr => replaceSymbol(expr, at, T);
    if (!hasUnknown(expr)) {
      if (variables.length !== 1) return numeric(this.shifted(expr), this.setting);
      return symbol(at + this.known(inT(), 'A coefficient'));
    }
    if (!isUnknown(expr) && expr.type !== 'integral') return mapArgs(expr, (arg) => this.slotted(arg));
    if (variables.length > 1 || (isUnknown(expr) && hasUnknown(expr.args.at(-1)!)))
      throw new Failure(
        'not-applicable',
        'The point at which an unknown is taken, or an inner integral of it, may depend on one variable only, and not on the unknown.',
        { field: 'equation', span: expr.span },
      );
    const { unknowns } = this.problem;
    if ('name' in expr)
      return symbol(at + this.value(unknowns.indexOf(expr.name), derivativeOrder(expr), inT().args.at(-1)));
    return this.residualOf(normalEquation(inT(), { unknowns, forcings: [] }, [], this.problem), at);
  }

  private formula(expr: Expr): Formula {
    const usedAt = (at: string): number[] => [...this.fields.keys()].filter((id) => dependsOn(expr, at + id));
    const [rows, columns] = [usedAt('t'), usedAt('s')];
    const slots = [...rows.map((id) => `t${id}`), ...columns.map((id) => `s${id}`)];
    const variables = ['t', 's', ...slots];
    const isKnown = (k: number): boolean => this.fields[[...rows, ...columns][k]].kind === 'known';
    return {
      rows,
      columns,
      hasRow: rows.length > 0 || dependsOn(expr, 't'),
      evaluate: compile(expr, variables),
      slopes: slots.map((slot, k) =>
        isKnown(k) ? undefined : compile(differentiate(expr, slot), variables),
      ),
    };
  }

  private field(key: string, make: () => Field): number {
    if (!this.ids.has(key)) this.ids.set(key, this.fields.push(make()) - 1);
    return this.ids.get(key)!;
  }

  private shifted(expr: Expr): Expr {
    return shifted(expr, this.problem.domain[0]);
  }

  private known(expr: Expr, name: string): number {
    return this.field(`known ${keyOf(expr)}`, () => {
      const { at, breaks, detail, frequency, isSmoothAt } = knownFunction(
        this.shifted(expr),
        name,
        this.setting,
      );
      this.breaks.push(...breaks);
      this.detail.push(...detail());
      return { kind: 'known', at, frequency, isSmoothAt };
    });
  }

  /** A limit or an argument, which must stay within the domain. */
  private point(expr: Expr, what: string): RealFunction {
    const { domain } = this.setting;
    const [a, b] = this.problem.domain;
    if (isSymbol(expr, 't')) return (t) => clamp(t, 0, domain[1]);
    const folded = numeric(this.shifted(subtract(expr, number(a))), this.setting);
    const at = compile(folded, ['t']);
    const slack = 1e-12 * domain[1];
    const constant = constantValue(folded);
    const samples = constant === undefined ? uniformPoints(domain, 129) : domain;
    const outside = samples.map((t) => at(t)).find((x) => !(x >= -slack && x <= domain[1] + slack));
    if (outside !== undefined)
      throw new Failure(
        'not-applicable',
        `${what} ${Number((a + outside).toPrecision(4))}, outside the domain [${a}, ${b}], where the unknown is not defined. Change the domain.`,
      );
    this.breaks.push(...breaksIn(folded, 't', domain));
    if (constant === undefined) this.maps.push(at);
    this.looksAhead ||= samples.some((t) => at(t) > t + slack);
    this.looksBehind ||= samples.some((t) => at(t) < t - slack);
    const end = domain.find((each) => constant !== undefined && Math.abs(constant - each) <= slack);
    return (t) => end ?? clamp(at(t), 0, domain[1]);
  }

  private integral({ from, to, density, singularity }: IntegralTerm, kernel: Expr): number {
    return this.field(`integral ${[kernel, from, to, density].map(keyOf).join()}`, () => {
      const { setting } = this;
      const [lower, upper] = [from, to].map((limit) => this.point(limit, 'An integral reaches'));
      const ranges = (t: number): Interval => [Math.min(lower(t), upper(t)), Math.max(lower(t), upper(t))];
      const k = integrable(this.shifted(kernel), setting);
      this.breaks.push(...breaksIn(k, 't', setting.domain), ...breaksIn(k, 's', setting.domain));
      const { detail, ...rules } = rulesFor(k, singularity, setting, ranges);
      if (detail) this.kernels.push(detail);
      return {
        kind: 'integral',
        operator: { ...rules, singularity, limits: (t) => [lower(t), upper(t)] },
        density: this.formula(this.slotted(density)),
      };
    });
  }

  /** J^γ. Its kernel is known too well to need a survey. */
  private abel(order: number): IntegralOperator {
    const { domain, letters } = this.setting;
    // A general power takes twice as long as this, and a long history is little else.
    const raised: Expr = Number.isInteger(2 * order)
      ? { type: 'power', args: [OFFSET, number(order - 1)] }
      : call('exp', multiply(number(order - 1), call('log', OFFSET)));
    const kernel = multiply(number(1 / gamma(order)), raised);
    const isWhole = Number.isInteger(order);
    return {
      integrand: {
        name: 'The kernel',
        letters,
        row: compileRow(kernel, ROW_VARIABLES),
        breaks: () => [],
        scale: domain[1],
        roughEnds: 0,
        magnitude: domain[1] ** order / gamma(order + 1),
      },
      singularity: {
        kind: isWhole ? 'smooth' : 'algebraic',
        exponent: isWhole ? 0 : 1 - order,
        elsewhere: false,
      },
      limits: (t) => [0, t],
      power: { degree: order - 1, before: 1 / gamma(order), after: 0 },
    };
  }
}
