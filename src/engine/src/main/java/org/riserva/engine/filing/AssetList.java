package org.riserva.engine.filing;

import static java.util.Objects.requireNonNull;
import static org.riserva.engine.filing.InvestmentLists.ASSUMED;
import static org.riserva.engine.filing.InvestmentLists.orElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.LookThrough;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.filing.InvestmentLists.Holding;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;

/** S.06.02. An asset's CIC decides which columns it has. */
final class AssetList {
  private static final Source TYPE = Source.computed("columns type and treatment of assets", "");
  private static final Source ISSUER = Source.byDefault("column issuer of assets");
  private static final Source NAME =
      Source.byDefault("the asset's name, since column title of assets is empty");
  private static final Source COUNTRY = Source.stated("column country of assets");
  private static final Source CURRENCY = Source.stated("column currency of assets");
  private static final Source NOMINAL = Source.stated("column nominal of assets");
  private static final Source MATURITY = Source.stated("column maturity_date of assets");
  private static final Source STEP = Source.stated("column credit_step of assets");
  private static final Source PRICE =
      Source.computed(
          "the value less accrued interest, over the quantity or the nominal, of all rows of assets with this code",
          "");
  private static final Source DURATION =
      Source.computed("column modified_duration of assets, or else the bond's payments", "");
  private static final int PRICE_PLACES = 6;

  /** The columns that a category of the CIC has. */
  private record Shape(
      boolean title,
      boolean issuer,
      boolean currency,
      boolean amount,
      boolean maturity,
      boolean duration,
      boolean shares) {
    static Shape of(String category) {
      return new Shape(
          !category.matches("71|75|95"),
          !category.matches("71|75|87|88|9."),
          !category.matches("75|95"),
          !category.matches("|71|9.|09"),
          category.matches("[12568].|74|79"),
          category.matches("[1256].|42"),
          category.matches("[34]."));
    }
  }

  /** All positions in one security, which share its price. */
  private static final class Security {
    private double clean;
    private double amount;
    private @Nullable Double duration;
    private final List<Line> lines = new ArrayList<>(1);
  }

  private final Draft draft;
  private final Map<String, Shape> shapes = new HashMap<>();
  private final Map<Object, Security> securities = new HashMap<>();

  private AssetList(Draft draft) {
    this.draft = draft;
  }

  static void fill(Draft draft, List<Holding> holdings) {
    AssetList list = new AssetList(draft);
    Sheet sheet = draft.sheets().get("S.06.02");
    Map<Field, Source> inputs = draft.inputsOf(sheet.form());
    holdings.forEach(held -> list.add(InvestmentLists.line(sheet, inputs, held), held));
    list.securities.values().forEach(AssetList::price);
  }

  /** The last two characters of the CIC; empty without one. */
  static String category(FilingInputs.Described described) {
    return described.cells().get("C0290") instanceof String cic ? cic.substring(2) : "";
  }

  private void add(Line line, Holding held) {
    Asset asset = held.asset();
    String category = category(held.described());
    Shape shape = shapes.computeIfAbsent(category, Shape::of);
    line.put("C0090", held.allocation(), InvestmentLists.ALLOCATION)
        .put("C0170", held.value(), InvestmentLists.VALUE);
    orElse(line, "C0100", "x15", ASSUMED);
    line.put("C0295", "x303", ASSUMED);
    boolean infrastructure =
        asset.type() == AssetType.INFRASTRUCTURE_EQUITY
            || asset.type() == AssetType.INFRASTRUCTURE_CORPORATE_EQUITY;
    line.put("C0300", infrastructure ? "x260" : "x200", ASSUMED);
    draft.requireColumns(line, "C0150", "C0290");
    if (shape.title()) {
      orElse(line, "C0190", asset.id(), NAME);
    }
    if (shape.currency()) {
      line.put("C0280", asset.currency(), CURRENCY);
    }
    if (shape.issuer()) {
      orElse(line, "C0200", asset.issuer(), ISSUER);
      orElse(line, "C0240", category.startsWith("1") ? null : asset.issuer(), ISSUER);
      line.put("C0270", asset.country(), COUNTRY);
    }
    if (shape.shares()) {
      shares(line, asset, category.startsWith("4"));
    }
    Bond bond = asset.bond();
    if (bond != null) {
      line.put("C0390", shape.maturity() ? bond.maturity() : null, MATURITY);
      draft.requireColumns(line, "C0180");
    }
    if (shape.issuer()
        && (bond != null || asset.type() == AssetType.STRUCTURED_NOTE || category.equals("72"))) {
      line.put("C0340", InvestmentLists.creditStep(asset.creditStep()), STEP);
    }
    if (shape.amount()) {
      amounts(line, held, shape);
    }
  }

  private static void shares(Line line, Asset asset, boolean fund) {
    line.put("C0145", asset.treatment() == Treatment.LONG_TERM ? "x341" : "x342", TYPE);
    String related = fund ? "x99" : "x98";
    line.put("C0310", Position.of(asset) == Position.PARTICIPATIONS ? related : "x16", TYPE);
    if (fund) {
      line.put(
          "C0292",
          asset.instrument() instanceof LookThrough ? "x48" : "x53",
          Source.computed("whether the fund's holdings are given", ""));
    }
  }

  private void amounts(Line line, Holding held, Shape shape) {
    Asset asset = held.asset();
    Bond bond = asset.bond();
    Map<String, Object> stated = held.described().cells();
    double clean = held.value() - held.share() * (Double) stated.getOrDefault("C0180", 0.0);
    double amount = held.share() * (Double) stated.getOrDefault("C0130", 0.0);
    if (bond != null || asset.type() == AssetType.CASH) {
      amount = bond == null ? clean : held.share() * bond.nominal();
      line.put("C0140", amount, bond == null ? InvestmentLists.VALUE : NOMINAL);
    } else {
      draft.requireColumns(line, "C0130");
    }
    Security security =
        securities.computeIfAbsent(requireNonNull(line.value("", "C0040")), code -> new Security());
    security.clean += clean;
    security.amount += amount;
    security.lines.add(line);
    if (shape.duration()) {
      security.duration = security.duration == null ? duration(asset) : security.duration;
      line.put("C0360", security.duration, DURATION);
    }
  }

  /**
   * That of a floater or a callable bond is not the one that spread risk uses, so it must be given.
   */
  private @Nullable Double duration(Asset asset) {
    Bond bond = asset.bond();
    if (bond != null && (bond.margin() != null || bond.call() != null)) {
      return null;
    }
    return bond == null
        ? asset.modifiedDuration()
        : Double.valueOf(new PricedAsset(asset, draft.date(), Curve.flat(0)).modifiedDuration());
  }

  /** An empty account stands at par. */
  private static void price(Security security) {
    BigDecimal price =
        new BigDecimal(security.amount == 0 ? 1 : security.clean / security.amount)
            .setScale(PRICE_PLACES, RoundingMode.HALF_EVEN);
    for (Line line : security.lines) {
      if (line.value("", "C0140") != null) {
        line.put("C0380", price, PRICE);
      } else if (security.amount != 0) {
        line.put("C0370", price, PRICE);
      }
    }
  }
}
