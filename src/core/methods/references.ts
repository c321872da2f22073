/** The sources of the methods. */
export const REFERENCES = {
  kaneko2012: {
    short: 'Kaneko, Neamprem and Novaprateep (2012)',
    citation:
      'H. Kaneko, K. Neamprem, B. Novaprateep, Wavelet collocation method and multilevel augmentation method for Hammerstein equations, SIAM J. Sci. Comput. 34(1), 2012, doi:10.1137/100809246',
  },
  atkinson1997: {
    short: 'Atkinson (1997)',
    citation:
      'K. E. Atkinson, The Numerical Solution of Integral Equations of the Second Kind, Cambridge University Press, 1997',
  },
} as const;

export type ReferenceId = keyof typeof REFERENCES;
