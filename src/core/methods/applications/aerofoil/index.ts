import { liftingFlow } from './lifting';
import { automaticSmoothFlow, smoothFlow } from './smooth';

export default [liftingFlow, smoothFlow, automaticSmoothFlow];
