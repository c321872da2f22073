import bar from 'plotly.js/lib/bar';
import heatmap from 'plotly.js/lib/heatmap';
import Plotly from './plotly';

Plotly.register([bar, heatmap]);

export default Plotly;
