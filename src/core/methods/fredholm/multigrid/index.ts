import { automaticMultigrid } from './automatic';
import { multigrid } from './multigrid';

export default [multigrid, automaticMultigrid];
