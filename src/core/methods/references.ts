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
  chen2012: {
    short: 'Chen, Chen and Zhang (2012)',
    citation:
      'J. Chen, Z. Chen, Y. Zhang, Fast singularity preserving methods for integral equations with non-smooth solutions, J. Integral Equations Appl. 24(2), 2012',
  },
  oravPuurand2013: {
    short: 'Orav-Puurand (2013)',
    citation:
      'K. Orav-Puurand, A central part interpolation scheme for log-singular integral equations, Mathematical Modelling and Analysis 18(1), 2013, doi:10.3846/13926292.2013.760114',
  },
  pedas2011: {
    short: 'Pedas and Tamme (2011)',
    citation:
      'A. Pedas, E. Tamme, Product integration for weakly singular integro-differential equations, Mathematical Modelling and Analysis 16(1), 2011, doi:10.3846/13926292.2011.564771',
  },
  tamme1995: {
    short: 'Tamme (1995)',
    citation:
      'E. Tamme, Two-grid methods for nonlinear multi-dimensional weakly singular integral equations, Rocky Mountain Mathematics Consortium, 1995',
  },
  grammont2022: {
    short: 'Grammont, Kulkarni and Vasconcelos (2022)',
    citation:
      'L. Grammont, R. P. Kulkarni, P. B. Vasconcelos, Fast and accurate solvers for weakly singular integral equations, Numerical Algorithms, 2022, doi:10.1007/s11075-022-01376-x',
  },
  schippers1983: {
    short: 'Schippers (1983)',
    citation:
      'H. Schippers, Multiple Grid Methods for Equations of the Second Kind with Applications in Fluid Mechanics, Mathematical Centre Tracts 163, Mathematisch Centrum, Amsterdam, 1983',
  },
  chen2008: {
    short: 'Chen, Jiang, Song and Yang (2008)',
    citation:
      'Z. Chen, Y. Jiang, L. Song, H. Yang, A parameter choice strategy for a multi-level augmentation method solving ill-posed operator equations, J. Integral Equations Appl. 20(4), 2008, doi:10.1216/JIE-2008-20-4-569',
  },
  brenner2008: {
    short: 'Brenner, Jiang and Xu (2008)',
    citation:
      'M. Brenner, Y. Jiang, Y. Xu, Multiparameter regularization for Volterra kernel identification via multiscale collocation methods, 2008',
  },
  liu2015: {
    short: 'Liu, Shen, Xu and Yang (2015)',
    citation:
      'Y. Liu, L. Shen, Y. Xu, H. Yang, A collocation method solving integral equation models for image restoration, received 2015',
  },
  pereverzev: {
    short: 'Pereverzev and Prössdorf',
    citation:
      'S. V. Pereverzev, S. Prössdorf, A discretization of Volterra integral equations of the third kind with weakly singular kernels',
  },
} as const;

export type ReferenceId = keyof typeof REFERENCES;
