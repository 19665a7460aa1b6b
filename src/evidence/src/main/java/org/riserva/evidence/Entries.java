package org.riserva.evidence;

import java.util.List;

/** The names of a pack's entries. A run's output folder uses the same ones. */
public final class Entries {
  public static final String RESULTS = "results.json";
  public static final String POLICIES = "policies.csv";

  /** The runs of release 0.1.0 lack it. */
  public static final String CASH_FLOWS = "cashflows.csv";

  public static final String REPORT = "report.pdf";
  public static final String DOCUMENT = "report.json";
  public static final String WORKBOOK = "results.xlsx";
  public static final String TEMPLATES = "templates.xlsx";

  /** The quarter's XBRL instance. */
  public static final String FILING = "filing.xbrl";

  public static final String ANNUAL_FILING = "filing-annual.xbrl";
  public static final List<String> INSTANCES = List.of(FILING, ANNUAL_FILING);

  /** The instances as forms, with their findings. */
  public static final String FORMS = "filing.json";

  public static final String PUBLIC_ANNEX = "sfcr.pdf";
  public static final String PUBLIC_WORKBOOK = "sfcr.xlsx";
  public static final String RUN = "run.json";
  public static final String SIGN_OFF = "sign-off.json";
  public static final String CERTIFICATE = "certificate.pdf";

  /** The prefix of the files of a bundle that was a folder. */
  public static final String INPUTS = "inputs/";

  /** The prefix of the one file of a bundle that was a zip or a workbook. */
  public static final String SUBMITTED = "submitted/";

  static final String MANIFEST = "manifest.txt";
  static final String SIGNATURE = "manifest.sig";
  static final String SIGNER = "signer.pem";

  private Entries() {}
}
