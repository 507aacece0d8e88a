package org.dovecote.prose;

import java.util.List;
import org.dovecote.statistics.Technique;

/** What Methods say of a technique, and the publications that it comes from. */
public record TechniqueText(String sentence, List<String> sources) {
  private static final String WILSON =
      "Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference."
          + " Journal of the American Statistical Association 22, 209–212.";
  private static final String BROWN =
      "Brown, L. D., Cai, T. T. and DasGupta, A. (2001). Interval estimation for a binomial"
          + " proportion. Statistical Science 16, 101–133.";
  private static final String JANSEN =
      "Jansen, M. J. W. (1999). Analysis of variance designs for model output. Computer Physics"
          + " Communications 117, 35–43.";
  private static final String HYNDMAN =
      "Hyndman, R. J. and Fan, Y. (1996). Sample quantiles in statistical packages. The American"
          + " Statistician 50, 361–365.";

  private static final String FAN =
      "Fan, J., Heckman, N. E. and Wand, M. P. (1995). Local polynomial kernel regression for"
          + " generalized linear models and quasi-likelihood functions. Journal of the American"
          + " Statistical Association 90, 141–150.";
  private static final String FIT =
      " The bandwidth was chosen by leave-one-out cross-validation, and the fit was kept within"
          + " chance of every repeated mean.";

  private TechniqueText(String sentence, String... sources) {
    this(sentence, List.of(sources));
  }

  public static TechniqueText of(Technique technique) {
    return switch (technique) {
      case LATIN_HYPERCUBE ->
          new TechniqueText(
              "The Latin hypercube follows McKay et al. (1979).",
              "McKay, M. D., Beckman, R. J. and Conover, W. J. (1979). A comparison of three"
                  + " methods for selecting values of input variables in the analysis of output"
                  + " from a computer code. Technometrics 21, 239–245.");
      case SOBOL_SEQUENCE ->
          new TechniqueText(
              "The points follow the sequence of Sobol' (1967).",
              "Sobol', I. M. (1967). On the distribution of points in a cube and the approximate"
                  + " evaluation of integrals. USSR Computational Mathematics and Mathematical"
                  + " Physics 7(4), 86–112.");
      case STUDENT ->
          new TechniqueText(
              "Means of runs that vary around one value have 95% intervals from Student's t"
                  + " (Student 1908).",
              "Student (1908). The probable error of a mean. Biometrika 6, 1–25.");
      case WILSON ->
          new TechniqueText(
              "Where most runs lay at the two ends of a measure's range, or at one of them, the 95%"
                  + " interval of the mean is Wilson's (1927) for the share at each end, as"
                  + " modified by Brown et al. (2001), widened by the spread within each end.",
              WILSON, BROWN);
      case SHARE_ABOVE ->
          new TechniqueText(
              "The share of runs above a value has Wilson's (1927) 95% interval, as modified by"
                  + " Brown et al. (2001).",
              WILSON, BROWN);
      case MEDIAN ->
          new TechniqueText(
              "With six runs or more, the 95% interval of a median lies between two of the ordered"
                  + " runs (Thompson 1936).",
              "Thompson, W. R. (1936). On confidence ranges for the median and other expectation"
                  + " distributions for populations of unknown distribution form. Annals of"
                  + " Mathematical Statistics 7, 122–128.");
      case QUARTILES ->
          new TechniqueText(
              "Medians and quartiles are interpolated linearly (definition 7 of Hyndman and Fan"
                  + " 1996).",
              HYNDMAN);
      case STANDARD_DEVIATION ->
          new TechniqueText("Standard deviations between runs divide by n − 1.");
      case CUBIC_PATCHES ->
          new TechniqueText(
              "Between the points of a grid, maps are interpolated by cubic patches that stay"
                  + " within each cell's corners (Fritsch and Butland 1984).",
              "Fritsch, F. N. and Butland, J. (1984). A method for constructing local monotone"
                  + " piecewise cubic interpolants. SIAM Journal on Scientific and Statistical"
                  + " Computing 5, 300–304.");
      case TRIANGLES ->
          new TechniqueText(
              "Between scattered points, maps are interpolated linearly over the triangles of"
                  + " Delaunay (1934).",
              "Delaunay, B. (1934). Sur la sphère vide. Bulletin de l'Académie des Sciences de"
                  + " l'URSS 6, 793–800.");
      case LOCAL_LOGISTIC ->
          new TechniqueText(
              "Shares were smoothed by local linear logistic regression with Gaussian weights (Fan"
                  + " et al. 1995)."
                  + FIT,
              FAN);
      case LOCAL_LINEAR ->
          new TechniqueText(
              "Means were smoothed by local linear regression with Gaussian weights (Fan et al."
                  + " 1995)."
                  + FIT,
              FAN);
      case FIT_BAND ->
          new TechniqueText(
              "The band of a fitted line holds the places where the fit's pointwise 95% interval"
                  + " includes that level; it spans 2.36 standard errors each way, to allow for"
                  + " blurring.");
      case CROSSING_INTERVAL ->
          new TechniqueText(
              "A threshold is where the fit crosses the level. Its 95% interval assumes only that"
                  + " the mean is monotone there, inverts a likelihood-ratio test (Banerjee and"
                  + " Wellner 2001), and ends at values that were run.",
              "Banerjee, M. and Wellner, J. A. (2001). Likelihood ratio tests for monotone"
                  + " functions. Annals of Statistics 29, 1699–1731.");
      case AVERAGED_INTERVAL ->
          new TechniqueText(
              "An average over a setting weighs its values equally, and its interval is combined"
                  + " from theirs (Zou and Donner 2008).",
              "Zou, G. Y. and Donner, A. (2008). Construction of confidence limits about effect"
                  + " measures: a general approach. Statistics in Medicine 27, 1693–1702.");
      case WELCH ->
          new TechniqueText(
              "Differences between means were tested with Welch's (1947) t.",
              "Welch, B. L. (1947). The generalization of “Student's” problem when several"
                  + " different population variances are involved. Biometrika 34, 28–35.");
      case AGRESTI_CAFFO ->
          new TechniqueText(
              "Where most runs of one side of a difference lay at the ends of the range, a t test"
                  + " was made as if one more of its runs had gone to each end (after Agresti and"
                  + " Caffo 2000).",
              "Agresti, A. and Caffo, B. (2000). Simple and effective confidence intervals for"
                  + " proportions and differences of proportions result from adding two successes"
                  + " and two failures. The American Statistician 54, 280–288.");
      case PERMUTATION ->
          new TechniqueText(
              "Where the runs of each side of a difference were all alike, we used the exact"
                  + " permutation test (Pitman 1937).",
              "Pitman, E. J. G. (1937). Significance tests which may be applied to samples from any"
                  + " populations. Supplement to the Journal of the Royal Statistical Society 4,"
                  + " 119–130.");
      case FALSE_DISCOVERIES ->
          new TechniqueText(
              "Within each set of differences, the false discovery rate was held to 5% (Benjamini"
                  + " and Hochberg 1995).",
              "Benjamini, Y. and Hochberg, Y. (1995). Controlling the false discovery rate: a"
                  + " practical and powerful approach to multiple testing. Journal of the Royal"
                  + " Statistical Society B 57, 289–300.");
      case SOBOL_INDICES ->
          new TechniqueText(
              "First-order Sobol indices were estimated as by Saltelli et al. (2010), and total"
                  + " indices as by Jansen (1999).",
              "Saltelli, A., Annoni, P., Azzini, I., Campolongo, F., Ratto, M. and Tarantola, S."
                  + " (2010). Variance based sensitivity analysis of model output. Design and"
                  + " estimator for the total sensitivity index. Computer Physics Communications"
                  + " 181, 259–270.",
              JANSEN);
      case FIRST_ORDER_EFFECTS ->
          new TechniqueText(
              "A setting's first-order effect is the variance of the means at its values, or within"
                  + " equally full slices of them, less the part due to error (Kelley 1935), as a"
                  + " share of the variance of a single run. Its 95% interval is two standard"
                  + " errors each way, from resampling.",
              "Kelley, T. L. (1935). An unbiased correlation ratio measure. Proceedings of the"
                  + " National Academy of Sciences 21, 554–559.");
      case CHANCE_REMOVED ->
          new TechniqueText(
              "The variance between repetitions was subtracted from the indices, which are shares"
                  + " of the variance of a single run, and is shown as chance.");
      case BOOTSTRAP ->
          new TechniqueText(
              "Their 95% intervals are percentiles of 500 bootstrap resamples (Efron 1979).",
              "Efron, B. (1979). Bootstrap methods: another look at the jackknife. Annals of"
                  + " Statistics 7, 1–26.");
      case DEGREE_FITS ->
          new TechniqueText(
              "Poisson, geometric and discrete power-law distributions were fitted to the pooled"
                  + " degrees by maximum likelihood (Clauset et al. 2009), the last two from the"
                  + " least degree on, and ranked by Akaike's (1974) criterion.",
              "Clauset, A., Shalizi, C. R. and Newman, M. E. J. (2009). Power-law distributions in"
                  + " empirical data. SIAM Review 51, 661–703.",
              "Akaike, H. (1974). A new look at the statistical model identification. IEEE"
                  + " Transactions on Automatic Control 19, 716–723.");
      case NETWORK_LAYOUT ->
          new TechniqueText(
              "Networks are laid out as by Fruchterman and Reingold (1991).",
              "Fruchterman, T. M. J. and Reingold, E. M. (1991). Graph drawing by force-directed"
                  + " placement. Software: Practice and Experience 21, 1129–1164.");
    };
  }
}
