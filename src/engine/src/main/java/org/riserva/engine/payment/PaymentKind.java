package org.riserva.engine.payment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each kind of payment, with the event on which it is made and the moment at which it is. */
public enum PaymentKind {
  DEATH(Leg.DEATH, Event.DIES, Moment.CLAIM),
  SURRENDER(Leg.SURRENDER, Event.SURRENDERS, Moment.CLAIM),
  ANNUITY(Leg.SURVIVAL, Event.ENTITLED, Moment.END),
  MATURITY(Leg.SURVIVAL, Event.ENTITLED, Moment.TERM),
  /** Its amounts are for a yearly premium of 1, so that they serve the net and the gross one. */
  PREMIUM(Leg.PREMIUM, Event.INSURED, Moment.END),
  MONTHLY_EXPENSE(Leg.EXPENSE, Event.SERVED, Moment.START),
  YEARLY_EXPENSE(Leg.EXPENSE, Event.SERVED, Moment.CLAIM),
  DEATH_EXPENSE(Leg.EXPENSE, Event.DIES, Moment.CLAIM),
  SURRENDER_EXPENSE(Leg.EXPENSE, Event.SURRENDERS, Moment.CLAIM),
  MATURITY_EXPENSE(Leg.EXPENSE, Event.INSURED, Moment.TERM),
  /** Of term cover that lapses unpaid. */
  LAPSE_EXPENSE(Leg.EXPENSE, Event.INSURED, Moment.END),
  /** With the commission on the premium. */
  PREMIUM_EXPENSE(Leg.EXPENSE, Event.INSURED, Moment.END),
  /** With the commission on the reserve. */
  RESERVE_EXPENSE(Leg.EXPENSE, Event.OPENS_ENTITLED, Moment.START),
  /** Of those whom the ordinary rate leaves. Its price holds the share of them who go. */
  DYNAMIC_SURRENDER(Leg.SURRENDER, Event.ENTITLED, Moment.LEAVING),
  DYNAMIC_SURRENDER_EXPENSE(Leg.EXPENSE, Event.ENTITLED, Moment.LEAVING),

  // The rest are not paid. They are priced like payments, for the analyses.

  /** The surrender value a whole number of years from today, in the step that holds that date. */
  SURRENDER_VALUE(null, Event.OPENS_ENTITLED, Moment.START),
  /** The sum insured, or the units, before the day's premium. */
  SUM_INSURED(null, Event.ENTITLED, Moment.END),
  /** The traditional reserve just after an anniversary. */
  RESERVE_HELD(null, Event.ENTITLED, Moment.END),
  /** The traditional reserve that is given up by those who stop paying. */
  RESERVE_RELEASED(null, Event.ENTITLED, Moment.END),
  /** The reserve that a fund at book value must cover, once in each of its years. */
  RESERVE_COVERED(null, Event.ENTITLED, Moment.END);

  public static final List<PaymentKind> ALL = List.of(values());

  private final @Nullable Leg leg;
  private final Event event;
  private final Moment moment;

  PaymentKind(@Nullable Leg leg, Event event, Moment moment) {
    this.leg = leg;
    this.event = event;
    this.moment = moment;
  }

  public boolean isPaid() {
    return leg != null;
  }

  public Leg leg() {
    return requireNonNull(leg, "it is not paid");
  }

  public Event event() {
    return event;
  }

  public Moment moment() {
    return moment;
  }

  /** Whether it is an amount in today's money, which grows with the expense inflation. */
  public boolean inflates() {
    return leg == Leg.EXPENSE && this != PREMIUM_EXPENSE && this != RESERVE_EXPENSE;
  }

  /** Its place in {@link #ALL}, and in the arrays that have an entry for each. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }
}
