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
  costarelli2013: {
    short: 'Costarelli and Spigler (2013)',
    citation:
      'D. Costarelli, R. Spigler, Solving Volterra integral equations of the second kind by sigmoidal functions approximation, J. Integral Equations Appl. 25(2), 2013, doi:10.1216/JIE-2013-25-2-193',
  },
  wang2017: {
    short: 'Wang, Wang and Cao (2017)',
    citation:
      'L. Wang, F. Wang, Y. Cao, A hybrid collocation method for fractional initial value problems, received 2017',
  },
  lillemae2022: {
    short: 'Lillemäe, Pedas and Vikerpuur (2022)',
    citation:
      'M. Lillemäe, A. Pedas, M. Vikerpuur, Central part interpolation schemes for a class of fractional initial value problems, ACUTM 26, 2022, doi:10.12697/ACUTM.2022.26.11',
  },
  maarits2024: {
    short: 'Määrits, Pedas and Vikerpuur (2024)',
    citation:
      'E.-J. Määrits, A. Pedas, M. Vikerpuur, On the construction of iterated collocation-type approximations for linear fractional differential equations, ACUTM 28, 2024, doi:10.12697/ACUTM.2024.28.20',
  },
  kolk2009: {
    short: 'Kolk and Pedas (2009)',
    citation:
      'M. Kolk, A. Pedas, Numerical solution of Volterra integral equations with weakly singular kernels which may have a boundary singularity, 2009',
  },
  diogo2013: {
    short: 'Diogo and Vainikko (2013)',
    citation:
      'T. Diogo, G. Vainikko, Applicability of spline collocation to cordial Volterra equations, 2013',
  },
  shahmorad2025: {
    short: 'Shahmorad, Mostafazadeh and Erdogan (2025)',
    citation:
      'S. Shahmorad, M. Mostafazadeh, F. Erdogan, Tau-collocation method for weakly singular Volterra integral equations and related special cases, 2025, doi:10.22124/jmm.2025.30587.2742',
  },
  ma2021: {
    short: 'Ma and Huang (2021)',
    citation:
      'X. Ma, C. Huang, An accurate Legendre collocation method for third-kind Volterra integro-differential equations with non-smooth solutions, 2021',
  },
  chen2009: {
    short: 'Chen and Tang (2009)',
    citation:
      'Y. Chen, T. Tang, Spectral methods for weakly singular Volterra integral equations with smooth solutions, J. Comput. Appl. Math., 2009',
  },
  wang2023: {
    short: 'Wang and Chen (2023)',
    citation:
      'C. Wang, B. Chen, An hp-version spectral collocation method for fractional Volterra integro-differential equations with weakly singular kernels, AIMS Press, 2023',
  },
} as const;

export type ReferenceId = keyof typeof REFERENCES;
