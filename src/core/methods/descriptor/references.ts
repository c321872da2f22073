import { formatList } from '../../support/format';

/** Under BibTeX's names. A field that the paper itself does not state is left out. */
export interface Source {
  authors: string[];
  title: string;
  journal?: string;
  volume?: number;
  number?: number;
  publisher?: string;
  school?: string;
  year?: number;
  note?: string;
  doi?: string;
}

const SOURCES = {
  kaneko2012: {
    authors: ['H. Kaneko', 'K. Neamprem', 'B. Novaprateep'],
    title: 'Wavelet collocation method and multilevel augmentation method for Hammerstein equations',
    journal: 'SIAM J. Sci. Comput.',
    volume: 34,
    number: 1,
    year: 2012,
    doi: '10.1137/100809246',
  },
  atkinson1997: {
    authors: ['K. E. Atkinson'],
    title: 'The Numerical Solution of Integral Equations of the Second Kind',
    publisher: 'Cambridge University Press',
    year: 1997,
  },
  beylkin1991: {
    authors: ['G. Beylkin', 'R. Coifman', 'V. Rokhlin'],
    title: 'Fast wavelet transforms and numerical algorithms I',
    journal: 'Comm. Pure Appl. Math.',
    volume: 44,
    number: 2,
    year: 1991,
  },
  costarelli2013: {
    authors: ['D. Costarelli', 'R. Spigler'],
    title: 'Solving Volterra integral equations of the second kind by sigmoidal functions approximation',
    journal: 'J. Integral Equations Appl.',
    volume: 25,
    number: 2,
    year: 2013,
    doi: '10.1216/JIE-2013-25-2-193',
  },
  wang2017: {
    authors: ['L. Wang', 'F. Wang', 'Y. Cao'],
    title: 'A hybrid collocation method for fractional initial value problems',
    year: 2017,
    note: 'year of submission',
  },
  lillemae2022: {
    authors: ['M. Lillemäe', 'A. Pedas', 'M. Vikerpuur'],
    title: 'Central part interpolation schemes for a class of fractional initial value problems',
    journal: 'ACUTM',
    volume: 26,
    year: 2022,
    doi: '10.12697/ACUTM.2022.26.11',
  },
  maarits2024: {
    authors: ['E.-J. Määrits', 'A. Pedas', 'M. Vikerpuur'],
    title:
      'On the construction of iterated collocation-type approximations for linear fractional differential equations',
    journal: 'ACUTM',
    volume: 28,
    year: 2024,
    doi: '10.12697/ACUTM.2024.28.20',
  },
  kolk2009: {
    authors: ['M. Kolk', 'A. Pedas'],
    title:
      'Numerical solution of Volterra integral equations with weakly singular kernels which may have a boundary singularity',
    year: 2009,
  },
  diogo2013: {
    authors: ['T. Diogo', 'G. Vainikko'],
    title: 'Applicability of spline collocation to cordial Volterra equations',
    year: 2013,
  },
  shahmorad2025: {
    authors: ['S. Shahmorad', 'M. Mostafazadeh', 'F. Erdogan'],
    title: 'Tau-collocation method for weakly singular Volterra integral equations and related special cases',
    year: 2025,
    doi: '10.22124/jmm.2025.30587.2742',
  },
  ma2021: {
    authors: ['X. Ma', 'C. Huang'],
    title:
      'An accurate Legendre collocation method for third-kind Volterra integro-differential equations with non-smooth solutions',
    year: 2021,
  },
  chen2009: {
    authors: ['Y. Chen', 'T. Tang'],
    title: 'Spectral methods for weakly singular Volterra integral equations with smooth solutions',
    journal: 'J. Comput. Appl. Math.',
    year: 2009,
  },
  wang2023: {
    authors: ['C. Wang', 'B. Chen'],
    title:
      'An hp-version spectral collocation method for fractional Volterra integro-differential equations with weakly singular kernels',
    note: 'AIMS Press',
    year: 2023,
  },
  chen2012: {
    authors: ['J. Chen', 'Z. Chen', 'Y. Zhang'],
    title: 'Fast singularity preserving methods for integral equations with non-smooth solutions',
    journal: 'J. Integral Equations Appl.',
    volume: 24,
    number: 2,
    year: 2012,
    doi: '10.1216/JIE-2012-24-2-213',
  },
  oravPuurand2013: {
    authors: ['K. Orav-Puurand'],
    title: 'A central part interpolation scheme for log-singular integral equations',
    journal: 'Mathematical Modelling and Analysis',
    volume: 18,
    number: 1,
    year: 2013,
    doi: '10.3846/13926292.2013.760114',
  },
  pedas2011: {
    authors: ['A. Pedas', 'E. Tamme'],
    title: 'Product integration for weakly singular integro-differential equations',
    journal: 'Mathematical Modelling and Analysis',
    volume: 16,
    number: 1,
    year: 2011,
    doi: '10.3846/13926292.2011.564771',
  },
  tamme1995: {
    authors: ['E. Tamme'],
    title: 'Two-grid methods for nonlinear multi-dimensional weakly singular integral equations',
    note: 'Rocky Mountain Mathematics Consortium',
    year: 1995,
  },
  grammont2022: {
    authors: ['L. Grammont', 'R. P. Kulkarni', 'P. B. Vasconcelos'],
    title: 'Fast and accurate solvers for weakly singular integral equations',
    journal: 'Numerical Algorithms',
    year: 2022,
    doi: '10.1007/s11075-022-01376-x',
  },
  schippers1983: {
    authors: ['H. Schippers'],
    title: 'Multiple Grid Methods for Equations of the Second Kind with Applications in Fluid Mechanics',
    publisher: 'Mathematisch Centrum, Amsterdam',
    note: 'Mathematical Centre Tracts 163',
    year: 1983,
  },
  chen2008: {
    authors: ['Z. Chen', 'Y. Jiang', 'L. Song', 'H. Yang'],
    title:
      'A parameter choice strategy for a multi-level augmentation method solving ill-posed operator equations',
    journal: 'J. Integral Equations Appl.',
    volume: 20,
    number: 4,
    year: 2008,
    doi: '10.1216/JIE-2008-20-4-569',
  },
  brenner2008: {
    authors: ['M. Brenner', 'Y. Jiang', 'Y. Xu'],
    title:
      'Multiparameter regularization for Volterra kernel identification via multiscale collocation methods',
    year: 2008,
  },
  liu2015: {
    authors: ['Y. Liu', 'L. Shen', 'Y. Xu', 'H. Yang'],
    title: 'A collocation method solving integral equation models for image restoration',
    year: 2015,
    note: 'year of submission',
  },
  pereverzev: {
    authors: ['S. V. Pereverzev', 'S. Prössdorf'],
    title: 'A discretization of Volterra integral equations of the third kind with weakly singular kernels',
  },
  wang2003: {
    authors: ['Y. Wang'],
    title: 'Fast Wavelet Collocation Methods for Second Kind Integral Equations on Polygons',
    school: 'West Virginia University',
    note: 'PhD dissertation',
    year: 2003,
  },
} satisfies Record<string, Source>;

export type ReferenceId = keyof typeof SOURCES;

interface Reference {
  source: Source;
  /** As in "Chen and Tang (2009)". */
  short: string;
  citation: string;
}

function referenceTo(source: Source): Reference {
  const { authors, title, journal, volume, number, publisher, school, year, note, doi } = source;
  const surnames = formatList(
    authors.map((author) => author.split(' ').at(-1)!),
    'and',
  );
  const issue = journal && `${journal}${volume ? ` ${volume}` : ''}${number ? `(${number})` : ''}`;
  const parts = [...authors, title, issue, publisher, school, year, doi && `doi:${doi}`];
  return {
    source,
    short: year ? `${surnames} (${year})` : surnames,
    citation: parts.filter(Boolean).join(', ') + (note ? ` (${note})` : ''),
  };
}

/** The sources of the methods. */
export const REFERENCES = Object.fromEntries(
  Object.entries(SOURCES).map(([id, source]) => [id, referenceTo(source)]),
) as Readonly<Record<ReferenceId, Reference>>;
