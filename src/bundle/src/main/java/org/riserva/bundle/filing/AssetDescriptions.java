package org.riserva.bundle.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.filing.Item.Kind;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.filing.FilingInputs;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Taxonomy;

/** The columns of {@code assets} that only a filing uses. Codes are checked with or without one. */
public final class AssetDescriptions {
  /**
   * Where a column goes.
   *
   * @param asset its column in S.06.02, or the name of the list of choices that its column has
   * @param derivative its column in S.08.01, or empty
   */
  private record Mapped(Item item, String asset, String derivative) {}

  private static final List<Mapped> ALL =
      List.of(
          new Mapped(
              Item.code(
                  Kind.ISIN,
                  "isin",
                  "For a filing, as are the columns after it. Without one the asset goes by its name."),
              "C0040",
              "C0040"),
          new Mapped(
              Item.code(Kind.CIC, "cic", "Its complementary identification code, such as DE11."),
              "C0290",
              "C0380"),
          new Mapped(
              Item.text("title", "What it is called. If empty, its name."), "C0190", "C0360"),
          new Mapped(
              Item.text(
                  "issuer_name", "Of the issuer or the counterparty. If empty, the column issuer."),
              "C0200",
              "C0260"),
          new Mapped(Item.code(Kind.LEI, "issuer_lei", "Its LEI, or none."), "C0210", "C0270"),
          new Mapped(
              Item.code(Kind.LEI, "group_lei", "That of the group in the column issuer, or none."),
              "C0250",
              "C0340"),
          new Mapped(
              Item.text(
                  "nace", "The issuer's sector in NACE 2, such as K64.19, for taxonomy 2.8.2."),
              "NC_1",
              ""),
          new Mapped(Item.text("nace_21", "The same in NACE 2.1, such as L64.19."), "NC_2", ""),
          new Mapped(Item.text("custodian", "Its name, or No custodian."), "C0120", ""),
          new Mapped(Item.code(Kind.LEI, "custodian_lei", "Its LEI, or none."), "C0121", ""),
          new Mapped(Item.text("custody_country", "Two letters."), "C0110", ""),
          new Mapped(
              Item.of(Column.number("quantity", "Of shares, units or contracts.").between(0, 1e15)),
              "C0130",
              "C0170"),
          new Mapped(
              Item.of(
                  Column.amount(
                          "accrued_interest", "The part of the market value. Needed for debt.")
                      .between(-1e15, 1e15)),
              "C0180",
              ""),
          new Mapped(
              Item.of(Column.amount("acquisition_value", "What was paid for it.").between(0, 1e15)),
              "C0160",
              ""),
          new Mapped(
              Item.choice(
                  "valuation_method",
                  "By its own quoted price, by that of similar assets, or otherwise.",
                  "quoted=x86/x43 similar=x87/x42 alternative=x3 adjusted_equity=x2 ifrs_equity=x22 local_accounts=x88"),
              "C0150",
              "C0250"),
          new Mapped(
              Item.choice(
                  "pledged",
                  "What it is pledged for. If empty, no.",
                  "no=x15 collateral=x4 reinsurance=x2 borrowing=x3 repo=x22"),
              "C0100",
              ""),
          new Mapped(
              Item.text(
                  "external_rating",
                  "As the nominated agency writes it. If empty, the column rating if that has just one."),
              "C0320",
              "C0290"),
          new Mapped(
              Item.text(
                  "nominated_agency",
                  "As the taxonomy names it, such as Fitch Ratings Ireland Limited, or by its code."),
              "C0330",
              "C0300"),
          new Mapped(
              Item.flag("bail_in", "Whether it is subject to bail-in rules.", "x298", "x299"),
              "C0293",
              ""),
          new Mapped(
              Item.of(
                  Column.date(
                      "issue_date", "For the ECB's variant. Of a derivative, its initial date.")),
              "EC0381",
              "C0220"),
          new Mapped(
              Item.choice(
                  "esa_sector",
                  "The issuer's, for the ECB's variant.",
                  "s11=x120 s121=x112 s122=x113 s123=x114 s124=x115 s125=x116 s125_vehicle=x117 s128=x118 s129=x119 s13=x121 s14=x122"),
              "EC0231",
              ""),
          new Mapped(
              Item.choice(
                  "esa_instrument",
                  "Of debt and shares, for the ECB's variant.",
                  "borrowers_note=x244 registered_bond=x245 participation_certificate=x246 other=x247"),
              "EC0291",
              ""),
          new Mapped(
              Item.text(
                  "fund_residence", "The country of a collective fund, for the ECB's variant."),
              "EC0271",
              ""));

  public static final List<Column<?>> COLUMNS =
      ALL.stream().<Column<?>>map(mapped -> mapped.item().column()).toList();

  private static final Pattern SINGLE_RATING = Pattern.compile("[A-D][A-Da-d]*[-+123]?");

  private final boolean filed;
  private final List<@Nullable Field> ofAssets = new ArrayList<>();
  private final List<@Nullable Field> ofDerivatives = new ArrayList<>();
  private final Map<String, FilingInputs.Described> described = new HashMap<>();
  private final Map<String, String> inputs = new HashMap<>();

  /** Without a taxonomy nothing is kept. */
  AssetDescriptions(@Nullable Taxonomy taxonomy) {
    filed = taxonomy != null;
    for (Mapped mapped : ALL) {
      ofAssets.add(field(taxonomy, "S.06.02", mapped.asset(), mapped));
      ofDerivatives.add(field(taxonomy, "S.08.01", mapped.derivative(), mapped));
    }
  }

  private @Nullable Field field(
      @Nullable Taxonomy taxonomy, String template, String target, Mapped mapped) {
    if (taxonomy == null || target.isEmpty()) {
      return null;
    }
    for (Field field : taxonomy.module(false, true).form(template).orElseThrow().fields()) {
      if (field.column().equals(target) || field.choices().name().equals(target)) {
        inputs.put(field.toString(), "column " + mapped.item().column() + " of assets");
        return field;
      }
    }
    return null;
  }

  /** Reads one row's columns, and takes what its column {@code rating} says. */
  public void add(Row row, String asset, AssetType type, String rating) {
    List<@Nullable Field> fields = type.isDerivative() ? ofDerivatives : ofAssets;
    Map<String, Object> cells = new HashMap<>();
    for (int i = 0; i < ALL.size(); i++) {
      Field field = fields.get(i);
      Optional<Object> value = ALL.get(i).item().read(row, field);
      if (field != null && value.isPresent()) {
        cells.put(field.column(), value.get());
      }
    }
    boolean rated = type.isDebt() || type.isDerivative() || type == AssetType.STRUCTURED_NOTE;
    if (filed && rated && SINGLE_RATING.matcher(rating).matches()) {
      cells.putIfAbsent(type.isDerivative() ? "C0290" : "C0320", rating);
    }
    if (filed) {
      described.put(asset, new FilingInputs.Described(row.place().toString(), Map.copyOf(cells)));
    }
  }

  Map<String, FilingInputs.Described> described() {
    return described;
  }

  /** The column that gives each cell, in words. */
  Map<String, String> inputs() {
    return inputs;
  }
}
