/** Canvas and Plotly cannot read CSS variables, so these repeat what styles/theme.css gives the page. */
export const THEMES = {
  light: {
    ink: '#1b2430',
    muted: '#566274',
    grid: '#e6eaf0',
    surface: '#ffffff',
    series: [
      '#6b4fbb',
      '#0072b2',
      '#d55e00',
      '#009e73',
      '#c2569a',
      '#b58500',
      '#4d5b6e',
      '#8a5a2b',
      '#d1344b',
      '#5f7d1c',
    ],
  },
  dark: {
    ink: '#e6ebf2',
    muted: '#9eabbd',
    grid: '#2a3442',
    surface: '#171e28',
    series: [
      '#b19cf5',
      '#56b4e9',
      '#f58f45',
      '#3ecf9f',
      '#e58fc3',
      '#f0d04a',
      '#c3ccd8',
      '#cfa06e',
      '#ff7f8f',
      '#a9c95b',
    ],
  },
};

/** A picture's text, as SVG or JSON, in the light theme's colours: a saved picture ends up on white paper. */
export function onPaper(text: string): string {
  const [dark, light] = [THEMES.dark, THEMES.light].map(({ series, ...rest }) => [
    ...Object.values(rest),
    ...series,
  ]);
  const hexOf = (colour: string): string =>
    colour.startsWith('#')
      ? colour
      : `#${colour
          .match(/\d+/g)!
          .map((part) => Number(part).toString(16).padStart(2, '0'))
          .join('')}`;
  return text.replace(
    /#[\da-f]{6}|rgb\(\d+, ?\d+, ?\d+\)/g,
    (colour) => light[dark.indexOf(hexOf(colour))] ?? colour,
  );
}
