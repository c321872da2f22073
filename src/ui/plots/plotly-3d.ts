import mesh3d from 'plotly.js/lib/mesh3d';
import scatter3d from 'plotly.js/lib/scatter3d';
import Plotly from './plotly';

Plotly.register([mesh3d, scatter3d]);

export default Plotly;
