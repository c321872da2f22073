import type { EquationDocument } from '../core/document/schema';
import type { Preset } from './paper';

const classic = (id: string, title: string, note: string, document: EquationDocument): Preset => ({
  id,
  title,
  origin: 'classic',
  note,
  document: { version: 1, kind: 'equation', ...document },
});

/** Well-known equations, solved by `auto` as they are typed. */
export const CLASSICS: Preset[] = [
  classic(
    'love',
    'Love’s equation',
    'The field of two charged discs a distance d apart. The kernel peaks as d shrinks.',
    {
      equation: 'u(t) - int(d*u(s)/(d^2 + (t-s)^2), s, -1, 1)/pi = 1',
      parameters: { d: 1 },
      ranges: { d: { min: 0.02, max: 2 } },
    },
  ),
  classic(
    'chandrasekhar',
    'Chandrasekhar’s H-equation',
    'Light scattered in an atmosphere of albedo c. Two solutions meet at c = 1, and none is left beyond.',
    {
      equation: 'u(t) = 1 + c/2*t*u(t)*int(u(s)/(t+s), s, 0, 1)',
      parameters: { c: 0.9 },
      ranges: { c: { min: 0, max: 1.1, step: 0.01 } },
    },
  ),
  classic(
    'bratu',
    'Bratu’s equation',
    'Combustion in a slab, in Green’s function form. There are two solutions below λ = 3.5138, and none above.',
    {
      equation: 'u(t) = lambda*int(min(t,s)*(1 - max(t,s))*exp(u(s)), s, 0, 1)',
      parameters: { lambda: 1 },
      ranges: { lambda: { min: 0, max: 4 } },
    },
  ),
  classic(
    'tautochrone',
    'The tautochrone',
    'Abel’s equation for the curve on which a bead takes the same time from any height. Its solution is unbounded at 0.',
    {
      equation: 'int(u(s)/sqrt(t-s), s, 0, t) = 1',
      exact: '1/(pi*sqrt(t))',
    },
  ),
  classic(
    'renewal',
    'A renewal equation',
    'The rate of renewals for lifetimes with a gamma distribution of mean 3. It settles at 1/3.',
    {
      equation: 'u(t) = t^2*exp(-t)/2 + int((t-s)^2*exp(s-t)/2*u(s), s, 0, t)',
      domain: [0, 6],
    },
  ),
  classic(
    'lighthill',
    'Lighthill’s equation',
    'The temperature along a radiating plate in a stream: nonlinear, and singular on the diagonal and at the edge.',
    {
      equation: 'u(t) = 1 - sqrt(3)/pi*int(s^(1/3)*u(s)^4/(t-s)^(2/3), s, 0, t)',
    },
  ),
  classic(
    'bagley-torvik',
    'The Bagley–Torvik equation',
    'A plate on a spring in a viscous fluid, pushed for one unit of time.',
    {
      equation: "u''(t) + b*D(u, 1.5)(t) + u(t) = 8*step(1 - t)",
      domain: [0, 30],
      conditions: ['u(0) = 0', "u'(0) = 0"],
      parameters: { b: 1 },
      ranges: { b: { min: 0, max: 4 } },
    },
  ),
  classic(
    'phillips',
    'Phillips’s equation',
    'A bump, blurred by its own shape. The equation is of the first kind and ill-posed, so it is regularised, and the tolerance is modest.',
    {
      equation:
        'int((1 + cos(pi*min(abs(t-s), 3)/3))*u(s), s, -6, 6) = (6 - abs(t))*(1 + cos(pi*t/3)/2) + 9/(2*pi)*sin(pi*abs(t)/3)',
      exact: '1 + cos(pi*min(abs(t), 3)/3)',
      tolerance: 0.02,
    },
  ),
  classic(
    'gravity',
    'Gravity surveying',
    'The density of a layer at depth d, from its pull at the surface. Raise d: the singular values fall faster, and less detail comes back.',
    {
      equation: 'int(d*u(s)/(d^2 + (t-s)^2)^1.5, s, 0, 1) = f(t)',
      exact: 'sin(pi*t) + sin(2*pi*t)/2',
      parameters: { d: 0.25 },
      ranges: { d: { min: 0.05, max: 1 } },
      tolerance: 0.02,
    },
  ),
];
