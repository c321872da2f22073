import { tauCordial } from './cordial';
import { jacobiSpectral } from './jacobi';
import { tauMuntz } from './muntz';
import { thirdKindLegendre } from './third-kind';

export default [jacobiSpectral, tauMuntz, tauCordial, thirdKindLegendre];
