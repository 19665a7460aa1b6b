package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Timeline;

/**
 * The distinct dates and states in which some {@link Peers} pay. Each point has one number for each
 * {@linkplain #row quantity}, in a flat array: a pool's expected amounts, or the prices of 1.
 */
final class Points {
  /** In place of a month: the point is the reserve that the fund must cover, and no payment. */
  static final int COVER = 13;

  static final int MONEY = 0;
  static final int GROWTH = 1;

  /** The row of all tranches. Those with the limits 2, 3, … follow it. */
  static final int TRANCHES = 2;

  private final int depth;
  private final Map<Point, Integer> starts = new LinkedHashMap<>();
  private final List<List<Placed>> byYear = new ArrayList<>();
  private final List<List<Stay>> staysByYear = new ArrayList<>();
  private final Map<Demand, Steps> steps = new HashMap<>();

  /**
   * The points at which some policy matures, by where their numbers start, each with its place
   * among them.
   */
  private final Map<Integer, Integer> maturities = new HashMap<>();

  private int size;

  /**
   * One date and state.
   *
   * @param year ahead, from 1
   * @param month how many of that year's months have passed, from 0 to 12
   * @param readjustments how many anniversaries have readjusted the amounts
   */
  record Point(int year, int month, int readjustments, Stay stay) {}

  /** A point, where its numbers start, and the place of its stay among its year's. */
  record Placed(Point point, int start, int stay) {}

  /**
   * Where the numbers of one cohort's steps start, or −1 where nothing is paid. Dynamic surrenders
   * are paid to those of the claims' point less those of their own.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Steps(int[][] byMoment, int[] covered) {
    int[] at(Moment moment) {
      return byMoment[moment.index()];
    }
  }

  Points(List<Cohort> cohorts, int depth, boolean dynamic) {
    this.depth = depth;
    for (Cohort cohort : cohorts) {
      steps.put(cohort.demand(), stepsOf(cohort, dynamic ? cohort.surrenderMonths() : 0));
    }
  }

  int size() {
    return size;
  }

  /** A cohort is known by its demand, which it alone has. */
  Steps of(Cohort cohort) {
    return requireNonNull(steps.get(cohort.demand()), "the cohort is not among these peers");
  }

  int maturities() {
    return maturities.size();
  }

  /** The place among those of the point whose numbers start here, or −1. */
  int maturity(int start) {
    return maturities.getOrDefault(start, -1);
  }

  List<Stay> staysIn(int year) {
    return year <= staysByYear.size() ? staysByYear.get(year - 1) : List.of();
  }

  List<Placed> inYear(int year) {
    return year <= byYear.size() ? byYear.get(year - 1) : List.of();
  }

  /** Where the numbers start of a point's date and amounts, if nobody surrenders dynamically. */
  int startWithoutStay(Point point) {
    return requireNonNull(
        starts.get(new Point(point.year(), point.month(), point.readjustments(), Stay.NONE)));
  }

  /** How many quantities there are after so many readjustments. */
  int rows(int readjustments) {
    return depth < 0 || readjustments < 2
        ? TRANCHES
        : TRANCHES + Math.max(1, Math.min(depth, readjustments - 1));
  }

  /** The row of Σ Φ(j, m) over 1 ≤ j < min(m, limit), for m and a limit of 2 or more. */
  int row(int limit, int readjustments) {
    if (limit >= readjustments) {
      return TRANCHES;
    }
    if (limit > depth) {
      throw new IllegalStateException("no factors were asked for tranches up to " + limit);
    }
    return TRANCHES + limit - 1;
  }

  /** Takes the last month ahead in which dynamic surrenders apply. */
  private Steps stepsOf(Cohort cohort, int open) {
    Timeline timeline = cohort.timeline();
    boolean monthly = timeline.timing().monthly();
    int last = timeline.stepOf(cohort.demand().months());
    int[][] byMoment = new int[Moment.ALL.size()][last + 1];
    int[] covered = new int[last + 1];
    for (int step = 1; step <= last; step++) {
      int month = timeline.month(step);
      boolean anniversary = (month + timeline.monthsRun()) % 12 == 0;
      boolean ends = cohort.demand().endsIn(month);
      Stay before = Stay.upTo(timeline, Math.min(open, timeline.month(step - 1)), false);
      Stay after = Stay.upTo(timeline, Math.min(open, month), false);
      Stay closing = Stay.upTo(timeline, Math.min(open, month), true);
      for (Moment moment : Moment.ALL) {
        Stay stay =
            switch (moment) {
              case START, CLAIM -> before;
              case END -> after;
              case LEAVING -> closing;
              case TERM -> monthly ? before : closing;
            };
        boolean paid =
            moment == Moment.TERM
                ? ends
                : moment.when() != Moment.CLAIM || monthly || anniversary || ends;
        int year = Contract.yearOf(timeline.countedIn(moment, step));
        int passed = timeline.paidIn(moment, step) - 12 * (year - 1);
        byMoment[moment.index()][step] =
            paid ? place(new Point(year, passed, timeline.readjustments(moment, step), stay)) : -1;
      }
      if (ends) {
        maturities.putIfAbsent(byMoment[Moment.TERM.index()][step], maturities.size());
      }
      boolean covers = cohort.bookFund() != null && (monthly ? month % 12 == 0 : anniversary);
      int readjusted = timeline.readjustments(Moment.END, step);
      covered[step] =
          covers ? place(new Point(Contract.yearOf(month), COVER, readjusted, after)) : -1;
    }
    return new Steps(byMoment, covered);
  }

  private int place(Point point) {
    Integer known = starts.putIfAbsent(point, size);
    if (known != null) {
      return known;
    }
    while (byYear.size() < point.year()) {
      byYear.add(new ArrayList<>());
      staysByYear.add(new ArrayList<>());
    }
    List<Stay> stays = staysByYear.get(point.year() - 1);
    if (!stays.contains(point.stay())) {
      stays.add(point.stay());
    }
    byYear.get(point.year() - 1).add(new Placed(point, size, stays.indexOf(point.stay())));
    int start = size;
    size += rows(point.readjustments());
    return start;
  }
}
